import { isSafeWebUrl } from './app-uris.ts';

/** `#rgb` or `#rrggbb`, as the latter. */
export function readColor(text: string): string | undefined {
  if (!/^#([\da-f]{3}){1,2}$/i.test(text)) return undefined;
  return (text.length === 4 ? text.replace(/\w/g, '$&$&') : text).toLowerCase();
}

/** A URL that is shown to every visitor, so it may not hold a password. */
export function readLink(text: string): string | undefined {
  const url = /^https?:\/\/[^\s/]\S*$/i.test(text) ? URL.parse(text) : null;
  return url && !url.username && !url.password ? url.href : undefined;
}

/** A URL that a Content Security Policy can allow by itself. A path that ends in `/` would allow a whole folder. */
export function readLogoUrl(text: string): string | undefined {
  const url = URL.parse(readLink(text) ?? '');
  const named = url && /^[a-z\d-]+(\.[a-z\d-]+)*$/.test(url.hostname) && !url.pathname.endsWith('/');
  return named && isSafeWebUrl(url) ? url.href : undefined;
}

/**
 * The logo as a source in a Content Security Policy, which allows no query, and where `;` or `,` would start another
 * rule.
 */
export function logoSource(logoUrl: string): string {
  const { origin, pathname } = new URL(logoUrl);
  const escape = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return origin + pathname.replace(/[^\w/.~%-]|%(?![\da-f]{2})/gi, escape);
}

/** `?`, `&` and `%` may be part of an email address, and mean something else in a link. */
export const mailtoLink = (email: string) => `mailto:${email.split('@').map(encodeURIComponent).join('@')}`;
