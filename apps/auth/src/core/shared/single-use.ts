import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { randomToken } from '../../platform/keys/bytes.ts';

export const CHALLENGE_TTL_MS = 300_000;

/** Something that works once, and that is refused anyway after `expiresAt`. */
export interface SingleUse {
  nonce: string;
  expiresAt: number;
}

export type Spent = UserRow['spentNonces'];

export function newChallenge(): SingleUse {
  return { nonce: randomToken(16), expiresAt: Date.now() + CHALLENGE_TTL_MS };
}

/**
 * Returns the record with the value added and the expired ones dropped, or undefined if the value is used or expired.
 */
export function spend(spent: Spent, { nonce, expiresAt }: SingleUse): Spent | undefined {
  const now = Date.now();
  if (expiresAt <= now || Object.hasOwn(spent, nonce)) return undefined;
  return Object.fromEntries([...Object.entries(spent).filter(([, until]) => until > now), [nonce, expiresAt]]);
}

export function spendChallenge(spent: Spent, challenge: SingleUse): Spent {
  const after = spend(spent, challenge);
  if (!after) throw new ApiError('invalid_challenge');
  return after;
}
