import { ApiError } from '@gatehouse/http';
import * as z from 'zod';
import { callUser, readUser } from '../../core/worker/call-user.ts';
import { clearSessionCookies, setSessionCookies } from '../../core/worker/cookies.ts';
import { csrf, ok, OK, tokens } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import {
  issueTokens,
  readAnySessionToken,
  readRefreshCookie,
  readRefreshToken,
  withCsrf,
} from '../../core/worker/tokens.ts';

export const sessionRoutes = [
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
      return setSessionCookies(call, await callUser(call.runtime, token.userId, (user) => user.refresh(token)));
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
      return issueTokens(call.runtime, await callUser(call.runtime, token.userId, (user) => user.refresh(token)));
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
      await callUser(call.runtime, token.userId, (user) => user.signOut(token)).catch((error) => {
        // The session had already ended. After any other error the browser needs its cookies to try again.
        if (error instanceof ApiError && error.code === 'unauthorized') clearCookies();
        throw error;
      });
      clearCookies();
      return OK;
    },
  ),
];
