import { redirect, type RequestEvent } from '@sveltejs/kit';
import { NOTICES, type Notice } from '#lib/notices.ts';
import { samePage } from '#lib/urls.ts';

const COOKIE = 'notice';

/** Ends an action with a redirect, so that a reload does not post the form again. The next page shows the notice. */
export function finish(event: RequestEvent, notice?: Notice, location = samePage(event.url)): never {
  if (notice) event.locals.api.cookies.set(COOKIE, notice, 30);
  redirect(303, location);
}

/** Ends an action that has ended the visitor's own session. */
export function finishSignedOut(event: RequestEvent, notice: Notice, location = '/signin'): never {
  event.locals.api.cookies.forgetSession();
  finish(event, notice, location);
}

/** A notice is shown once. */
export function takeNotice(event: RequestEvent): string | undefined {
  const { cookies } = event.locals.api;
  const notice = cookies.get(COOKIE);
  if (notice === undefined) return undefined;
  cookies.set(COOKIE, '', 0);
  return Object.hasOwn(NOTICES, notice) ? NOTICES[notice as Notice] : undefined;
}
