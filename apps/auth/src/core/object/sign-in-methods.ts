import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { hasSignInMethod } from '../shared/gate.ts';

export const NO_PENDING_EMAIL = { pendingEmail: null, pendingEmailStamp: null };

/**
 * The new stamps revoke the sessions and the links. A TOTP set-up or email change that the old password began is
 * dropped too.
 */
export function newPassword(passwordHash: string | null): Partial<UserRow> {
  return {
    passwordHash,
    securityStamp: crypto.randomUUID(),
    linkStamp: crypto.randomUUID(),
    pendingTotpSecret: null,
    ...NO_PENDING_EMAIL,
  };
}

/** Removes every sign-in method except this password, since whoever had the account may have added their own. */
export function onlyPassword(passwordHash: string | null): Partial<UserRow> {
  return { ...newPassword(passwordHash), passkeys: [], identities: [], usedMailedCode: false };
}

/** What `onlyPassword` removes from this row, as an audit event's details. */
export function removedSignInMethods({ passkeys, identities }: UserRow): { passkeys?: string; identities?: string } {
  return {
    ...(passkeys.length > 0 && { passkeys: 'removed' }),
    ...(identities.length > 0 && { identities: 'removed' }),
  };
}

/** Returns `set`, or throws if it would remove the account's last sign-in method. */
export function keepingSignInMethod(settings: Settings, row: UserRow, set: Partial<UserRow>): Partial<UserRow> {
  if (hasSignInMethod(settings, row) && !hasSignInMethod(settings, { ...row, ...set }))
    throw new ApiError('last_way_in');
  return set;
}
