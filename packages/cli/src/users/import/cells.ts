import { trim } from '@gatehouse/http/text';
import type { Parsed } from '@gatehouse/rules';
import type * as z from 'zod';
import { unguardFormula } from '../export/format.ts';
import { printable, quoteText, type Row, type Table } from '../tables/table.ts';
import { COLUMNS, type Field } from './columns.ts';

/** How psql, MySQL and Supabase's dashboard write a missing value. */
const NULL_WORDS = new Set(['NULL', 'null', '\\N']);

const NESTING_KEYS = [
  COLUMNS.metadata,
  COLUMNS.accounts,
  COLUMNS.recoveryCodes,
  COLUMNS.passkeys,
  COLUMNS.identities,
  COLUMNS.groups,
  COLUMNS.locale,
].flat();
/** For these fields every matching column is read. For any other field, a mapped column hides the rest. */
const CUMULATIVE: Field[] = [
  'hash',
  'mustReset',
  'blocked',
  'blockedUntil',
  'blockedFrom',
  'allowed',
  'status',
  'deleted',
  'secondFactor',
  'totpSecret',
  'groups',
];
const NOT_PLAIN = {
  problem:
    'This has to be one value, not a list or an object. Read its parts with --column NAME.PART=…, and waive the rest with --ignore-column NAME.',
};

/** Reads one row by field. What cannot be read is added to `problems`, so that a row names all of its faults. */
export interface Cells {
  /** Whether Gatehouse exported the row. */
  ours: boolean;
  problems: string[];
  /** What the report has to say of this user, each as the label of a line. */
  notes: string[];
  /** The text of the field's first column, or '' if it has none. */
  text(field: Field): string;
  /** Reads the field's first column, unless it is blank. */
  first<T>(field: Field, read: (text: string) => Parsed<T>): T | undefined;
  /** Reads each of the field's columns that is not blank. */
  all<T>(field: Field, read: (text: string, key: string) => Parsed<T>): T[];
}

/** The keys of the columns that a table has for each field. */
export type Layout = Record<Field, string[]>;

/** `taken` are the keys of columns that something else reads. */
export function layoutOf(table: Table, taken: string[] = []): Layout {
  const present = (field: Field, keys: string[]) => {
    const mapped = [...table.mapped].flatMap(([key, target]) => (keys.includes(target) ? key : []));
    if (mapped.length > 0 && !CUMULATIVE.includes(field)) return mapped;
    return [...mapped, ...keys.filter((key) => table.columns.has(key) && !taken.includes(key))];
  };
  const fields = Object.entries(COLUMNS).map(([field, keys]) => [field, present(field as Field, keys)]);
  const layout = Object.fromEntries(fields) as Layout;
  // In a join with Better Auth's account table, `id` may be the account's.
  const isJoin = table.columns.has('providerid') && table.columns.has('userid');
  if (isJoin && !table.mapped.has(layout.id[0] ?? '')) layout.id = ['userid'];
  // Supabase has `identities` too, which name no issuer.
  if (layout.version.length === 0) layout.identities = layout.usedMailedCode = [];
  // Every row of a CSV file has every column, so there the first hides the others. JSON objects can differ.
  if (table.format === 'csv')
    for (const field of ['id', 'email', 'createdAt', 'confirmedAt'] as const) layout[field].splice(1);
  return layout;
}

export function cellText(table: Table, row: Row, key: string, ours = false): string {
  const text = trim(row.cells.get(key) ?? '');
  if (table.format === 'json') return text;
  if (ours) return unguardFormula(text);
  return NULL_WORDS.has(text) ? '' : text;
}

export function cellsOf(table: Table, layout: Layout, row: Row): Cells {
  const ours = layout.version.some((key) => cellText(table, row, key));
  const problems: string[] = [];

  function readKey<T>(key: string, read: (text: string, key: string) => Parsed<T>): T | undefined {
    const text = cellText(table, row, key, ours);
    if (!text) return undefined;
    const parsed =
      row.nested?.includes(key) && !NESTING_KEYS.includes(table.mapped.get(key) ?? key) ? NOT_PLAIN : read(text, key);
    if (parsed.problem === undefined) return parsed.value;
    const value = isSecret(key, layout) ? '' : ` ${quoteText(text.replace(/\n\s+/g, ' '))}`;
    problems.push(`${printable(table.columns.get(key) ?? key)}${value}: ${parsed.problem}`);
    return undefined;
  }

  const firstKey = (field: Field) => layout[field].find((key) => row.cells.has(key));
  return {
    ours,
    problems,
    notes: [],
    text: (field) => cellText(table, row, firstKey(field) ?? '', ours),
    first(field, read) {
      const key = firstKey(field);
      return key === undefined ? undefined : readKey(key, read);
    },
    all: (field, read) => layout[field].map((key) => readKey(key, read)).filter((value) => value !== undefined),
  };
}

/** A refused hash may well be a password in the clear, so no message repeats these. */
function isSecret(key: string, layout: Layout): boolean {
  return [layout.hash, layout.accounts, layout.totpSecret, layout.recoveryCodes].some((keys) => keys.includes(key));
}

/** A keyword or number in one spelling: lower case, normal width, and 1 for 1.0. */
export function keyword(text: string): string {
  if (/^(?:[a-z][a-z\d_-]*|\d?)$/.test(text)) return text;
  return trim(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^\d+(\.\d+)?(e[+-]\d+)?$/, (number) => String(Number(number)));
}

export function readFlag(text: string): Parsed<boolean> {
  const word = keyword(text);
  if (['true', 't', 'yes', 'y', '1'].includes(word)) return { value: true };
  if (['false', 'f', 'no', 'n', '0'].includes(word)) return { value: false };
  return { problem: 'Write true or false.' };
}

export function readJsonCell(text: string): Parsed<unknown> {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return { problem: 'This is not valid JSON.' };
  }
}

export const DAMAGED = { problem: 'This is not as Gatehouse exported it.' };

/** A list in a row that Gatehouse exported. */
export function readList<T>(text: string, schema: z.ZodType<T>): Parsed<T> {
  const list = schema.safeParse(readJsonCell(text).value);
  return list.success ? { value: list.data } : DAMAGED;
}
