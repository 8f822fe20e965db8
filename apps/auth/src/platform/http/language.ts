import { acceptedLanguage, LANGUAGE_COOKIE, LINK_LANGUAGE_COOKIE, matchLanguage } from '@gatehouse/messages';
import { readCookie } from '@gatehouse/token';
import type { RequestContext } from './context.ts';

/**
 * The supported language that a request prefers, if any. The pages' cookies are read here too, since a provider's
 * callback bypasses the pages.
 */
export function requestLanguage({ c, runtime }: RequestContext): string | undefined {
  const saved = [LANGUAGE_COOKIE, LINK_LANGUAGE_COOKIE].map((name) =>
    readCookie(c.req.raw.headers, runtime.cookies.prefix + name),
  );
  return matchLanguage(...saved) ?? acceptedLanguage(c.req.header('Accept-Language'));
}
