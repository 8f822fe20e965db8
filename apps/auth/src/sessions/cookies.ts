import { readCookie } from '@gatehouse/token';
import { generateCookie } from 'hono/cookie';
import type { Visit } from '../api/route.ts';
import { randomToken } from '../keys/bytes.ts';
import type { Grant } from './operations.ts';
import { issueTokens } from './tokens.ts';

// The longest that a browser keeps a cookie.
const LONGEST_SECONDS = 400 * 86_400;
const MAX_USERS_PER_BROWSER = 8;

function setCookie({ c, runtime }: Visit, name: string, value: string, maxAge: number | undefined): void {
  const cookie = generateCookie(name, value, {
    httpOnly: true,
    sameSite: 'Lax',
    path: '/',
    secure: runtime.cookies.secure,
    maxAge,
  });
  c.header('Set-Cookie', cookie, { append: true });
}

/** Puts a grant's tokens in cookies, and gives the body that goes with them. */
export async function setSessionCookies(visit: Visit, grant: Grant): Promise<{ csrf: string }> {
  const { cookies } = visit.runtime;
  const tokens = await issueTokens(visit.runtime, grant);
  const maxAge = grant.remember
    ? Math.min(Math.ceil((grant.expiresAt - Date.now()) / 1000), LONGEST_SECONDS)
    : undefined;
  setCookie(visit, cookies.access, tokens.access_token, maxAge);
  setCookie(visit, cookies.refresh, tokens.refresh_token, maxAge);
  return { csrf: grant.csrf };
}

export function clearSessionCookies(visit: Visit): void {
  const { access, refresh } = visit.runtime.cookies;
  for (const name of [access, refresh]) setCookie(visit, name, '', 0);
}

const knownBrowserCookie = ({ runtime }: Visit) => `${runtime.cookies.prefix}known_browser`;

/** The accounts that this browser has signed in to. It opens nothing, and only keeps strangers from locking them out. */
export async function readKnownBrowser(visit: Visit): Promise<{ id: string; userIds: string[] } | undefined> {
  const opened = await visit.runtime.sealer.open(
    'ghb1',
    readCookie(visit.c.req.raw.headers, knownBrowserCookie(visit)),
  );
  if (!opened) return undefined;
  const [id, ...userIds] = opened;
  return { id, userIds };
}

/** Starts a browser's session: its cookies, and the one that outlasts them. */
export async function welcomeBrowser(visit: Visit, grant: Grant): Promise<{ csrf: string }> {
  const reply = await setSessionCookies(visit, grant);
  const { id = randomToken(12), userIds = [] } = (await readKnownBrowser(visit)) ?? {};
  const recent = [...new Set([grant.userId, ...userIds])].slice(0, MAX_USERS_PER_BROWSER);
  setCookie(
    visit,
    knownBrowserCookie(visit),
    await visit.runtime.sealer.seal('ghb1', [id, ...recent]),
    LONGEST_SECONDS,
  );
  return reply;
}
