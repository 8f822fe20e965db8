import { parse } from 'hono/utils/cookie';

/** The names of a site's cookies, and whether they are `Secure`. */
export interface CookiePolicy {
  secure: boolean;
  /** Goes before every cookie's name. */
  prefix: string;
  access: string;
  refresh: string;
}

/** Cookies are `Secure` and `__Host-`, so that no other host can set them, except on plain-HTTP loopback. */
export function cookiePolicy(appUrl: string): CookiePolicy {
  const { protocol, hostname } = new URL(appUrl);
  const secure = !(protocol === 'http:' && /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname));
  const prefix = secure ? '__Host-' : '';
  return { secure, prefix, access: `${prefix}jwt_access`, refresh: `${prefix}jwt_refresh` };
}

/** An access token or API key, and where it was found. */
export interface Credential {
  token: string;
  from: 'header' | 'cookie';
}

type HeaderSource = Pick<Headers, 'get'>;

/**
 * Finds a request's credential: `Authorization: Bearer X`, `Authorization: Token token="X"` or the access cookie. The
 * header takes precedence even when it is malformed. Another scheme, such as Basic on a staging site, is ignored.
 */
export function readCredential(headers: HeaderSource, cookies: CookiePolicy): Credential | undefined {
  const [, scheme, rest = ''] = /^(bearer|token)(?:\s+(.*))?$/i.exec(headers.get('Authorization')?.trim() ?? '') ?? [];
  if (scheme) {
    const token = scheme.toLowerCase() === 'token' ? (/^token\s*=\s*"?([^",\s]*)/i.exec(rest)?.[1] ?? '') : rest;
    return { token, from: 'header' };
  }
  const token = readCookie(headers, cookies.access);
  return token ? { token, from: 'cookie' } : undefined;
}

/** One cookie's value. The others are not parsed, so a malformed one does no harm. */
export function readCookie(headers: HeaderSource, name: string): string | undefined {
  return parse(headers.get('Cookie') ?? '', name)[name];
}
