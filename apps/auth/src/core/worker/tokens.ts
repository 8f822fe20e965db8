import { ApiError } from '@gatehouse/http';
import { CSRF_HEADER, csrfDigest, readCookie, readCredential } from '@gatehouse/token';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { IssuedSession, PresentedToken } from '../shared/session.ts';
import { authenticate, requireSession } from './authenticate.ts';

const refreshTokenFormat = sealedFormat<Pick<IssuedSession, 'userId' | 'sessionId' | 'generation'>>('ghr1', [
  'userId',
  'sessionId',
  'generation',
]);

/** The pair of tokens for a session, in the shape of an OAuth token reply. */
export async function issueTokens({ accessTokens, sealer, settings }: Runtime, session: IssuedSession) {
  const iat = Math.floor(Date.now() / 1000);
  // A service that checks only the signature must not see a token outlive its session.
  const exp = Math.min(iat + settings.ACCESS_TTL_SECONDS, Math.ceil(session.expiresAt / 1000));
  const { userId, sessionId, role, epoch, generation } = session;
  return {
    access_token: await accessTokens.sign({
      sub: userId,
      sid: sessionId,
      role,
      epoch,
      gen: generation,
      csrf: session.csrfDigest,
      iat,
      exp,
    }),
    refresh_token: await sealer.seal(refreshTokenFormat, session),
    token_type: 'Bearer' as const,
    expires_in: exp - iat,
  };
}

export type SessionToken = PresentedToken & { userId: string };

/** Reads a refresh token. A forged one is refused here, before it can create an object. */
export async function readRefreshToken(context: RequestContext, token: string | undefined): Promise<SessionToken> {
  const opened = await context.runtime.sealer.open(refreshTokenFormat, token);
  if (!opened) throw new ApiError('unauthorized');
  return { ...opened, ip: clientIp(context) };
}

export function readRefreshCookie(context: RequestContext): Promise<SessionToken> {
  return readRefreshToken(context, readCookie(context.c.req.raw.headers, context.runtime.cookies.refresh));
}

/** Adds the request's CSRF header, for the object to compare. A missing one matches nothing. */
export async function withCsrf({ c }: RequestContext, token: SessionToken): Promise<SessionToken> {
  return { ...token, csrfDigest: await csrfDigest(c.req.header(CSRF_HEADER) ?? '') };
}

/**
 * Finds a request's session by any of its tokens: an access token, even an expired or revoked one, or a refresh token.
 */
export async function findSessionToken(context: RequestContext): Promise<SessionToken | undefined> {
  const { accessTokens, cookies, sealer } = context.runtime;
  const { headers } = context.c.req.raw;
  const credential = readCredential(headers, cookies);
  const claims = credential && (await accessTokens.readEvenIfExpired(credential.token));
  const refreshToken = credential?.from === 'header' ? credential.token : readCookie(headers, cookies.refresh);
  const found = claims
    ? { userId: claims.sub, sessionId: claims.sid, generation: claims.gen }
    : await sealer.open(refreshTokenFormat, refreshToken);
  return found && { ...found, ip: clientIp(context) };
}

/** Finds the session to sign out of. */
export async function readAnySessionToken(context: RequestContext): Promise<SessionToken> {
  const { c, runtime } = context;
  const token = await findSessionToken(context);
  const inHeader = readCredential(c.req.raw.headers, runtime.cookies)?.from === 'header';
  if (token) return inHeader ? token : withCsrf(context, token);
  // Called only for its error: 403 for an API key, and 401 for anything else.
  if (inHeader) requireSession(await authenticate(runtime, c.req.raw));
  throw new ApiError('unauthorized');
}
