import { notices, translator } from '@gatehouse/messages';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { samePage } from '#lib/urls.ts';

const COOKIE = 'notice';

/** A user's notices are in the catalogues. */
const DASHBOARD_NOTICES = {
  user_invited: 'The invitation is on its way.',
  user_saved: 'The name and username are saved.',
  user_moved: 'The address is changed, and a link to choose a password is on its way there.',
  role_changed: 'The role is saved and applies at once.',
  groups_changed: 'The groups are saved and apply at once.',
  user_disabled: 'The account is disabled and signed out everywhere.',
  user_enabled: 'The account is enabled.',
  user_deleted: 'The account is deleted.',
  user_signed_out: 'The account is signed out on every device.',
  reset_sent: 'A reset link is on its way.',
  factors_removed: 'The second factors are removed.',
  app_saved: 'The settings are saved, and hold everywhere.',
  app_removed: 'The app is removed, and its tokens no longer work.',
  webhook_saved: 'The settings are saved.',
  webhook_on: 'The webhook is on, and is being sent what it missed.',
  webhook_off: 'The webhook is off.',
  webhook_taken: 'The receiver took it.',
  webhook_removed: 'The webhook is removed.',
};

/**
 * The message that a page shows after a successful action. The cookie holds only its key, so nobody can inject text.
 */
export type Notice = keyof typeof notices.en | keyof typeof DASHBOARD_NOTICES;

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
export function takeNotice(event: RequestEvent, language: string): string | undefined {
  const { cookies } = event.locals.api;
  const notice = cookies.get(COOKIE);
  if (notice === undefined) return undefined;
  cookies.set(COOKIE, '', 0);
  if (Object.hasOwn(notices.en, notice)) return translator(notices, language)(notice as keyof typeof notices.en);
  return Object.entries(DASHBOARD_NOTICES).find(([key]) => key === notice)?.[1];
}
