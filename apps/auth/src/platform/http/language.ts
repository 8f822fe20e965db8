import { acceptedLanguage, LANGUAGE_COOKIE, matchLanguage } from '@gatehouse/messages';
import { readCookie } from '@gatehouse/token';
import type { RequestContext } from './context.ts';

/**
 * The supported language that a request prefers, if any. The picker's cookie is read here too, since a provider's
 * callback bypasses the pages.
 */
export function requestLanguage({ c, runtime }: RequestContext): string | undefined {
  const picked = readCookie(c.req.raw.headers, runtime.cookies.prefix + LANGUAGE_COOKIE);
  return matchLanguage(picked) ?? acceptedLanguage(c.req.header('Accept-Language'));
}
