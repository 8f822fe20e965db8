import type { User } from '@gatehouse/token';
import type { RequestEvent } from '@sveltejs/kit';
import { detour, nextPath } from '#lib/destination.ts';
import type { Way } from '#lib/ways/ways.ts';
import { createApi } from './api.ts';
import { arrival, forgetDestination } from './destination.ts';
import { finish } from './notice.ts';
import { unless } from './refusal.ts';

export const LONGEST_COOKIE_SECONDS = 400 * 86_400;

/** Ends an action that has signed in. If that was as `present` with `keep_session`, it has joined their session. */
export async function finishSignedIn(event: RequestEvent, present?: User, next?: string): Promise<never> {
  const joined = present && present.id === (await event.locals.api.call('GET /me')).id;
  // A tab left on the form may post it while the browser has a session, which would live on with no way to sign out.
  // The second client still holds that session's cookies, and what it is told about them goes nowhere.
  if (!joined)
    await unless(['unauthorized', 'invalid_csrf', 'unavailable'], createApi(event.request).call('DELETE /signin'));
  forgetDestination(event);
  finish(event, undefined, arrival(event, next));
}

/** For the sign-in page to mark. The API notes a provider in the same cookie. */
export function noteWay({ locals }: RequestEvent, way: Way): void {
  locals.api.cookies.set('last_way', way, LONGEST_COOKIE_SECONDS);
}

/** A session that has already ended counts as signed out. An outage does not: the cookies stay, and the form says so. */
export async function endSession(event: RequestEvent): Promise<void> {
  await unless('unauthorized', event.locals.api.call('DELETE /signin'));
  forgetDestination(event);
  event.locals.api.cookies.forgetSession();
}

export async function signOut(event: RequestEvent, next = nextPath(event.url)): Promise<never> {
  await endSession(event);
  finish(event, 'signed_out', detour('/signin', next));
}
