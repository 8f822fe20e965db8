import { columnKey, type Table } from '../../tables/table.ts';
import { readFlag } from '../cells.ts';
import type { Hash } from '../hash-forms.ts';
import type { LinkedAccount } from '../linked-accounts.ts';
import { Fields, isObject, type Json } from '../paths.ts';

/** What a system's own format says about a user, beyond the columns that any table may have. */
export interface SystemData {
  hashes?: Hash[];
  mustReset?: boolean;
  confirmed?: boolean;
  /** In base32, for six digits from SHA-1 every 30 seconds. */
  totpSecrets?: string[];
  /** The kinds of the second factors that cannot be imported. */
  otherFactors?: string[];
  links?: LinkedAccount[];
  /** Roles and groups, under their old names. */
  groups?: string[];
  /** What else the report has to say of this user. */
  notes?: string[];
  problems?: string[];
  isService?: boolean;
}

/** Makes the stored form of one of Firebase's hashes. */
export type FirebaseHasher = (hash: string, salt: string) => Hash;

export interface Context {
  /** The lists in the files that belong to no user, by name. */
  others: ReadonlyMap<string, Table>;
  firebaseHash: FirebaseHasher;
}

/** A system whose export is recognised by its shape. */
export interface System {
  name: string;
  recognises(table: Table): boolean;
  /** Maps its column names to Gatehouse's. */
  renames?: Record<string, string>;
  /** The paths that its reader accounts for. All else is read as in any table, or searched as an unmapped field. */
  reads(table: Table): string[];
  reader(table: Table, context: Context): (user: Fields) => SystemData;
  /** What its export does not say, and the operator has to know. */
  warnings?(table: Table, context: Context): string[];
}

export const hasColumns = (table: Table, ...names: string[]) =>
  names.every((name) => table.columns.has(columnKey(name)));

export const isTrue = (text: string) => readFlag(text).value === true;

/** The operator's --column mappings take precedence. */
export function renameColumns(table: Table, { renames = {} }: System): void {
  for (const [name, ours] of Object.entries(renames)) {
    const [key, target] = [columnKey(name), columnKey(ours)];
    if (table.columns.has(key) && ![...table.mapped.values()].includes(target)) table.mapped.set(key, target);
  }
}

/** The roles and groups in an object that only the old system's server could write. */
export const groupPaths = (root: string) => ['role', 'roles', 'groups'].map((name) => `${root}.${name}`);

/** Names in lists, or joined by commas. An object counts by its name. */
export function namesAt(user: Fields, paths: string[]): string[] {
  const values: Json[] = [];
  for (const path of paths) values.push(...user.values(path));
  const names = values.map((value) => (isObject(value) ? Fields.of(value).text('name') : value));
  return names
    .join()
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}
