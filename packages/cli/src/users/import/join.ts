import { figure } from '../counting.ts';
import { columnKey, printable, quoteText, type Row, type Table } from '../tables/table.ts';
import { cellText, layoutOf } from './cells.ts';
import { KNOWN_KEYS } from './columns.ts';
import { isObject, itemsOf, type JsonObject } from './paths.ts';

export const ACCOUNT_TABLES = ['accounts', 'account'];
const OWNER_KEYS = ['userid', 'user'];

/** A table of one of the files. */
export interface Part {
  table: Table;
  name: string;
  /** Whether it is the main table of its file, and no list beside that. */
  main: boolean;
  /** Whether it came by --accounts. */
  accounts?: boolean;
}

export function ownerKey(table: Table): string | undefined {
  return (
    [...table.mapped].find(([, target]) => target === 'userid')?.[0] ?? OWNER_KEYS.find((key) => table.columns.has(key))
  );
}

/**
 * Joins a table to the users by its column of their ids. Gives a line for the report, if some of its rows match no
 * user.
 */
export function joinToUsers(users: Table[], { table, name, main, accounts }: Part): string[] {
  const has = (key: string) => table.columns.has(key);
  const isAccounts =
    accounts ||
    ACCOUNT_TABLES.includes(columnKey(name)) ||
    has('provideraccountid') ||
    (has('providerid') && has('password'));
  const owner = ownerKey(table) ?? '';
  if (accounts && table.rows.length > 0 && !(owner && (has('password') || has('provideraccountid'))))
    throw new Error('The account table needs the column userId, and password or providerAccountId.');
  const title = isAccounts ? 'the account table' : quoteText(name);
  const broken = (main || isAccounts) && table.rows.find((row) => row.problem);
  if (broken) throw new Error(`In ${title}, ${broken.place}: ${broken.problem}`);

  // Under a name of ours, such as `role`, it would be read as that column.
  const column = isAccounts
    ? 'accounts'
    : `${name.replace(/[^\p{L}\p{N}]+/gu, '_')}${KNOWN_KEYS.has(columnKey(name)) ? '_table' : ''}`;
  // Django's natural keys name a user as ["ada"].
  const byOwner = Map.groupBy(table.rows, (row) => cellText(table, row, owner).replace(/^\["(.*)"\]$/, 'username $1'));
  const orphans = new Set(table.rows);
  for (const userTable of users) {
    const { id, username } = layoutOf(userTable);
    join(userTable, column, main && !isAccounts, (row) => {
      const text = (keys: string[]) => cellText(userTable, row, keys.find((key) => row.cells.has(key)) ?? '');
      const own = (text(id) && byOwner.get(text(id))) || byOwner.get(`username ${text(username)}`);
      own?.forEach((each) => orphans.delete(each));
      return own?.map((each) => rowAsObject(table, each));
    });
  }
  const matters = (main && !accounts) || (isAccounts && table.rows.some((row) => cellText(table, row, 'password')));
  if (orphans.size > 0 && orphans.size === table.rows.length && matters)
    throw new Error(`No ${printable(table.columns.get(owner) ?? owner)} in ${title} is the id of one of these users.`);
  const [first] = orphans;
  return first ? [`Rows of ${title} that belong to no user: ${figure(orphans.size)}, from ${first.place}`] : [];
}

/**
 * Nests another table's rows in a column of the users, where paths and the search of unmapped fields treat them like
 * any nested JSON. `byFileName` says that the column is named after a file.
 */
export function join(
  users: Table,
  name: string,
  byFileName: boolean,
  rowsOf: (user: Row) => JsonObject[] | undefined,
): void {
  const key = columnKey(name);
  users.columns.set(key, name);
  users.joined.set(key, { byFileName });
  for (const user of users.rows) {
    const rows = rowsOf(user);
    if (!rows?.length) continue;
    user.cells.set(key, JSON.stringify([...itemsOf(user.cells.get(key)).filter(isObject), ...rows]));
  }
}

export function rowAsObject(table: Table, row: Row): JsonObject {
  const object: JsonObject = {};
  for (const [key, name] of table.columns) {
    const text = cellText(table, row, key);
    if (text) object[table.mapped.get(key) ?? name] = text;
  }
  return object;
}
