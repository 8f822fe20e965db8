import { normalizeEmail } from '@gatehouse/rules';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { withNext, nextPath, sitePath } from '#lib/destination.ts';

const COOKIE = 'destination';
/** Longer than a link's default lifetime, so that it is still there for a user who requests a second link. */
const COOKIE_SECONDS = 2 * 86_400;
/** Browsers ignore a cookie of over 4,096 bytes, and would keep its previous value. */
const MAX_LENGTH = 4000;
const OWN_PAGE = /^\/(account|admin|device|orgs|todos|signin\/claimed|$)([/?#]|$)/;

/**
 * An emailed link cannot carry `next`, so a cookie keeps it in the browser that requested the email. Only a link's page
 * reads it: an abandoned destination must not redirect a later, ordinary sign-in.
 */
export async function saveDestination(event: RequestEvent, email: string | undefined, next = nextPath(event.url)) {
  // Reading a cookie decodes percent-escapes, so the path's own "%" is stored as "<", which no resolved path contains.
  const path = next?.replaceAll('%', '<').replace(/[;,\\]/g, encodeURIComponent);
  if (!email || !path || path.length > MAX_LENGTH) return forgetDestination(event);
  event.locals.api.cookies.set(COOKIE, `${await hashEmail(email)}:${path}`, COOKIE_SECONDS);
}

/** The destination that was saved for a link sent to `email`. For an invalid link the email address is unknown. */
export async function savedDestination({ url, locals }: RequestEvent, email?: string): Promise<string | undefined> {
  const [, owner, path] = /^(\w+):(.+)/.exec(locals.api.cookies.get(COOKIE) ?? '') ?? [];
  const theirs = email === undefined || owner === (await hashEmail(email));
  return nextPath(url) ?? (theirs ? sitePath(path?.replaceAll('<', '%')) : undefined);
}

/**
 * For pages that an email links to without a token. Such a link has `resume`, which is replaced by the saved `next`.
 */
export async function resumeFromMail(event: RequestEvent): Promise<void> {
  if (event.url.searchParams.has('resume')) redirect(303, withNext(event.url.pathname, await savedDestination(event)));
}

export function forgetDestination({ locals: { api } }: RequestEvent): void {
  if (api.cookies.get(COOKIE)) api.cookies.set(COOKIE, '', 0);
}

/**
 * Where to redirect after sign-in. A path other than our own pages may redirect to another origin, which the Content
 * Security Policy blocks after a form post. So a browser goes through `/continue`, which starts a new navigation.
 */
export function redirectTarget({ request, url }: RequestEvent, next = nextPath(url) ?? '/'): string {
  return request.headers.has('Sec-Fetch-Site') && !OWN_PAGE.test(next) ? withNext('/continue', next) : next;
}

/** Identifies an email address in a cookie or a URL without showing it. */
export async function hashEmail(email: string): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(normalizeEmail(email).value));
  return new DataView(hash).getBigUint64(0).toString(36);
}
