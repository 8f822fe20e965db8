import type { User } from '@gatehouse/token';
import { count, STATUS_NAMES } from '#lib/labels.ts';

export function statusOf({ disabled, confirmed }: User): { text: string; tone: string } {
  if (disabled) return { text: STATUS_NAMES.disabled, tone: 'danger' };
  return confirmed
    ? { text: STATUS_NAMES.active, tone: 'success' }
    : { text: STATUS_NAMES.unconfirmed, tone: 'warning' };
}

/** A user's second factors in words, or an empty text. */
export function factorsOf({ totp, passkeys }: User): string {
  return [totp && 'Authenticator', passkeys > 0 && count(passkeys, 'passkey')].filter(Boolean).join(', ');
}
