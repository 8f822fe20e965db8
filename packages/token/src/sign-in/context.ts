import { cookiePolicy } from '../credential.ts';
import { isUnsafeMethod } from '../csrf.ts';
import type { Environment } from '../environment.ts';
import { gatehouseOrigin, Misconfigured } from '../guard.ts';
import { wantsPage } from '../wants-page.ts';
import { Cookies } from './cookies.ts';
import type { RequestOptions, SignInOptions } from './options.ts';

/** The destination is limited because it is sent to Gatehouse and back in `state`. */
const MAX_DESTINATION = 1000;

export const PATHS = {
  signIn: '/auth/signin',
  callback: '/auth/callback',
  signedIn: '/auth/signed-in',
  signOut: '/auth/signout',
};

export const isOwnPath = (url: string | URL) => Object.values(PATHS).includes(new URL(url).pathname);

/** One request to the app, with the settings that apply to it. */
export interface SignInContext {
  request: Request;
  /** As the browser sees it. */
  url: URL;
  options: RequestOptions;
  environment: Environment;
  issuer: string;
  clientId: string;
  clientSecret: string;
  cookies: Cookies;
}

export async function createContext(
  request: Request,
  environment: Environment,
  options: RequestOptions,
): Promise<SignInContext> {
  function setting(given: string | undefined, name: string): string {
    const value = given ?? environment.variable(name);
    if (typeof value === 'string' && value.trim()) return value.trim();
    throw new Misconfigured(`${name} is not set`);
  }
  const issuer = gatehouseOrigin(environment, { url: setting(options.url, 'GATEHOUSE_URL') });
  const clientId = setting(options.clientId, 'GATEHOUSE_CLIENT_ID');
  const clientSecret = setting(options.clientSecret, 'GATEHOUSE_CLIENT_SECRET');
  const url = publicUrl(request, options);
  const cookies = await Cookies.of(request, url.origin, clientId);
  return { request, url, options, environment, issuer, clientId, clientSecret, cookies };
}

/**
 * Gatehouse allows plain HTTP only on loopback, so on any other host a proxy must have terminated TLS. A forged `Host`
 * gains nothing, because the redirect URI has to be registered.
 */
function publicUrl(request: Request, { origin }: SignInOptions): URL {
  const { host, pathname, search } = new URL(request.url);
  const isSecure = cookiePolicy(request.url).secure || /^https\b/i.test(request.headers.get('X-Forwarded-Proto') ?? '');
  return new URL(`${origin ? new URL(origin).origin : `${isSecure ? 'https' : 'http'}://${host}`}${pathname}${search}`);
}

/** Only such a request is redirected to sign in. Any other would lose its body, or could not show the page. */
export const isPageLoad = (request: Request) => !isUnsafeMethod(request.method) && wantsPage(request);

/** `SameSite` is not enough: to a browser, a sibling host or another port is the same site. */
export function isCrossSite({ request: { method, headers }, url }: SignInContext): boolean {
  if (!isUnsafeMethod(method) && headers.get('Upgrade')?.toLowerCase() !== 'websocket') return false;
  const site = headers.get('Sec-Fetch-Site');
  return site ? !['same-origin', 'none'].includes(site) : headers.get('Origin') !== url.origin;
}

/** The path and query of `wanted` if it is a page of this app, and otherwise the front page. */
export function destination({ origin }: URL, wanted: string | null | undefined): string {
  const url = wanted && URL.canParse(wanted, origin) ? new URL(wanted, origin) : undefined;
  if (url?.origin !== origin || !/^\/(?!\/)/.test(url.pathname) || isOwnPath(url)) return '/';
  return [url.pathname + url.search, url.pathname].find((each) => each.length <= MAX_DESTINATION) ?? '/';
}

export const withNext = (path: string, next: string) => `${path}?${new URLSearchParams({ next })}`;
