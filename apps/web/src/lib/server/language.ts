import { acceptedLanguage, DEFAULT_LANGUAGE, LANGUAGE_COOKIE, matchLanguage } from '@gatehouse/messages';
import type { RequestEvent } from '@sveltejs/kit';
import { appRequestOf } from '#lib/destination.ts';

/** What an app, or else the browser, asks for. An app's request travels on through the sign-in pages. */
export function askedLanguage({ headers, url: address }: Request): string | undefined {
  const url = new URL(address);
  const query = new URLSearchParams(url.pathname.startsWith('/oauth/') ? url.search : appRequestOf(url));
  const ofApp = query.get('ui_locales')?.split(' ', 20) ?? [];
  return matchLanguage(...ofApp) ?? acceptedLanguage(headers.get('Accept-Language'));
}

export async function languageOf({ locals: { api }, request, route }: RequestEvent): Promise<string> {
  const viewer = await api.viewerIfAvailable();
  // A plain user meets only the page that turns them away.
  if (route.id?.startsWith('/(private)/admin') && viewer?.role !== 'user') return DEFAULT_LANGUAGE;
  return matchLanguage(api.cookies.get(LANGUAGE_COOKIE), viewer?.locale) ?? askedLanguage(request) ?? DEFAULT_LANGUAGE;
}
