import type { Body } from '@gatehouse/client/internal';
import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { RequestEvent } from '@sveltejs/kit';
import { nextPath, withNext } from '#lib/destination.ts';
import type { Fields } from '#lib/server/action.ts';
import { saveProgress, type Progress } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal, unless } from '#lib/server/refusal.ts';
import { finishSignedIn, saveLastMethod } from '#lib/server/session.ts';
import { wasJustClaimed } from './claimed/claim.server.ts';

type Secret = Pick<Body<'POST /signin'>, 'challenge' | 'code' | 'link'>;
type PendingSignIn = Omit<Progress, 'step'> & { email: string };

/** Signs in and redirects. If a second factor is required, it saves that step in the progress and returns. */
export async function signInBy(
  event: RequestEvent,
  secret: Secret,
  pending: PendingSignIn,
  next?: string,
): Promise<void> {
  const { api } = event.locals;
  const { email, attempt } = pending;
  const previousUser = await api.viewer();
  try {
    await api.callPublic('POST /signin', { body: { ...secret, keep_session: Boolean(previousUser) } });
  } catch (error) {
    if (!isRefusal(error, 'second_factor_required')) throw error;
    return saveProgress(event, email, { step: 'second_factor', email, attempt, challenge: error.details.challenge });
  }
  await saveProgress(event, email, { step: 'done', attempt });
  // For a provider sign-in, the API has already recorded the provider as the last used method.
  if (!attempt) saveLastMethod(event, 'mailed_code');
  // The sign-in has succeeded, so an outage only skips the explanation. The user is also told by email.
  const claimed = await unless('unavailable', wasJustClaimed(api));
  await finishSignedIn(event, previousUser, claimed ? withNext('/signin/claimed', next ?? nextPath(event.url)) : next);
}

/** Submits the emailed code or the second factor, whichever is expected next. */
export async function enterCode(
  event: RequestEvent,
  { code, id }: Fields,
  { step, ...pending }: PendingSignIn & { step: string },
): Promise<never> {
  // Another tab may have gone a step further, and a code for the wrong step would count as a guess.
  if (step === (id === 'mailed' ? 'code' : 'second_factor')) {
    if (!code?.trim()) throw invalid('code', errorMessage('code.blank'));
    await signInBy(event, { challenge: pending.challenge, code }, pending);
  }
  finish(event);
}
