import type { User } from '@gatehouse/token';
import { count } from '#lib/labels.ts';

/** A user's second factors in words, or an empty text. */
export function factorsOf({ totp, passkeys }: User): string {
  return [totp && 'Authenticator', passkeys > 0 && count(passkeys, 'passkey')].filter(Boolean).join(', ');
}
