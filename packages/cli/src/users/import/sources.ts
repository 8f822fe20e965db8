// Turns the given files into tables of users, with their related tables joined in.
import { basename, parse } from 'node:path';
import { readTables } from '../tables/read.ts';
import { columnKey, printable, type Table, type Tables } from '../tables/table.ts';
import { layoutOf } from './cells.ts';
import { KNOWN_KEYS } from './columns.ts';
import { ACCOUNT_TABLES, joinToUsers, ownerKey, type Part } from './join.ts';
import { applyRules, refuseUnmatched, ruleKeys, type Rule } from './mapping.ts';
import { isAuth0Hashes, joinAuth0Hashes, stripApostrophes } from './systems/auth0.ts';
import { splitDump } from './systems/django.ts';
import { FIREBASE_CSV } from './systems/firebase.ts';
import { SYSTEM_KEYS, SYSTEMS } from './systems/index.ts';
import { isRealm } from './systems/keycloak.ts';
import { renameColumns, type System } from './systems/system.ts';

const USER_TABLES = ['users', 'user', 'data', 'rows', 'results'];

export interface UserTable {
  table: Table;
  system?: System;
}

export interface Sources {
  /** How each file was read, and what of it was not. */
  descriptions: string[];
  users: UserTable[];
  /** The lists beside the users in a JSON file that belong to no user, by name. */
  others: Map<string, Table>;
}

export async function openSources(
  paths: string[],
  rules: Rule[],
  { accounts, encoding }: { accounts?: string; encoding?: string },
): Promise<Sources> {
  const shape = { knownKeys: new Set([...KNOWN_KEYS, ...SYSTEM_KEYS, ...ruleKeys(rules)]), headerless: FIREBASE_CSV };
  const descriptions: string[] = [];
  const parts: Part[] = [];
  // Sorted, so that the order in which they were named changes nothing.
  for (const path of new Set(paths.toSorted())) {
    const label = paths.length > 1 ? printable(labelOf(path, paths)) : undefined;
    const tables = await readTables(path, shape, encoding).catch(naming(label));
    descriptions.push(`Read ${label ? `${label} ` : ''}as ${tables.description}.`);
    for (const part of partsOf(tables, parse(path).name)) {
      if (label) for (const row of part.table.rows) row.place = `${label} ${row.place}`;
      if (!accounts || part.main || !ACCOUNT_TABLES.includes(columnKey(part.name))) parts.push(part);
    }
  }
  if (accounts) {
    const tables = await readTables(accounts, shape, encoding).catch(naming('--accounts'));
    const table = pick(tables, [...ACCOUNT_TABLES, 'data', 'rows', 'results']) ?? tables.whole;
    parts.push({ table, name: 'accounts', main: true, accounts: true });
  }
  const sources = assemble(parts, rules);
  return { ...sources, descriptions: [...descriptions, ...sources.descriptions] };
}

function labelOf(path: string, paths: string[]): string {
  return paths.some((other) => other !== path && basename(other) === basename(path)) ? path : basename(path);
}

function naming(label?: string) {
  return (error: Error): never => {
    throw label ? new Error(`${label}: ${error.message}`, { cause: error }) : error;
  };
}

function pick({ named }: Tables, names: string[]): Table | undefined {
  return names.map((name) => named.get(name)).find(Boolean);
}

function partsOf(tables: Tables, name: string): Part[] {
  const users = pick(tables, USER_TABLES);
  const beside = [...tables.named].flatMap(([key, table]) =>
    table === users ? [] : { table, name: tables.names.get(key) ?? key, main: false },
  );
  // The rest of a realm is its settings.
  if (isRealm(tables)) {
    const kept = beside.filter((part) => ['identityproviders', 'federatedusers'].includes(columnKey(part.name)));
    return users ? [{ table: users, name, main: true }, ...kept] : kept;
  }
  if (users) return [{ table: users, name, main: true }, ...beside];
  const table = (tables.names.size === 1 && pick(tables, ACCOUNT_TABLES)) || tables.whole;
  return splitDump(table) ?? [{ table, name, main: true }];
}

function assemble(parts: Part[], rules: Rule[]): Sources {
  for (const { table } of parts) {
    stripApostrophes(table);
    applyRules(table, rules);
  }
  const mains = parts.filter(({ main, accounts }) => main && !accounts);
  const holdsUsers = mains.filter(({ table }) => hasEmails(table));
  // A table of identities has email addresses too, but an id of its own beside the user's.
  const plain = holdsUsers.filter(({ table }) => !(ownerKey(table) && table.columns.has('id')));
  const owners = plain.length > 0 ? plain : holdsUsers;
  const userParts = mains.filter((part) => owners.length === 0 || owners.includes(part) || !ownerKey(part.table));
  if (userParts.length === 0)
    throw new Error('There is no list of users. If they were exported apart, name those files too.');

  const all = userParts.map(({ table }) => table);
  const tables = joinAuth0Hashes(
    all.filter((table) => !isAuth0Hashes(table)),
    all.filter(isAuth0Hashes),
  );
  const recognised = tables.map(recognise);
  const others = new Map<string, Table>();
  const descriptions: string[] = [];
  for (const part of parts) {
    if (userParts.includes(part)) continue;
    if (part.accounts || ownerKey(part.table)) descriptions.push(...joinToUsers(tables, part));
    else others.set(part.name, part.table);
  }
  for (const table of tables) applyRules(table, rules, table.joined);
  for (const rule of rules) {
    const name = [...others.keys()].find((each) => !rule.target && columnKey(each) === columnKey(rule.path));
    if (name) rule.matched = others.delete(name);
  }
  refuseUnmatched(rules);
  // Auth.js may be recognisable only after its account table is joined.
  const users = tables.map((table, index) => ({ table, system: recognised[index] ?? recognise(table) }));
  if (others.size > 0 && !users.some(({ system }) => system))
    descriptions.push(`Lists ignored: ${printable([...others.keys()].join(', '))}`);
  return { descriptions, users, others };
}

function hasEmails(table: Table): boolean {
  return layoutOf(table).email.length > 0 || SYSTEMS.some((system) => system.recognises(table));
}

function recognise(table: Table): System | undefined {
  const system = layoutOf(table).version.length > 0 ? undefined : SYSTEMS.find((each) => each.recognises(table));
  if (system) renameColumns(table, system);
  return system;
}
