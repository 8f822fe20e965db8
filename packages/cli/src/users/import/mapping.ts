// What --column and --ignore-column do to a table.
import { columnKey, quoteText, type Row, type Table } from '../tables/table.ts';
import { cellText, keyword, readFlag } from './cells.ts';
import { KNOWN_KEYS } from './columns.ts';
import { isObject, itemsOf, memberOf, parseNested, parsePath, type Json, type Step } from './paths.ts';

export interface Rule {
  path: string;
  steps: [Step, ...Step[]];
  /** The key of the column that it is read as. A rule without one ignores what it finds. */
  target?: string;
  /** Whether the path was found in any file. */
  matched: boolean;
}

/** Ignore rules come last, so that they apply to what the mappings leave of a field. */
export function readRules(columns: string[] = [], ignored: string[] = []): Rule[] {
  const mappings = columns.map((mapping) => {
    const [, path, name = ''] = /^(.+)=([^=\]]+)$/.exec(mapping) ?? [];
    if (!path) throw new Error('--column takes FROM=TO, as in --column is_frozen=disabled.');
    if (KNOWN_KEYS.has(columnKey(name))) return ruleFor(path, columnKey(name));
    throw new Error(
      `--column: Gatehouse reads no column named ${quoteText(name)}. It reads id, email, username, name, role, groups, ` +
        'password_hash, must_reset_password, totp_secret, mfa_enabled, email_verified, created_at, disabled, locked_until, disabled_from, active, status and deleted.',
    );
  });
  return [...mappings, ...ignored.map((path) => ruleFor(path))];
}

function ruleFor(path: string, target?: string): Rule {
  const [first = { key: columnKey(path) }, ...rest] = parsePath(path) ?? [];
  return { path, steps: [first, ...rest], target, matched: false };
}

/** The keys that identify a header line which has none of the known columns. */
export const ruleKeys = (rules: Rule[]) => rules.flatMap(({ path, steps }) => [columnKey(path), steps[0].key]);

export function refuseUnmatched(rules: Rule[]): void {
  const rule = rules.find(({ matched }) => !matched);
  if (rule) throw new Error(`${rule.target ? '--column' : '--ignore-column'}: no file has ${quoteText(rule.path)}.`);
}

/** With `only`, it applies just the rules that start at one of those columns. */
export function applyRules(table: Table, rules: Rule[], only?: ReadonlyMap<string, unknown>): void {
  const emptied = new Set<string>();
  for (const [index, rule] of rules.entries()) {
    const [head, ...rest] = stepsIn(table, rule);
    if (!table.columns.has(head.key) || (only && !only.has(head.key))) continue;
    const whole = rest.length === 0 && !head.filter;
    // This cannot collide with a real column, because column keys have no punctuation.
    const key = `#${index}`;
    const isTest = (rest.at(-1) ?? head).filter?.key === '';
    let matched = rest.length === 0;
    for (const row of table.rows) {
      const text = cellText(table, row, head.key);
      if (!text) continue;
      const found: Json[] = whole ? [parseNested(text)] : [];
      if (whole && rule.target) row.cells.set(key, text);
      if (whole && row.nested?.includes(head.key)) row.nested.push(key);
      if (whole) continue;
      const left = take(text, head.filter, rest, found, () => (matched = true));
      row.cells.set(head.key, textOf(left));
      if (rule.target && found.length > 0) put(row, key, isTest ? [true] : found);
    }
    if (whole) emptied.add(head.key);
    if (!matched) continue;
    rule.matched = true;
    if (!rule.target) continue;
    table.columns.set(key, rule.path);
    table.mapped.set(key, rule.target);
    if (table.repeated.has(head.key)) table.repeated.add(key);
  }
  // Deleted last, so that one column can be mapped to two targets.
  for (const key of emptied) {
    table.columns.delete(key);
    for (const row of table.rows) row.cells.delete(key);
  }
}

/** A column's own name may have dots or brackets. */
function stepsIn(table: Table, { path, steps }: Rule): Rule['steps'] {
  const [, name = path, value] = /^(.+)\[=([^\]]*)\]$/.exec(path) ?? [];
  const key = columnKey(name);
  return table.columns.has(key) ? [{ key, filter: value === undefined ? undefined : { key: '', value } }] : steps;
}

/** Moves what a path leads to into `found`, and gives what is left. `reached` is told when its last name is there. */
function take(value: Json, filter: Step['filter'], rest: Step[], found: Json[], reached: () => void): Json {
  const open = parseNested(value);
  if (Array.isArray(open)) return open.map((item) => take(item, filter, rest, found, reached));
  const [step, ...further] = rest;
  if (!step) reached();
  if (open === null || (filter && !passes(open, filter))) return open;
  if (!step) return (found.push(open), null);
  if (!isObject(open)) return open;
  const members = Object.entries(open).map(([name, member]) => {
    return [name, columnKey(name) === step.key ? take(member, step.filter, further, found, reached) : member];
  });
  return Object.fromEntries(members);
}

function passes(item: Json, { key, value }: NonNullable<Step['filter']>): boolean {
  const [tested] = itemsOf(key ? memberOf(item, key) : item);
  if (tested === undefined) return false;
  if (isObject(tested)) return value === '*' && Object.keys(tested).length > 0;
  return value === '*' ? readFlag(String(tested)).value !== false : keyword(String(tested)) === keyword(value);
}

function put(row: Row, key: string, found: Json[]): void {
  const value = found.length === 1 ? (found[0] ?? null) : found;
  if (typeof value === 'object') (row.nested ??= []).push(key);
  row.cells.set(key, textOf(value));
}

function textOf(value: Json): string {
  return value !== null && typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
}
