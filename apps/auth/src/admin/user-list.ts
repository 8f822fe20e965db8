import { keyset, searchText, users, type UserRow } from '@gatehouse/db';
import { pagingFields } from '@gatehouse/http';
import { normalizeEmail } from '@gatehouse/rules';
import { and, eq, or, sql, type SQL } from 'drizzle-orm';
import * as z from 'zod';
import * as fields from '../api/fields.ts';
import type { Runtime } from '../runtime.ts';

export const userFilter = z.object({
  ...pagingFields,
  q: fields.searchText.optional(),
  role: fields.role.optional(),
  status: z.enum(['active', 'disabled', 'unconfirmed'], 'It must be active, disabled or unconfirmed.').optional(),
});

const STATUSES = {
  active: sql`not ${users.disabled}`,
  disabled: sql`${users.disabled}`,
  unconfirmed: sql`${users.confirmedAt} is null`,
};

/** The first `count` users that pass the filter, newest first. */
export function listUsers(
  { db }: Runtime,
  { cursor, q, role, status }: z.output<typeof userFilter>,
  count: number,
): Promise<UserRow[]> {
  const { order, after } = keyset(users, 'newest', cursor);
  const where = and(after, q ? matches(q) : undefined, role && eq(users.role, role), status && STATUSES[status]);
  return db
    .select()
    .from(users)
    .where(where)
    .orderBy(...order)
    .limit(count);
}

function matches(q: string): SQL | undefined {
  // An international domain is stored in punycode.
  const spellings = new Set([q, normalizeEmail(q).value ?? q]);
  const patterns = [...spellings].map((text) => `%${text.replace(/[\\%_]/g, '\\$&')}%`);
  return or(...patterns.map((pattern) => sql`${searchText()} like lower(${pattern} collate pg_c_utf8)`));
}
