// What every trip to an identity provider and back has in common.
import type { Runtime } from '../../platform/runtime.ts';

export const STATE_TTL_MS = 900_000;
const CLOCK_SKEW_MS = 60_000;
const MAX_NEXT_LENGTH = 3500;

/** `next` as a path on this site, or undefined if it leads anywhere else. */
export function sitePath({ settings: { APP_URL } }: Runtime, next: string | undefined): string | undefined {
  const url = next?.startsWith('/') ? URL.parse(next, APP_URL) : null;
  const path = url?.origin === APP_URL ? url.href.slice(APP_URL.length) : '';
  return /^\/(?!\/)/.test(path) && path.length <= MAX_NEXT_LENGTH ? path : undefined;
}

/** The provider's `auth_time` if it is from before this flow, which means that the user did not authenticate just now. */
export function earlierAuthentication(
  { expiresAt }: { expiresAt: number },
  { authenticatedAt = Infinity }: { authenticatedAt?: number },
): number | undefined {
  return authenticatedAt < expiresAt - STATE_TTL_MS - CLOCK_SKEW_MS ? authenticatedAt : undefined;
}
