import type { UserRow } from '@gatehouse/db';
import type { Plan } from '../users/plan.ts';

export function updateProfile(
  row: UserRow,
  { name = row.name, username = row.username }: { name?: string | null; username?: string | null },
): Plan | undefined {
  if (name === row.name && username === row.username) return undefined;
  return { set: { name, username }, events: [{ type: 'profile_changed' }] };
}

export function deleteUser(): Plan {
  return { set: 'delete', events: [{ type: 'deleted' }] };
}
