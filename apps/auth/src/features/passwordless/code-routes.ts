import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { saveInBrowser } from '../../core/worker/browser-state.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { mailCode } from './challenges.ts';
import { challengeOfLink } from './code-sign-in.ts';
import { pendingSignInFormat, readPendingSignIn } from './pending-sign-in.ts';

export const codeRoutes = [
  route(
    {
      method: 'POST',
      path: '/signin/email',
      summary: 'Ask for a mailed code to sign in with',
      access: 'public',
      body: z.object({
        email: fields.email,
        remember_me: z.boolean().nullish(),
        attempt: z.string().optional().describe('A sign-in at a provider that needs an address.'),
      }),
      reply: z.object({ challenge: z.string() }),
    },
    async (call) => {
      const { email, remember_me, attempt: attemptId } = call.body;
      if (attemptId === undefined) {
        if (call.runtime.settings.EMAIL_SIGNIN === 'off')
          throw new ApiError('forbidden', errorMessage('code.not_offered'));
        return { challenge: await mailCode(call, { email, remember: Boolean(remember_me), unlinked: null }) };
      }
      const attempt = await readPendingSignIn(call, attemptId);
      const { unlinked, remember } = attempt;
      if (!unlinked) throw new ApiError('invalid_challenge');
      const challenge = await mailCode(call, { email, remember, unlinked });
      await saveInBrowser(call, pendingSignInFormat, { ...attempt, step: 'code', email, challenge });
      return { challenge };
    },
  ),

  route(
    {
      method: 'GET',
      path: '/signin/links/:token',
      summary: 'See whether this browser asked for the code whose link this is',
      access: 'public',
      reply: z.object({ email: z.string() }),
    },
    async (call) => ({ email: (await challengeOfLink(call, call.c.req.param('token') ?? '')).email }),
  ),
];
