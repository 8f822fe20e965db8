import {
  acceptedLanguage,
  DEFAULT_LANGUAGE,
  LANGUAGE_COOKIE,
  LINK_LANGUAGE_COOKIE,
  matchLanguage,
} from '@gatehouse/messages';
import type { RequestEvent } from '@sveltejs/kit';
import { appRequestOf } from '#lib/destination.ts';
import { createVisitorCookies } from './cookies.ts';

const LINK_COOKIE_SECONDS = 86_400;

const linkLanguage = (url: URL) => matchLanguage(url.searchParams.get('lang'));

/** A link in an email has the email's language as `lang`. A cookie keeps it for the pages that follow. */
export function saveLinkLanguage({ url, locals }: RequestEvent): void {
  const tag = linkLanguage(url);
  if (tag) locals.api.cookies.set(LINK_LANGUAGE_COOKIE, tag, LINK_COOKIE_SECONDS);
}

/**
 * The language that this link, the app, an earlier link or the browser requests. The app's request is passed through
 * the sign-in pages in `next`.
 */
export function requestedLanguage(request: Request): string | undefined {
  const url = new URL(request.url);
  const query = new URLSearchParams(url.pathname.startsWith('/oauth/') ? url.search : appRequestOf(url));
  const ofApp = query.get('ui_locales')?.split(' ', 20) ?? [];
  return (
    matchLanguage(linkLanguage(url), ...ofApp, createVisitorCookies(request).get(LINK_LANGUAGE_COOKIE)) ??
    acceptedLanguage(request.headers.get('Accept-Language'))
  );
}

export async function languageOf({ locals: { api }, request, route }: RequestEvent): Promise<string> {
  const viewer = await api.viewerIfAvailable();
  // The dashboard is in English. The role `user` sees only its 403 page, which is translated.
  if (route.id?.startsWith('/(private)/admin') && viewer?.role !== 'user') return DEFAULT_LANGUAGE;
  return (
    matchLanguage(api.cookies.get(LANGUAGE_COOKIE), viewer?.locale) ?? requestedLanguage(request) ?? DEFAULT_LANGUAGE
  );
}
