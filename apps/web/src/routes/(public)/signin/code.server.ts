import type { Body } from '@gatehouse/client/internal';
import { invalid } from '@gatehouse/http';
import type { RequestEvent } from '@sveltejs/kit';
import type { Fields } from '#lib/server/action.ts';
import { keepProgress, type Progress } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal } from '#lib/server/refusal.ts';
import { finishSignedIn, noteWay } from '#lib/server/session.ts';

type Secret = Pick<Body<'POST /signin'>, 'challenge' | 'code' | 'link'>;
type Waiting = Omit<Progress, 'step'> & { email: string };

/** Ends the action signed in, unless a second factor is due: then it returns, and the progress has that step. */
export async function signInBy(event: RequestEvent, secret: Secret, waiting: Waiting, next?: string): Promise<void> {
  const { api } = event.locals;
  const { email, attempt } = waiting;
  const present = await api.viewer();
  try {
    await api.callPublic('POST /signin', { body: { ...secret, keep_session: Boolean(present) } });
  } catch (error) {
    if (!isRefusal(error, 'second_factor_required')) throw error;
    return keepProgress(event, email, { step: 'second_factor', email, attempt, challenge: error.details.challenge });
  }
  await keepProgress(event, email, { step: 'done', attempt });
  // The API has noted an attempt's provider.
  if (!attempt) noteWay(event, 'mailed_code');
  await finishSignedIn(event, present, next);
}

/** Takes the mailed code or the second factor, whichever is due. */
export async function enterCode(
  event: RequestEvent,
  { code, id }: Fields,
  { step, ...waiting }: Waiting & { step: string },
): Promise<never> {
  // Another tab may have gone a step further, and a code for the wrong step would count as a guess.
  if (step === (id === 'mailed' ? 'code' : 'second_factor')) {
    if (!code?.trim()) throw invalid('code', 'Enter a code.');
    await signInBy(event, { challenge: waiting.challenge, code }, waiting);
  }
  finish(event);
}
