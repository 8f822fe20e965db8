import { ApiError } from '@gatehouse/http';
import { translateError } from '@gatehouse/messages';
import { hasRole, type Role, type User } from '@gatehouse/token';
import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import { withNext, signInPath } from '#lib/destination.ts';
import { samePage } from '#lib/urls.ts';
import { redirectTarget } from './destination.ts';
import { languageOf } from './language.ts';
import { isRefusal } from './refusal.ts';

/** Redirects to the page where the user can fix the error, if there is one. */
export function redirectToFix({ url, locals }: RequestEvent, refusal: ApiError): void {
  if (refusal.code === 'unauthorized')
    redirect(303, signInPath(url, locals.api.cookies.hasSession() ? 'over' : undefined));
  if (refusal.code === 'admin_second_factor_required') redirect(303, withNext('/admin/second_factor', samePage(url)));
}

export async function requireViewer({ locals }: RequestEvent, role: Role): Promise<User> {
  const viewer = await locals.api.viewer();
  if (!viewer) throw new ApiError('unauthorized');
  if (!hasRole(viewer.role, role)) throw new ApiError('forbidden');
  return viewer;
}

/** Creates a load function in which an API error becomes a redirect or an error page. */
export function publicLoad<Event extends RequestEvent, Data>(load: (event: Event) => Promise<Data>) {
  return async (event: Event): Promise<Data> => {
    try {
      return await load(event);
    } catch (thrown) {
      if (!isRefusal(thrown)) throw thrown;
      redirectToFix(event, thrown);
      error(thrown.status, translateError(thrown, await languageOf(event)));
    }
  };
}

/** Every private page guards its own load: a request for its data alone does not run the layouts above it. */
export function privateLoad<Event extends RequestEvent, Data>(
  role: Role,
  load: (event: Event, viewer: User) => Promise<Data> | Data,
) {
  return publicLoad(async (event: Event) => load(event, await requireViewer(event, role)));
}

/** For the pages that are of no use to somebody who is signed in. */
export const redirectIfSignedIn = publicLoad(async (event) => {
  if (await event.locals.api.viewer()) redirect(303, redirectTarget(event));
});
