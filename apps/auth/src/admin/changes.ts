import type { UserRow } from '@gatehouse/db';
import type { Role } from '@gatehouse/token';
import type { Happening } from '../audit/events.ts';
import { withoutTotp } from '../totp/changes.ts';
import type { Plan } from '../users/plan.ts';

export function setAccess(
  row: UserRow,
  { role = row.role, disabled = row.disabled }: { role?: Role; disabled?: boolean },
): Plan | undefined {
  const events: Happening[] = [];
  if (role !== row.role) events.push({ type: 'role_changed', details: { from: row.role, to: role } });
  if (disabled !== row.disabled) events.push({ type: disabled ? 'disabled' : 'enabled' });
  if (events.length === 0) return undefined;
  // With a new stamp, a sign-in or challenge from before stays dead when the account is enabled again.
  const passwordStamp = disabled && !row.disabled ? crypto.randomUUID() : row.passwordStamp;
  return { set: { role, disabled, passwordStamp }, events };
}

export function removeFactors(row: UserRow): Plan {
  return {
    // The password stays. The new stamp ends what whoever has the lost device may hold.
    set: { ...withoutTotp(row), passkeys: [], passwordStamp: crypto.randomUUID() },
    reason: 'factors_removed',
    events: [{ type: 'factors_removed' }],
    mail: [{ kind: 'factors_removed', address: row.email }],
  };
}
