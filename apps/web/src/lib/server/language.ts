import { acceptedLanguage, DEFAULT_LANGUAGE, LANGUAGE_COOKIE, matchLanguage } from '@gatehouse/messages';
import type { RequestEvent } from '@sveltejs/kit';
import { appRequestOf } from '#lib/destination.ts';

/**
 * The language that the app requests, or else the browser. The app's request is passed through the sign-in pages in
 * `next`.
 */
export function requestedLanguage({ headers, url: href }: Request): string | undefined {
  const url = new URL(href);
  const query = new URLSearchParams(url.pathname.startsWith('/oauth/') ? url.search : appRequestOf(url));
  const ofApp = query.get('ui_locales')?.split(' ', 20) ?? [];
  return matchLanguage(...ofApp) ?? acceptedLanguage(headers.get('Accept-Language'));
}

export async function languageOf({ locals: { api }, request, route }: RequestEvent): Promise<string> {
  const viewer = await api.viewerIfAvailable();
  // The dashboard is in English. The role `user` sees only its 403 page, which is translated.
  if (route.id?.startsWith('/(private)/admin') && viewer?.role !== 'user') return DEFAULT_LANGUAGE;
  return (
    matchLanguage(api.cookies.get(LANGUAGE_COOKIE), viewer?.locale) ?? requestedLanguage(request) ?? DEFAULT_LANGUAGE
  );
}
