import { readCookie } from '@gatehouse/token';
import { generateCookie } from 'hono/cookie';
import type { RequestContext } from '../../platform/http/context.ts';
import { randomToken } from '../../platform/keys/bytes.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import type { IssuedSession } from '../shared/session.ts';
import { issueTokens } from './tokens.ts';

// The longest that a browser keeps a cookie.
export const LONGEST_SECONDS = 400 * 86_400;
const MAX_USERS_PER_BROWSER = 8;

/** Host-only, and hidden from scripts. Pass `secure` for a cookie on another host than ours. */
export function setCookie(
  { c, runtime }: RequestContext,
  name: string,
  value: string,
  maxAge: number | undefined,
  secure = runtime.cookies.secure,
): void {
  const cookie = generateCookie(name, value, { httpOnly: true, sameSite: 'Lax', path: '/', secure, maxAge });
  c.header('Set-Cookie', cookie, { append: true });
}

/** Puts a session's tokens in cookies, and returns the reply's body. */
export async function setSessionCookies(context: RequestContext, session: IssuedSession): Promise<{ csrf: string }> {
  const { cookies } = context.runtime;
  const tokens = await issueTokens(context.runtime, session);
  const maxAge = session.remember
    ? Math.min(Math.ceil((session.expiresAt - Date.now()) / 1000), LONGEST_SECONDS)
    : undefined;
  setCookie(context, cookies.access, tokens.access_token, maxAge);
  setCookie(context, cookies.refresh, tokens.refresh_token, maxAge);
  return { csrf: session.csrf };
}

export function clearSessionCookies(context: RequestContext): void {
  const { access, refresh } = context.runtime.cookies;
  for (const name of [access, refresh]) setCookie(context, name, '', 0);
}

interface KnownBrowser {
  id: string;
  userIds: string[];
}

const knownBrowserFormat = sealedFormat<KnownBrowser>('ghb1', ['id'], 'userIds');
const knownBrowserCookie = ({ runtime }: RequestContext) => `${runtime.cookies.prefix}known_browser`;

/**
 * The accounts that this browser has signed in to. The cookie grants no access: it only keeps strangers from using up
 * the owner's rate limits.
 */
export function readKnownBrowser(context: RequestContext): Promise<KnownBrowser | undefined> {
  const cookie = readCookie(context.c.req.raw.headers, knownBrowserCookie(context));
  return context.runtime.sealer.open(knownBrowserFormat, cookie);
}

export async function markBrowserAsKnown(context: RequestContext, userId: string): Promise<void> {
  const { id = randomToken(12), userIds = [] } = (await readKnownBrowser(context)) ?? {};
  const recent = [...new Set([userId, ...userIds])].slice(0, MAX_USERS_PER_BROWSER);
  const value = await context.runtime.sealer.seal(knownBrowserFormat, { id, userIds: recent });
  setCookie(context, knownBrowserCookie(context), value, LONGEST_SECONDS);
}

export async function startBrowserSession(context: RequestContext, session: IssuedSession): Promise<{ csrf: string }> {
  const reply = await setSessionCookies(context, session);
  await markBrowserAsKnown(context, session.userId);
  return reply;
}
