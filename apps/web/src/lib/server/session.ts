import type { User } from '@gatehouse/token';
import type { RequestEvent } from '@sveltejs/kit';
import { withNext, nextPath } from '#lib/destination.ts';
import type { SignInMethod } from '#lib/sign-in-methods/methods.ts';
import { createApi } from './api.ts';
import { redirectTarget, forgetDestination } from './destination.ts';
import { finish } from './notice.ts';
import { unless } from './refusal.ts';
import { saveTypedEmail } from './typed-email.ts';

export const MAX_COOKIE_SECONDS = 400 * 86_400;

/** Ends an action that has signed in. With `keep_session`, a sign-in as `previousUser` continues their session. */
export async function finishSignedIn(event: RequestEvent, previousUser?: User, next?: string): Promise<never> {
  const joined = previousUser && previousUser.id === (await event.locals.api.call('GET /me')).id;
  // An old tab may post the form while the browser has a session, which could then never be signed out. So that session
  // is ended, through a second client that has the request's original cookies and whose responses are discarded.
  if (!joined)
    await unless(['unauthorized', 'invalid_csrf', 'unavailable'], createApi(event.request).call('DELETE /signin'));
  forgetDestination(event);
  saveTypedEmail(event, undefined);
  finish(event, undefined, redirectTarget(event, next));
}

/** Lets the sign-in page mark the last used method. The API records a provider in the same cookie. */
export function saveLastMethod({ locals }: RequestEvent, method: SignInMethod): void {
  locals.api.cookies.set('last_way', method, MAX_COOKIE_SECONDS);
}

/** A session that has already ended counts as signed out. An outage does not: the cookies stay, and the form says so. */
export async function endSession(event: RequestEvent): Promise<void> {
  await unless('unauthorized', event.locals.api.call('DELETE /signin'));
  forgetDestination(event);
  event.locals.api.cookies.forgetSession();
}

export async function signOut(event: RequestEvent, next = nextPath(event.url)): Promise<never> {
  await endSession(event);
  finish(event, 'signed_out', withNext('/signin', next));
}
