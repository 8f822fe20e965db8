// Searches the fields that an import does not read for locks, second factors and passwords that would be lost.
import { columnKey, printable, type Row, type Table } from '../../tables/table.ts';
import type { PortableUser } from '../../export/format.ts';
import { cellText, readFlag, type Layout } from '../cells.ts';
import type { ParsedUser, ImportContext } from '../user.ts';
import { FACTOR_DROPPED } from '../factors.ts';
import { isObject, memberOf, parseNested, type Json, type JsonObject } from '../paths.ts';
import type { Blockers } from './blockers.ts';
import { Field } from './field.ts';
import { detectFactor, detectLock, detectMustChange, noteOn, detectPassword, Value, type Finding } from './detect.ts';

const SWITCHES = ['enabled', 'isenabled', 'active', 'isactive', 'confirmed', 'verified'];
const PAIR_NAMES = ['name', 'key', 'metakey'];
const MAX_DEPTH = 64;

const stemOf = (name: string) => /ban|b?lock|susp|disab|deact|delet/.exec(name)?.[0];

interface Search {
  user: PortableUser;
  /** Whether a password would be lost. */
  lacksPassword: boolean;
  findings: Finding[];
  notes: string[];
  /** What the row's switches for a second factor say. */
  switches: boolean[];
  /** The objects that hold something that expires, such as a token. The row itself is undefined. */
  expiringObjects: (Field | undefined)[];
}

/**
 * Gives a function that searches a row, adds what it finds to `blockers`, and gives the row's notes. `understood` has
 * the paths that a system's reader accounts for.
 */
export function createUnmappedSearch(
  table: Table,
  layout: Layout,
  understood: string[],
  { now, dropSecondFactors }: ImportContext,
  blockers: Blockers,
) {
  const skipped = new Set(understood.map(columnKey));
  // These are read only in part.
  const partial = [...layout.metadata, ...layout.accounts, ...layout.state, ...layout.groups];
  const read = new Set(
    Object.values(layout)
      .flat()
      .filter((key) => !partial.includes(key)),
  );
  const columns = [...table.columns]
    .filter(([key]) => !read.has(key) && !skipped.has(key))
    .map(([key, name]) => ({ key, field: columnField(name, table.joined.get(key)) }));
  const statusKeys = [layout.blocked, layout.blockedUntil, layout.status, layout.allowed, layout.deleted].flat();
  const statusNames = statusKeys.map((key) => columnKey(table.columns.get(key) ?? ''));
  const isSkipped = new WeakMap<Field, boolean>();

  function walk(field: Field, given: Json, search: Search, depth: number): void {
    if (!isSkipped.has(field)) isSkipped.set(field, field.isHistory || skipped.has(columnKey(field.path)));
    if (isSkipped.get(field) || given === null || given === '') return;
    const value = parseNested(given);
    if (typeof value !== 'object' || depth > MAX_DEPTH) return inspect(field, new Value(String(value).trim()), search);
    if (Array.isArray(value)) return value.forEach((item) => walk(itemField(field, item), item, search, depth + 1));
    if (!value || ((field.factor || field.lock) && isSwitchedOff(value))) return;
    // In a row of names and values, only the value is inspected.
    const isNamed = field.path.endsWith(']') && isPair(value);
    for (const name in value) {
      if (!(isNamed && (/id$/i.test(name) || PAIR_NAMES.includes(columnKey(name)))))
        walk(field.member(name), value[name] ?? null, search, depth + 1);
    }
  }

  function inspect(
    field: Field,
    value: Value,
    { user, lacksPassword, findings, notes, switches, expiringObjects }: Search,
  ): void {
    if (field.is.expiring && value.isSet) expiringObjects.push(field.parent);
    if (field.is.switch && value.flag !== undefined) switches.push(value.flag);
    const lock = user.disabled ? undefined : detectLock(field, value, now);
    const password = lacksPassword
      ? detectPassword(field, value)
      : user.password_hash && detectMustChange(field, value, now);
    for (const finding of [lock && !isExplained(field, lock) && lock, detectFactor(field, value), password])
      if (finding) findings.push(finding);
    const note = noteOn(field, value, user.password_hash !== null, now);
    if (note) notes.push(note);
  }

  /** Whether a mapped column already decides this, as `banned` does for ban_reason. */
  function isExplained(field: Field, { leftover }: Finding): boolean {
    if (!leftover || field.parent) return false;
    const stem = stemOf(field.name);
    return statusNames.some((name) => field.is.detail || (stem && stem === stemOf(name)));
  }

  return (row: Row, { user, hadPassword }: ParsedUser, linksRead: boolean): string[] => {
    const search: Search = {
      user,
      lacksPassword: !hadPassword,
      findings: [],
      notes: [],
      switches: [],
      expiringObjects: [],
    };
    for (const { key, field } of columns) walk(field, cellText(table, row, key), search, 0);
    // A system's reader has said which of the links are carried over.
    const notes = search.notes.filter((note) => !(linksRead && note.startsWith('Linked'))).map(printable);
    if (search.findings.length === 0) return notes;
    const switches = [
      ...search.switches,
      ...layout.secondFactor.flatMap((key) => readFlag(cellText(table, row, key)).value ?? []),
    ];
    const factorIsOff = switches.length > 0 && !switches.includes(true);
    // An expiry beside a token is the token's, and mfa_disabled=false says less than a column that says who has a factor.
    const tellsFactors = switches.length + layout.totpSecret.length > 0 || user.totp_secret !== null;
    for (const finding of search.findings) {
      if (
        finding.ambiguous &&
        (finding.kind === 'factor' ? tellsFactors : search.expiringObjects.includes(finding.at.parent))
      )
        continue;
      if (finding.kind !== 'factor') blockers.add(finding, row.place);
      else if (factorIsOff && finding.leftover) continue;
      else if (dropSecondFactors) notes.push(FACTOR_DROPPED);
      else blockers.add(finding, row.place);
    }
    return notes;
  };
}

/**
 * A table is named for all its rows, as in banned_users. A file's name may be anything, so it can cause a finding but
 * never suppress one.
 */
function columnField(name: string, joined?: { byFileName: boolean }): Field {
  const field = new Field(name, joined ? name.replace(/(?<=.)(users|accounts)(?![a-z])/i, '') : name);
  if (!joined?.byFileName) return field;
  return new Field(name, field.factor ? 'mfa' : field.lock ? 'locked' : field.password ? 'password' : '');
}

/**
 * An item that says what it is, as {"type": "otp"} and {"name": "banned", "value": true} do, is classified by that
 * word.
 */
function itemField(list: Field, item: Json): Field {
  if (!isObject(item)) return list;
  for (const name in item) {
    const [key, value] = [columnKey(name), item[name]];
    const names = ['type', 'kind'].includes(key) || (PAIR_NAMES.includes(key) && isPair(item));
    if (names && typeof value === 'string' && /^[\w:.-]{1,64}$/.test(value)) return list.items(name, value);
  }
  return list;
}

const isPair = (item: JsonObject) => (memberOf(item, 'value') ?? memberOf(item, 'metavalue')) !== undefined;

function isSwitchedOff(object: JsonObject): boolean {
  const flags = SWITCHES.flatMap((key) => readFlag(String(memberOf(object, key))).value ?? []);
  const isPending = /^(unverified|pending|disabled|inactive)$/i.test(String(memberOf(object, 'status')));
  return isPending || (flags.length > 0 && !flags.includes(true));
}
