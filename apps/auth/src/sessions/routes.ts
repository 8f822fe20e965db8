import { ApiError, missing, trim } from '@gatehouse/http';
import * as z from 'zod';
import * as fields from '../api/fields.ts';
import { csrf, OK, ok } from '../api/replies.ts';
import { route, type Visit } from '../api/route.ts';
import { credentialResponse } from '../passkeys/responses.ts';
import { signInWithPasskey } from '../passkeys/sign-in.ts';
import { signInWithPassword } from '../passwords/sign-in.ts';
import { signInWithCode } from '../totp/sign-in.ts';
import { askUser, readUser } from '../users/ask.ts';
import { clearSessionCookies, setSessionCookies, welcomeBrowser } from './cookies.ts';
import type { Grant } from './operations.ts';
import { issueTokens, readAnySessionToken, readRefreshCookie, readRefreshToken, withCsrf } from './tokens.ts';

const signInBody = z
  .object({
    email: fields.emailOrBlank,
    username: z.string().nullish(),
    password: z.string().optional(),
    remember_me: z.boolean().nullish(),
    challenge: z.string().optional(),
    code: z.string().optional(),
    passkey: credentialResponse.optional(),
  })
  .describe('Either `email` or `username` with `password`; or `challenge` with `code`; or `passkey`.');

const tokens = z.object({
  access_token: z.string(),
  refresh_token: z.string(),
  token_type: z.literal('Bearer'),
  expires_in: z.int(),
});

function signIn(visit: Visit, body: z.output<typeof signInBody>, remember: boolean | undefined): Promise<Grant> {
  if (body.passkey) return signInWithPasskey(visit, body.passkey, remember ?? false);
  if (body.challenge !== undefined) {
    if (body.code === undefined) throw missing('code');
    return signInWithCode(visit, body.challenge, body.code, remember);
  }
  if (body.password === undefined) throw missing('password');
  if (body.email) return signInWithPassword(visit, { email: body.email }, body.password, remember ?? false);
  if (typeof body.username !== 'string') throw missing('email or username');
  // Any text may be tried as a username, but Postgres cannot take a NUL, and no username holds a space.
  const username = trim(body.username).toLowerCase().replaceAll('\0', ' ').toWellFormed();
  return signInWithPassword(visit, { username }, body.password, remember ?? false);
}

export const sessionRoutes = [
  route(
    {
      method: 'POST',
      path: '/signin',
      summary: 'Sign in, with cookies',
      access: 'public',
      body: signInBody,
      reply: csrf,
    },
    async (call) => welcomeBrowser(call, await signIn(call, call.body, call.body.remember_me ?? undefined)),
  ),

  route(
    {
      method: 'POST',
      path: '/tokens',
      summary: 'Sign in, with bearer tokens',
      access: 'public',
      body: signInBody,
      reply: tokens,
    },
    async (call) => issueTokens(call.runtime, await signIn(call, call.body, true)),
  ),

  route(
    {
      method: 'POST',
      path: '/refresh',
      summary: 'Get new cookies, for the refresh cookie and the CSRF header',
      access: 'public',
      reads: 'refresh_cookie',
      reply: csrf,
    },
    async (call) => {
      const token = await withCsrf(call, await readRefreshCookie(call));
      return setSessionCookies(call, await askUser(call.runtime, token.userId, (user) => user.refresh(token)));
    },
  ),

  route(
    {
      method: 'POST',
      path: '/tokens/refresh',
      summary: 'Get new bearer tokens',
      access: 'public',
      body: z.object({ refresh_token: z.string() }),
      reply: tokens,
    },
    async (call) => {
      const token = await readRefreshToken(call, call.body.refresh_token);
      return issueTokens(call.runtime, await askUser(call.runtime, token.userId, (user) => user.refresh(token)));
    },
  ),

  route(
    {
      method: 'GET',
      path: '/csrf',
      summary: 'Get the CSRF token, for the refresh cookie',
      access: 'public',
      reads: 'refresh_cookie',
      reply: csrf,
    },
    async (call) => {
      const token = await readRefreshCookie(call);
      return { csrf: await readUser(call.runtime, token.userId, (user) => user.csrfToken(token)) };
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/signin',
      summary: 'Sign out, with any token of the session',
      access: 'public',
      reads: 'credential',
      reply: ok,
    },
    async (call) => {
      const token = await readAnySessionToken(call);
      const clearCookies = () => token.csrfDigest !== undefined && clearSessionCookies(call);
      await askUser(call.runtime, token.userId, (user) => user.signOut(token)).catch((error) => {
        // The session was over already. After any other error the browser needs its cookies to try again.
        if (error instanceof ApiError && error.code === 'unauthorized') clearCookies();
        throw error;
      });
      clearCookies();
      return OK;
    },
  ),
];
