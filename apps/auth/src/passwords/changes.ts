import type { UserRow } from '@gatehouse/db';
import { confirmation, NO_PENDING_EMAIL } from '../addresses/changes.ts';
import type { Plan } from '../users/plan.ts';

/** The new stamps end the sessions and the links. What the old password had begun is dropped with them. */
function newPassword(passwordHash: string): Partial<UserRow> {
  return {
    passwordHash,
    passwordStamp: crypto.randomUUID(),
    linkStamp: crypto.randomUUID(),
    pendingTotpSecret: null,
    ...NO_PENDING_EMAIL,
  };
}

/** The link proves the address. Passkeys go, since whoever had the account may have added one. TOTP stays. */
export function resetPassword(row: UserRow, passwordHash: string): Plan {
  const { set, usernameIfFree } = confirmation(row);
  const hadPasskeys = row.passkeys.length > 0;
  return {
    set: { ...set, ...newPassword(passwordHash), passkeys: [] },
    usernameIfFree,
    events: [{ type: 'password_reset', details: hadPasskeys ? { passkeys: 'removed' } : {} }],
    mail: [{ kind: hadPasskeys ? 'password_reset_without_passkeys' : 'password_reset', address: row.email }],
  };
}

export function changePassword(row: UserRow, passwordHash: string): Plan {
  return {
    set: newPassword(passwordHash),
    spareSession: true,
    events: [{ type: 'password_changed' }],
    mail: [{ kind: 'password_changed', address: row.email }],
  };
}

/** The same password under our hash. The stamp stays, and the authority's stamp keeps it off a newer password. */
export function rehashPassword(_row: UserRow, passwordHash: string): Plan {
  return { set: { passwordHash } };
}
