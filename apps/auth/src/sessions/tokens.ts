import { ApiError } from '@gatehouse/http';
import { CSRF_HEADER, csrfDigest, readCookie, readCredential } from '@gatehouse/token';
import { clientIp } from '../api/client.ts';
import type { Visit } from '../api/route.ts';
import type { Runtime } from '../runtime.ts';
import { authenticateSession } from './authenticate.ts';
import type { Grant, Presented } from './operations.ts';

/** The pair of tokens for a grant, in the shape of an OAuth token reply. */
export async function issueTokens({ accessTokens, sealer, settings }: Runtime, grant: Grant) {
  const iat = Math.floor(Date.now() / 1000);
  // A service that checks only the signature must not see a token outlive its session.
  const exp = Math.min(iat + settings.ACCESS_TTL_SECONDS, Math.ceil(grant.expiresAt / 1000));
  const { userId, sessionId, role, epoch, generation } = grant;
  return {
    access_token: await accessTokens.sign({
      sub: userId,
      sid: sessionId,
      role,
      epoch,
      gen: generation,
      csrf: grant.csrfDigest,
      iat,
      exp,
    }),
    refresh_token: await sealer.seal('ghr1', [userId, sessionId, generation]),
    token_type: 'Bearer' as const,
    expires_in: exp - iat,
  };
}

export type SessionToken = Presented & { userId: string };

/** Reads a refresh token. A made-up one stops here, before it can bring an object into being. */
export async function readRefreshToken(visit: Visit, token: string | undefined): Promise<SessionToken> {
  const opened = await visit.runtime.sealer.open('ghr1', token);
  if (!opened) throw new ApiError('unauthorized');
  const [userId, sessionId, generation] = opened;
  return { userId, sessionId, generation, ip: clientIp(visit) };
}

export function readRefreshCookie(visit: Visit): Promise<SessionToken> {
  return readRefreshToken(visit, readCookie(visit.c.req.raw.headers, visit.runtime.cookies.refresh));
}

/** Adds the request's CSRF header, for the object to compare. A missing one matches nothing. */
export async function withCsrf({ c }: Visit, token: SessionToken): Promise<SessionToken> {
  return { ...token, csrfDigest: await csrfDigest(c.req.header(CSRF_HEADER) ?? '') };
}

/** Finds the session to sign out of. Any of its tokens will do, an expired or flushed one too. */
export async function readAnySessionToken(visit: Visit): Promise<SessionToken> {
  const { c, runtime } = visit;
  const credential = readCredential(c.req.raw.headers, runtime.cookies);
  const claims = credential && (await runtime.accessTokens.readEvenIfExpired(credential.token));
  const token = claims && { userId: claims.sub, sessionId: claims.sid, generation: claims.gen, ip: clientIp(visit) };
  if (credential?.from !== 'header') return withCsrf(visit, token ?? (await readRefreshCookie(visit)));
  if (token) return token;
  // For its error alone: 403 for an API key, and 401 for anything else.
  await authenticateSession(runtime, c.req.raw);
  throw new ApiError('unauthorized');
}
