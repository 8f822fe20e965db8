import { base64url } from 'jose';

export const utf8 = (text: string) => new TextEncoder().encode(text) as Uint8Array<ArrayBuffer>;

export const randomBytes = (count: number) => crypto.getRandomValues(new Uint8Array(count));

/** Random bytes in base64url. */
export const randomToken = (bytes: number) => base64url.encode(randomBytes(bytes));

/** SHA-256 in base64url. Unsalted, so only for values too random to guess, or for naming an object. */
export async function sha256(text: string): Promise<string> {
  return base64url.encode(new Uint8Array(await crypto.subtle.digest('SHA-256', utf8(text))));
}

/** Compares in a time that does not depend on where two texts differ. */
export function sameSecret(one: string, other: string): boolean {
  const [a, b] = [utf8(one), utf8(other)];
  return a.length === b.length && crypto.subtle.timingSafeEqual(a, b);
}

export const toHex = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
