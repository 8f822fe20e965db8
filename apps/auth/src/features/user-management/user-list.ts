import {
  groupMembers,
  hasTrigram,
  keyset,
  searchWords,
  userContains,
  userHasParts,
  userIsLike,
  users,
  type UserRow,
} from '@gatehouse/db';
import { pagingFields } from '@gatehouse/http';
import { normalizeEmail } from '@gatehouse/rules';
import { and, desc, eq, getTableColumns, inArray, isNotNull, isNull, or, sql, type SQL } from 'drizzle-orm';
import * as z from 'zod';
import * as fields from '../../platform/http/fields.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { hadEmail } from '../email-addresses/index.ts';

export const userFilter = z.object({
  ...pagingFields,
  q: fields.searchText.optional(),
  email: fields.email.optional().describe('The user’s present email address, exactly.'),
  role: fields.role.optional(),
  group: fields.group.optional(),
  status: z.enum(['active', 'disabled', 'unconfirmed'], 'It must be active, disabled or unconfirmed.').optional(),
  confirmed: z.enum(['true', 'false'], 'It must be true or false.').optional(),
});

const STATUSES = {
  active: sql`not ${users.disabled}`,
  disabled: sql`${users.disabled}`,
  unconfirmed: sql`${users.confirmedAt} is null`,
};

/** How many of the newest users are read in order before a short term goes to its index. */
const SCANNED = 5000;

/** The first `count` users that pass the filter, newest first. */
export async function listUsers(
  runtime: Runtime,
  { cursor, q, email, role, group, status, confirmed }: z.output<typeof userFilter>,
  count: number,
): Promise<UserRow[]> {
  const db = await runtime.database();
  const { order, after } = keyset(users, 'newest', cursor);
  const ofColumns = and(
    email ? eq(users.email, email) : undefined,
    role && eq(users.role, role),
    status && STATUSES[status],
    confirmed && (confirmed === 'true' ? isNotNull : isNull)(users.confirmedAt),
  );
  if (group && !q) {
    // The side table has a group in the list's order, so a page costs the same for a rare group and a common one.
    const members = keyset(groupMembers, 'newest', cursor);
    return db
      .select(getTableColumns(users))
      .from(groupMembers)
      .innerJoin(users, eq(users.id, groupMembers.id))
      .where(and(eq(groupMembers.name, group), members.after, ofColumns))
      .orderBy(...members.order)
      .limit(count);
  }

  const membersOf = (name: string) =>
    db.select({ id: groupMembers.id }).from(groupMembers).where(eq(groupMembers.name, name));
  const filter = and(after, ofColumns, group ? inArray(users.id, membersOf(group)) : undefined);
  const select = (match: SQL | undefined, by = order) =>
    db
      .select()
      .from(users)
      .where(and(filter, match))
      .orderBy(...by);
  if (!q) return select(undefined).limit(count);

  // An international domain is stored in punycode.
  const address = normalizeEmail(q).value;
  if (address)
    return select(or(...[...new Set([q, address])].map(userIsLike), hadEmail(runtime.settings, address))).limit(count);

  const words = searchWords(q);
  if (words.some(hasTrigram))
    return select(and(...words.map((word) => (hasTrigram(word) ? userIsLike(word) : userContains(word))))).limit(count);

  // With no trigram, as in "zz" or "иван", the planner cannot tell a common term from a rare one. A common one fills
  // the page from the newest rows, and for a rare one the index of letters and pairs is quick.
  const containsAll = and(...words.map(userContains));
  const newest = select(undefined).limit(SCANNED).as('users');
  const found = await db
    .select()
    .from(newest)
    .where(containsAll)
    .orderBy(...order)
    .limit(count);
  if (found.length === count) return found;
  // The added zero keeps the planner from walking the index on created_at instead.
  const sorted = [sql`${users.createdAt} + interval '0' desc`, desc(users.id)];
  return select(and(...words.map(userHasParts), containsAll), sorted).limit(count);
}
