import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { sql } from 'drizzle-orm';
import type { Guard, Plan } from '../../../core/shared/change.ts';
import { hasSignInMethod } from '../../../core/shared/gate.ts';
import { isEnabledAdmin, workingAdmin } from '../shared/admins.ts';

/** The advisory lock under which admins are removed. Every release has to use this same number. */
const ADMINS_LOCK = 4_741_001;

function removesAdmin(settings: Settings, row: UserRow, { set }: Plan): boolean {
  if (!isEnabledAdmin(row)) return false;
  const after = set !== 'delete' && { ...row, ...set };
  return !after || !isEnabledAdmin(after) || (hasSignInMethod(settings, row) && !hasSignInMethod(settings, after));
}

/** A change that removes an admin needs another admin who can sign in. */
export const keepLastAdmin: Guard = ({ row, plan, settings }) => {
  if (!removesAdmin(settings, row, plan)) return [];
  const holds = sql`exists (select from users as other where other.id <> ${row.id} and ${workingAdmin(settings)})`;
  return [{ holds, lock: ADMINS_LOCK, error: new ApiError('last_admin') }];
};
