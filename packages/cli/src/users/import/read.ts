import { readTables } from '../tables/read.ts';
import { shown, type Table, type Tables } from '../tables/table.ts';
import { layoutOf, type Layout } from './cells.ts';
import { KNOWN_KEYS } from './columns.ts';
import { ACCOUNT_KEYS, readAccounts, refuseOverlookedHashes } from './passwords.ts';
import { roleNames } from './roles.ts';
import { readRows, type OnProgress, type UserRows } from './rows.ts';
import { provenOrder, type DateOrder } from './times.ts';
import type { Reading } from './user.ts';

const ACCOUNT_TABLES = ['accounts', 'account'];

export interface ReadOptions {
  accounts?: string;
  encoding?: string;
  dateOrder?: DateOrder;
  role?: string[];
  dropSecondFactors?: boolean;
}

/** All that was understood of a file. */
export interface UserFile extends UserRows {
  description: string;
  columns: Table['columns'];
  layout: Layout;
}

export async function readUserFile(
  path: string,
  options: ReadOptions = {},
  onProgress?: OnProgress,
): Promise<UserFile> {
  const roles = roleNames(options.role ?? []);
  const tables = await readTables(path, KNOWN_KEYS, options.encoding);
  const table = pickTable(tables, ['users', 'user']);
  const layout = layoutOf(table);
  checkColumns(table, layout);

  const accountTable = options.accounts
    ? await readAccountFile(options.accounts, options.encoding)
    : besideUsers(tables, table);
  const accounts = accountTable && readAccounts(accountTable);
  refuseOverlookedHashes(table, layout, accounts);

  const reading: Reading = {
    now: new Date(),
    roles,
    accounts,
    dateOrder: options.dateOrder ?? provenOrder(timeCells(table, layout)),
    dropSecondFactors: options.dropSecondFactors ?? false,
  };
  return {
    description: tables.description,
    columns: table.columns,
    layout,
    ...readRows(table, layout, reading, onProgress),
  };
}

async function readAccountFile(path: string, encoding?: string): Promise<Table> {
  try {
    return pickTable(await readTables(path, ACCOUNT_KEYS, encoding), ACCOUNT_TABLES);
  } catch (error) {
    throw new Error(`--accounts: ${(error as Error).message}`, { cause: error });
  }
}

/** The account table of a JSON file that holds both. */
function besideUsers({ whole, named }: Tables, users: Table): Table | undefined {
  return users === whole ? undefined : ACCOUNT_TABLES.map((name) => named.get(name)).find(Boolean);
}

function pickTable({ whole, named }: Tables, names: string[]): Table {
  return [...names, 'data', 'rows', 'results'].map((name) => named.get(name)).find(Boolean) ?? whole;
}

function checkColumns(table: Table, layout: Layout): void {
  if (layout.email.length === 0 && (table.columns.size > 0 || table.rows.length > 0)) {
    const found = [...table.columns.values()].slice(0, 12).map(shown).join(', ');
    throw new Error(`The file has no column named email. It has ${found || 'no columns'}.`);
  }
  const repeated = Object.values(layout)
    .flat()
    .find((key) => table.repeated.has(key));
  if (repeated) {
    throw new Error(
      `Two columns are named ${shown(table.columns.get(repeated) ?? repeated)}. Remove the one that is not the user’s.`,
    );
  }
}

function* timeCells(table: Table, layout: Layout): Iterable<string> {
  const { createdAt, confirmedAt, barred, barredUntil, banExpires, deleted } = layout;
  for (const key of [createdAt, confirmedAt, barred, barredUntil, banExpires, deleted].flat()) {
    for (const row of table.rows) yield row.cells.get(key) ?? '';
  }
}
