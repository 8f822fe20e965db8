import type { LinkPurpose, UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import type { Plan } from '../users/plan.ts';

export const NO_PENDING_EMAIL = { pendingEmail: null, pendingEmailStamp: null };

/** What proving an address does: it is confirmed, and a username that was asked for at sign-up is claimed. */
export function confirmation(row: UserRow): { set: Partial<UserRow>; usernameIfFree?: string } {
  return {
    set: { confirmedAt: row.confirmedAt ?? new Date(), pendingUsername: null },
    usernameIfFree: row.username ? undefined : (row.pendingUsername ?? undefined),
  };
}

export function requestEmailChange(row: UserRow, email: string): Plan {
  if (email === row.email) throw invalid('email', 'This is your address already.');
  // Asking again for the same address leaves its link alive. Any other request kills it for good.
  const stamp = (email === row.pendingEmail && row.pendingEmailStamp) || crypto.randomUUID();
  return {
    set: { pendingEmail: email, pendingEmailStamp: stamp },
    events: [{ type: 'email_change_requested' }],
    mail: [
      { kind: 'email_change', address: email, userId: row.id, stamp },
      { kind: 'email_change_notice', address: row.email, newAddress: email },
    ],
  };
}

export function confirmEmail(row: UserRow, purpose: LinkPurpose): Plan {
  const { set, usernameIfFree } = confirmation(row);
  if (purpose === 'confirm') return { set, usernameIfFree, events: [{ type: 'email_confirmed' }] };
  if (!row.pendingEmail) throw new ApiError('invalid_link');
  return {
    set: { ...set, email: row.pendingEmail, linkStamp: crypto.randomUUID(), ...NO_PENDING_EMAIL },
    usernameIfFree,
    events: [{ type: 'email_changed' }],
  };
}
