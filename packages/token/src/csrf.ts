import { base64url } from 'jose';

export const CSRF_HEADER = 'X-CSRF-Token';

/** Whether a request with this method needs the CSRF token when its credential is a cookie. */
export function isUnsafeMethod(method: string): boolean {
  return method !== 'GET' && !['GET', 'HEAD', 'OPTIONS'].includes(method.toUpperCase());
}

/** The digest of the CSRF token that an access token carries. It can verify a CSRF token but does not reveal it. */
export async function csrfDigest(csrfToken: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(csrfToken));
  return base64url.encode(new Uint8Array(digest, 0, 16));
}

/** Digests are compared, so the time that this takes tells nothing about the token. */
export async function csrfMatches(presented: string | null | undefined, digest: string): Promise<boolean> {
  return Boolean(presented) && (await csrfDigest(presented ?? '')) === digest;
}
