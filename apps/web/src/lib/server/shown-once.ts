// A new secret is stored nowhere, so a reload cannot show it again. These cookies record only that one was shown.
import { isUuid } from '@gatehouse/http';
import type { Role, User } from '@gatehouse/token';
import type { RequestEvent } from '@sveltejs/kit';
import { privateAction } from './action.ts';
import { finish } from './notice.ts';

/** Holds the user and the page that a secret was just shown on. */
const SHOWN = 'shown1';
const SHOWN_SECONDS = 600;
/** Holds the latest renderings whose forms have created a secret. */
const POSTED = 'posted1';
const POSTED_SECONDS = 7 * 86_400;
const MAX_POSTED = 5;

const placeOf = ({ url }: RequestEvent, viewer: User) => `${viewer.id}${url.pathname}`;

/** An action that returns a new secret. Without JavaScript a reload repeats the post, which must not create another. */
export function secretAction<Data extends object>(role: Role, work: Parameters<typeof privateAction<Data>>[1]) {
  return privateAction(role, async (submission) => {
    const { event, api, fields, viewer } = submission;
    const { rendering = '' } = fields;
    const posted = api.cookies.get(POSTED)?.split('.').filter(isUuid) ?? [];
    const result = posted.includes(rendering) ? undefined : await work(submission);
    api.cookies.set(SHOWN, placeOf(event, viewer), SHOWN_SECONDS);
    if (!result) finish(event);
    if (isUuid(rendering))
      api.cookies.set(POSTED, [rendering, ...posted].slice(0, MAX_POSTED).join('.'), POSTED_SECONDS);
    return result;
  });
}

/** Whether this is the first reload of a page that showed a secret, which then has to say where the secret went. */
export function takeShownSecret(event: RequestEvent, viewer: User): boolean {
  // These two load the page that shows the secret.
  if (event.request.method === 'POST' || event.isDataRequest) return false;
  const wasShown = event.locals.api.cookies.get(SHOWN) === placeOf(event, viewer);
  if (wasShown) forgetShownSecret(event);
  return wasShown;
}

export function forgetShownSecret({ locals }: RequestEvent): void {
  locals.api.cookies.set(SHOWN, '', 0);
}
