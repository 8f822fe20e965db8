import { errorFields, log } from '@gatehouse/http';
import { DEFAULT_LANGUAGE, directionOf } from '@gatehouse/messages';
import type { Handle, HandleServerError } from '@sveltejs/kit/hooks';
import { appRequestOf, nextPath } from '#lib/destination.ts';
import { createApi } from '#lib/server/api.ts';
import { allowLogo } from '#lib/server/brand.ts';
import { respondOnce } from '#lib/server/double-submit.ts';
import { requestedLanguage, saveLinkLanguage } from '#lib/server/language.ts';
import { redirectAfterRefresh } from '#lib/server/refresh-redirect.ts';

const HEADERS = {
  // Any page may be private, set a cookie or have a link's token in its URL.
  'Cache-Control': 'no-store',
  // With `no-referrer`, browsers post forms with `Origin: null`, which fails SvelteKit's CSRF check.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Opener-Policy': 'same-origin',
};

const SIGN_IN_PAGES = [
  '/signin',
  '/signin/claimed',
  '/signin/email',
  '/signin/provider',
  '/signin/sso',
  '/signup',
  '/signout',
  '/forgot_password',
  '/confirmations',
  '/continue',
];

/** On the way to an identity provider, the app's request is in the `next` of the page's own `next`. */
function continuesToApp(url: URL): boolean {
  const next = nextPath(url);
  return appRequestOf(next?.startsWith('/api/sso/') ? new URL(next, url) : url) !== undefined;
}

/** An app may open these in a popup, which needs `window.opener` to pass the result back. */
const leadsToApp = (url: URL) =>
  /^\/(oauth\/|language$)/.test(url.pathname) || (SIGN_IN_PAGES.includes(url.pathname) && continuesToApp(url));

const markLanguage = (html: string, tag = DEFAULT_LANGUAGE) =>
  html.replace('<html lang="en">', `<html lang="${tag}" dir="${directionOf(tag)}">`);

export const handle: Handle = ({ event, resolve }) =>
  respondOnce(event.request, async () => {
    const api = (event.locals.api = createApi(event.request, requestedLanguage(event.request)));
    saveLinkLanguage(event);
    const transformPageChunk = ({ html }: { html: string }) => markLanguage(html, event.locals.language);
    const response = (await redirectAfterRefresh(event)) ?? (await resolve(event, { transformPageChunk }));
    const { headers } = response;
    // Done here so that redirects and error pages carry them too. If the browser missed a new refresh token, its
    // session would end.
    for (const cookie of api.cookies.changes()) headers.append('Set-Cookie', cookie);
    for (const [name, value] of Object.entries(HEADERS)) headers.set(name, value);
    if (leadsToApp(event.url)) headers.delete('Cross-Origin-Opener-Policy');
    const policy = headers.get('Content-Security-Policy') ?? "default-src 'none'; frame-ancestors 'none'";
    headers.set('Content-Security-Policy', allowLogo(policy));
    if (event.url.protocol === 'https:') headers.set('Strict-Transport-Security', 'max-age=31536000');
    if (response.status === 503) headers.set('Retry-After', '5');
    return response;
  });

/** Logs the route's pattern and where the error was thrown. A URL or a message could hold a link's token. */
export const handleError: HandleServerError = ({ kind, error, event }) => {
  if (kind === 'unknown') log('error', 'page_failed', { route: event.route.id ?? undefined, ...errorFields(error) });
};
