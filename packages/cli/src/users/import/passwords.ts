import { parseHash, type Verdict } from '@gatehouse/rules';
import { columnKey, shown, type Table } from '../tables/table.ts';
import { cellsOf, cellText, readJsonCell, type Cells, type Layout } from './cells.ts';

/** Better Auth's hashes by user id. It keeps them in its account table, a row for each way to sign in. */
export type AccountHashes = Map<string, string[]>;

export const ACCOUNT_KEYS: ReadonlySet<string> = new Set(['userid', 'providerid', 'password']);

export function readAccounts(table: Table): AccountHashes {
  if (table.rows.length > 0 && !(table.columns.has('userid') && table.columns.has('password'))) {
    throw new Error('The account table needs the columns userId and password.');
  }
  const hashes: AccountHashes = new Map();
  for (const row of table.rows) {
    if (row.problem) throw new Error(`The account table, ${row.place}: ${row.problem}`);
    const [userId = '', provider = '', hash] = [...ACCOUNT_KEYS].map((key) => cellText(table, row, key));
    if (hash && isCredential(provider)) hashes.set(userId, [...(hashes.get(userId) ?? []), hash]);
  }
  return hashes;
}

function isCredential(provider: unknown): boolean {
  return !provider || provider === 'credential';
}

/** The user's hash, whether it is in a column, among nested accounts or in the account table. */
export function readPasswordHash(cells: Cells, accounts?: AccountHashes): string | null {
  const hashes = new Set([...cells.all('hash', checkHash), ...cells.all('accounts', readNestedHashes).flat()]);
  for (const hash of accounts?.get(cells.text('id')) ?? []) {
    const { problem } = parseHash(hash);
    if (problem) cells.problems.push(`In the account table: ${problem}`);
    hashes.add(hash);
  }
  if (hashes.size > 1) cells.problems.push('This user has several password hashes. Keep the one that is in use.');
  return [...hashes][0] ?? null;
}

function checkHash(hash: string): Verdict<string> {
  const { problem } = parseHash(hash);
  return problem ? { problem } : { value: hash };
}

function readNestedHashes(text: string): Verdict<string[]> {
  // Elsewhere `account` may be a plain name or number.
  const accounts = /^[[{]/.test(text) ? readJsonCell(text) : { value: [] };
  if (accounts.problem !== undefined) return accounts;
  const hashes: string[] = [];
  for (const account of [accounts.value].flat()) {
    const fields = new Map(Object.entries(Object(account)).map(([name, value]) => [columnKey(name), value]));
    if (!fields.get('password') || !isCredential(fields.get('providerid'))) continue;
    const hash = checkHash(String(fields.get('password')));
    if (hash.problem !== undefined) return hash;
    hashes.push(hash.value);
  }
  return { value: hashes };
}

/** An import changes no account, so passwords that a first one overlooked could not be added by a second. */
export function refuseOverlookedHashes(table: Table, layout: Layout, accounts?: AccountHashes): void {
  if (accounts) {
    const belongs = table.rows.some((row) => accounts.has(cellsOf(table, layout, row).text('id')));
    if (belongs || accounts.size === 0) return;
    throw new Error('No userId in the account table is the id of one of these users.');
  }
  if (layout.hash.length > 0) return;
  for (const row of table.rows) {
    const key = [...row.cells].find(([, text]) => parseHash(text).value)?.[0];
    if (key)
      throw new Error(
        `If ${shown(table.columns.get(key) ?? key)} holds the password hashes, rename it to password_hash.`,
      );
  }
  if (layout.accounts.length === 0 && table.columns.has('emailverified') && table.columns.has('image')) {
    throw new Error(
      'This looks like Better Auth’s user table, which holds no passwords. Export its account table too, and add --accounts FILE.',
    );
  }
}
