import type { Parsed } from '@gatehouse/rules';
import { columnKey, type Table } from '../tables/table.ts';
import { readFlag, readJsonCell, type Cells, type Layout } from './cells.ts';
import { readHash, type Hash } from './hash-forms.ts';
import type { SystemData } from './systems/system.ts';

const DROP_HINT = 'Add --drop-unusable-hashes, and such users reset their passwords.';

export interface Password {
  hash: string | null;
  /** Whether the row's password was found, even if it is not imported. */
  found: boolean;
}

/** The user's hash, whether it is in a column, among their accounts or in a system's own shape. */
export function readPassword(cells: Cells, systemData: SystemData, dropUnusable = false): Password {
  let found = false;
  const usable = ({ value, problem }: Hash): Parsed<string[]> => {
    if (value !== null) found = true;
    if (problem === undefined) return { value: value ? [value] : [] };
    if (!dropUnusable) return { problem: `${problem} ${DROP_HINT}` };
    cells.notes.push('Password hash dropped');
    return { value: [] };
  };
  const inAccounts = cells.all('accounts', readAccountPasswords).flat().map(readHash);
  const hashes = new Set(cells.all('hash', (text) => usable(readHash(text))).flat());
  for (const { value = [], problem } of [...inAccounts, ...(systemData.hashes ?? [])].map(usable)) {
    if (problem) cells.problems.push(problem);
    value.forEach((hash) => hashes.add(hash));
  }
  if (hashes.size > 1) cells.problems.push('This user has several password hashes. Keep the one that is in use.');

  // Whoever set a temporary password knows it, and nothing here would make the user change it.
  const mustReset = hashes.size > 0 && (systemData.mustReset || cells.all('mustReset', readFlag).includes(true));
  if (mustReset) cells.notes.push('Had to change their password, so it is dropped');
  return { hash: mustReset ? null : ([...hashes][0] ?? null), found };
}

/** Better Auth keeps hashes in its account table, a row for each sign-in method. */
function readAccountPasswords(text: string): Parsed<string[]> {
  // Elsewhere `account` may be a plain name or number.
  const accounts = /^[[{]/.test(text) ? readJsonCell(text) : { value: [] };
  if (accounts.problem !== undefined) return accounts;
  const passwords = [accounts.value].flat().flatMap((account) => {
    const fields = new Map(Object.entries(Object(account)).map(([name, value]) => [columnKey(name), value]));
    const [password, provider] = [fields.get('password'), fields.get('providerid')];
    return password && (!provider || provider === 'credential') ? String(password) : [];
  });
  return { value: passwords };
}

/** An import changes no account, so passwords that a first one overlooked could not be added by a second. */
export function refuseMissingAccounts(table: Table, layout: Layout): void {
  if (
    layout.hash.length + layout.accounts.length > 0 ||
    !table.columns.has('emailverified') ||
    !table.columns.has('image')
  )
    return;
  throw new Error(
    'This looks like Better Auth’s user table, which holds no passwords. Export its account table too, and add --accounts FILE.',
  );
}
