// The page to open after sign-in. It is passed between pages as `next`, and server/destination.ts keeps it for emailed
// links.
import { samePage, withQuery, type PageUrl } from './urls.ts';

const DUMMY_ORIGIN = 'https://site.invalid';
/** Of a path once it is encoded as `next`. Cloudflare accepts URLs of up to 16 KB. */
const MAX_ENCODED_LENGTH = 12_000;

/** Returns `text` if it is a path on this site. It is resolved as a browser would, to prevent open redirects. */
export function sitePath(text: string | null | undefined): string | undefined {
  if (!text?.startsWith('/') || !URL.canParse(text, DUMMY_ORIGIN)) return undefined;
  const { origin, pathname, search, hash } = new URL(text, DUMMY_ORIGIN);
  const path = pathname + search + hash;
  if (String(new URLSearchParams({ path })).length > MAX_ENCODED_LENGTH) return undefined;
  // "/.//host" stays on the site, but its resolved path "//host" would not.
  return origin === DUMMY_ORIGIN && !pathname.startsWith('//') ? path : undefined;
}

export function nextPath({ search }: PageUrl): string | undefined {
  return sitePath(new URLSearchParams(search).get('next'));
}

/** The URL of the page at `path`, which continues to `next` afterwards. */
export function withNext(path: string, next: string | undefined): string {
  return withQuery(path, { next });
}

/** The sign-in page, which leads back to `url` afterwards. */
export function signInPath(url: PageUrl, reason?: string): string {
  return withQuery('/signin', { next: url.pathname === '/signout' ? nextPath(url) : sitePath(samePage(url)), reason });
}

/**
 * The sign-in page for a user who is signed in. `proof` asks them to reauthenticate, `other` asks for the account that
 * an app expects, `account` lets them switch to any account, and `factor` is for signing in with a second factor.
 */
export function signInAgainPath(next: string, ask: 'proof' | 'other' | 'account' | 'factor'): string {
  return withQuery('/signin', { next, ask });
}

/** The page where a user with no password reauthenticates. */
export const reauthenticationPath = (next: string | undefined) => withNext('/signin/proof', next);

export const authorizationPath = (request: string) => `/oauth/authorize?${request}`;

/** The query of the authorization request that the page at `url` continues to, if there is one. */
export function appRequestOf(url: PageUrl): string | undefined {
  const { pathname, search } = new URL(nextPath(url) ?? '/', DUMMY_ORIGIN);
  return pathname === '/oauth/authorize' ? search.slice(1) : undefined;
}
