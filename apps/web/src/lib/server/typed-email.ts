// The email address that the visitor last submitted while signing in. A cookie carries it, to keep it out of URLs.
import { normalizeEmail } from '@gatehouse/rules';
import type { RequestEvent } from '@sveltejs/kit';

const COOKIE = 'email1';
const COOKIE_SECONDS = 1800;

export function readTypedEmail({ locals }: RequestEvent): string | undefined {
  return normalizeEmail(locals.api.cookies.get(COOKIE) ?? '').value;
}

/** Anything but an email address clears it: a username cannot be told from a password typed in the wrong field. */
export function saveTypedEmail({ locals: { api } }: RequestEvent, typed = ''): void {
  const email = normalizeEmail(typed).value;
  if (email) api.cookies.set(COOKIE, encodeURIComponent(email), COOKIE_SECONDS);
  else if (api.cookies.get(COOKIE)) api.cookies.set(COOKIE, '', 0);
}
