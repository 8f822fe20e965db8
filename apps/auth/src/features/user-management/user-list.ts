import { foldedName, groupMembers, keyset, nameNeedsFolding, searchText, users, type UserRow } from '@gatehouse/db';
import { pagingFields } from '@gatehouse/http';
import { normalizeEmail } from '@gatehouse/rules';
import { and, desc, eq, getTableColumns, inArray, or, sql, type SQL } from 'drizzle-orm';
import * as z from 'zod';
import * as fields from '../../platform/http/fields.ts';
import type { Runtime } from '../../platform/runtime.ts';

export const userFilter = z.object({
  ...pagingFields,
  q: fields.searchText.optional(),
  role: fields.role.optional(),
  group: fields.group.optional(),
  status: z.enum(['active', 'disabled', 'unconfirmed'], 'It must be active, disabled or unconfirmed.').optional(),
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
  { cursor, q, role, group, status }: z.output<typeof userFilter>,
  count: number,
): Promise<UserRow[]> {
  const db = await runtime.database();
  const { order, after } = keyset(users, 'newest', cursor);
  const roleAndStatus = and(role && eq(users.role, role), status && STATUSES[status]);
  if (group && !q) {
    // The side table has a group in the list's order, so a page costs the same for a rare group and a common one.
    const members = keyset(groupMembers, 'newest', cursor);
    return db
      .select(getTableColumns(users))
      .from(groupMembers)
      .innerJoin(users, eq(users.id, groupMembers.id))
      .where(and(eq(groupMembers.name, group), members.after, roleAndStatus))
      .orderBy(...members.order)
      .limit(count);
  }

  const membersOf = (name: string) =>
    db.select({ id: groupMembers.id }).from(groupMembers).where(eq(groupMembers.name, name));
  const filter = and(after, roleAndStatus, group ? inArray(users.id, membersOf(group)) : undefined);
  const select = (match: SQL | undefined, by = order) =>
    db
      .select()
      .from(users)
      .where(and(filter, match))
      .orderBy(...by);
  if (!q) return select(undefined).limit(count);

  // An international domain is stored in punycode.
  const spellings = [...new Set([q, normalizeEmail(q).value ?? q])];
  if (spellings.some((text) => /[a-z\d]{3}/i.test(text))) return select(or(...spellings.map(like))).limit(count);

  // With no trigram, as in "zz" or "иван", the planner cannot tell a common term from a rare one. A common one fills
  // the page from the newest rows, and for a rare one the index of letters and pairs is quick.
  const contains = matching((text) => sql`strpos(${text}, search_fold(${q})) > 0`);
  const newest = select(undefined).limit(SCANNED).as('users');
  const found = await db
    .select()
    .from(newest)
    .where(contains)
    .orderBy(...order)
    .limit(count);
  if (found.length === count) return found;
  // The added zero keeps the planner from walking the index on created_at instead.
  const sorted = [sql`${users.createdAt} + interval '0' desc`, desc(users.id)];
  const hasParts = matching((text) => sql`search_parts(${text}) @> search_parts(search_fold(${q}))`);
  return select(and(hasParts, contains), sorted).limit(count);
}

/** Applies `test` to the two indexed texts: all fields in lower case, and the folded name where that differs. */
function matching(test: (text: SQL) => SQL): SQL | undefined {
  return or(test(searchText()), and(nameNeedsFolding(), test(foldedName())));
}

function like(term: string): SQL | undefined {
  // Escaped after folding, which turns a full-width per cent sign into a wildcard.
  const literal = sql`regexp_replace(search_fold(${term}), '[\\\\%_]', '\\\\\\&', 'g')`;
  return matching((text) => sql`${text} like '%' || ${literal} || '%'`);
}
