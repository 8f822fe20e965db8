import type { Variables } from '@gatehouse/local';
import { columnKey, quoteText, type Row, type Table } from '../tables/table.ts';
import { cellsOf, cellText, layoutOf, type Layout } from './cells.ts';
import { Encryption } from './encryption.ts';
import { issuersIn } from './linked-accounts.ts';
import { readRules } from './mapping.ts';
import { Memberships } from './memberships.ts';
import { refuseMissingAccounts } from './passwords.ts';
import { Fields } from './paths.ts';
import { explicitRoles, roleNames } from './roles.ts';
import { UserRows, type Entry, type OnProgress } from './rows.ts';
import { openSources, type UserTable } from './sources.ts';
import { Blockers } from './unmapped/blockers.ts';
import { createUnmappedSearch } from './unmapped/search.ts';
import { firebaseHasher } from './systems/firebase.ts';
import type { Context } from './systems/system.ts';
import { inferDateOrder, readTime, type DateOrder } from './times.ts';
import { readUser, type ImportContext, type DropOptions } from './user.ts';

const BATCH_ROWS = 2000;
const SIGN_UP_TIME =
  /^(user|account|date|time)?(registered|registration|joined|signedup|signup|created?|creation|membersince)(at|on|date|time|timestamp|utc)*$/;

export interface ReadOptions extends DropOptions {
  accounts?: string;
  encoding?: string;
  dateOrder?: DateOrder;
  role?: string[];
  group?: string[];
  column?: string[];
  ignoreColumn?: string[];
  firebaseConfig?: string;
  env?: Variables;
}

/** How a table of users was read. */
export interface TableSummary {
  system?: string;
  warnings: string[];
  columns: Table['columns'];
  layout: Layout;
  /** The paths that the system's own reader accounts for. */
  understood: string[];
}

/** All that was understood of the files. */
export interface UserFile extends Pick<UserRows, 'entries' | 'leftOut' | 'problems' | 'notes'> {
  descriptions: string[];
  tables: TableSummary[];
  /** What --ignore-column named. */
  ignoredPaths: string[];
  /** A sentence for each unmapped field that may affect security. Any of them stops the import. */
  blockers: string[];
  encryption: Encryption;
}

/** Files whose rows are read as they are asked for, so that Postgres can take in some users while the next are checked. */
export interface OpenFiles {
  batches: Iterable<Entry[]>;
  /** Reads whatever rows are left. */
  finish(): UserFile;
}

export async function openUserFiles(
  paths: string[],
  options: ReadOptions = {},
  onProgress?: OnProgress,
): Promise<OpenFiles> {
  const { env = process.env, role = [], ignoreColumn: ignoredPaths = [] } = options;
  const encryption = new Encryption(env);
  const importContext: ImportContext = {
    ...options,
    now: new Date(),
    roles: roleNames(role),
    memberships: new Memberships(explicitRoles(role), options.group ?? []),
    issuers: issuersIn(env),
    encryption,
  };
  const firebaseHash = await firebaseHasher(options.firebaseConfig, encryption, options.dropUnusableHashes ?? false);
  const { descriptions, users, others } = await openSources(paths, readRules(options.column, ignoredPaths), options);

  const [rows, blockers] = [new UserRows(), new Blockers()];
  const total = users.reduce((sum, { table }) => sum + table.rows.length, 0);
  const readers = users.map((each) => tableReader(each, importContext, { others, firebaseHash }, rows, blockers));

  function* readBatches(): Generator<Entry[]> {
    let [done, given] = [0, 0];
    for (const { table, readRow } of readers) {
      // Each row is released once it is read, so that a large file is not held twice.
      table.rows.reverse();
      for (let row; (row = table.rows.pop());) {
        readRow(row);
        if (++done % BATCH_ROWS > 0 && done < total) continue;
        onProgress?.(done, total);
        yield rows.entries.slice(given, (given = rows.entries.length));
      }
    }
  }

  const batches = readBatches();
  const tables = readers.map(({ how }) => how);
  const { entries, leftOut, problems, notes } = rows;
  return {
    batches,
    finish() {
      Array.from(batches);
      return {
        descriptions,
        tables,
        ignoredPaths,
        entries,
        leftOut,
        problems,
        notes,
        blockers: blockers.describe(others),
        encryption,
      };
    },
  };
}

function tableReader(
  { table, system }: UserTable,
  common: ImportContext,
  context: Context,
  rows: UserRows,
  blockers: Blockers,
) {
  const understood = system?.reads(table) ?? [];
  const layout = layoutOf(table, understood.map(columnKey));
  checkColumns(table, layout, understood);
  if (!system) refuseMissingAccounts(table, layout);
  if (layout.createdAt.length === 0) layout.createdAt = findSignUpTime(table, common.dateOrder);

  const importContext = { ...common, dateOrder: common.dateOrder ?? inferDateOrder(timeCells(table, layout)) };
  const warnings = system?.warnings?.(table, context) ?? [];
  const readOwnShapes = system?.reader(table, context);
  const search = createUnmappedSearch(table, layout, understood, importContext, blockers);
  const readRow = (row: Row) =>
    rows.add(row, () => {
      const cells = cellsOf(table, layout, row);
      const systemData = readOwnShapes?.(Fields.ofRow(table, row)) ?? {};
      const result = readUser(cells, systemData, importContext);
      if (typeof result !== 'string') cells.notes.push(...search(row, result, systemData.links !== undefined));
      return { cells, result };
    });
  const how: TableSummary = { system: system?.name, warnings, columns: table.columns, layout, understood };
  return { table, how, readRow };
}

/** A column whose name only suggests the time of sign-up counts if all of it is times. */
function findSignUpTime(table: Table, order?: DateOrder): string[] {
  const isTime = (text: string) => !text || readTime(text, order).problem === undefined;
  const candidates = [...table.columns.keys()].filter((key) => SIGN_UP_TIME.test(key) && !table.repeated.has(key));
  return candidates.filter((key) => table.rows.every((row) => isTime(cellText(table, row, key)))).slice(0, 1);
}

function checkColumns(table: Table, layout: Layout, understood: string[]): void {
  // Where no user of a known system has an email address, its JSON has no such key.
  if (layout.email.length === 0 && understood.length === 0 && (table.columns.size > 0 || table.rows.length > 0)) {
    const found = [...table.columns.values()].slice(0, 12).map(quoteText).join(', ');
    throw new Error(
      `The file has no column named email. It has ${found || 'no columns'}. Name the one with the addresses, as in --column login=email.`,
    );
  }
  const repeated = [...Object.values(layout).flat(), ...understood.map(columnKey)].find((key) =>
    table.repeated.has(key),
  );
  if (repeated) {
    throw new Error(
      `Two columns are named ${quoteText(table.columns.get(repeated) ?? repeated)}. Remove the one that is not the user’s.`,
    );
  }
}

function* timeCells(table: Table, layout: Layout): Iterable<string> {
  const { createdAt, confirmedAt, blocked, blockedUntil, blockedFrom, banExpires, deleted } = layout;
  for (const key of [createdAt, confirmedAt, blocked, blockedUntil, blockedFrom, banExpires, deleted].flat()) {
    for (const row of table.rows) yield row.cells.get(key) ?? '';
  }
}
