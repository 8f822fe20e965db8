// Paths into the JSON of a row, as in credentials[type=otp].secret. A path goes through lists, and through JSON in a string.
import { columnKey, type Row, type Table } from '../tables/table.ts';
import { cellText } from './cells.ts';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [name: string]: Json };

export interface Step {
  key: string;
  /** Picks the items whose member `key` is `value`. With no key, it is about the item itself. */
  filter?: { key: string; value: string };
}

const STEP = /([^.[\]]+)(?:\[(?:([^=\]]*)=([^\]]*))?\])?(?:\.(?=.)|$)/gy;

export function parsePath(path: string): Step[] | undefined {
  const matches = [...path.matchAll(STEP)];
  if (!path || matches.map(([text]) => text).join('') !== path) return undefined;
  return matches.map(([, name = '', key, value = '']) => ({
    key: columnKey(name),
    filter: key === undefined ? undefined : { key: columnKey(key), value },
  }));
}

export const isObject = (value: Json | undefined): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The list or object in a text, or else the value as it is. Long numbers stay text, since a 64-bit id does not fit a double. */
export function parseNested(value: Json): Json {
  if (typeof value !== 'string' || (value[0] !== '[' && value[0] !== '{')) return value;
  try {
    if (!/[:,[]\s*-?\d{16}/.test(value)) return JSON.parse(value);
    return JSON.parse(value, (_, each, context?: { source: string }) =>
      typeof each === 'number' ? (context?.source ?? String(each)) : each,
    );
  } catch {
    return value;
  }
}

/** Adds the items of a list, or a value that is none, to `items`. */
export function itemsOf(value: Json | undefined, items: Json[] = []): Json[] {
  const open = parseNested(value ?? null);
  if (Array.isArray(open)) for (const item of open) itemsOf(item, items);
  else if (open !== null && open !== '') items.push(open);
  return items;
}

export function memberOf(value: Json, key: string): Json | undefined {
  if (isObject(value)) for (const name in value) if (columnKey(name) === key) return value[name];
  return undefined;
}

/** What a row or a nested object holds, by paths of names. */
export class Fields {
  readonly #member: (key: string) => Json | undefined;

  private constructor(member: (key: string) => Json | undefined) {
    this.#member = member;
  }

  /** It parses each cell once. */
  static ofRow(table: Table, row: Row): Fields {
    const members = new Map<string, Json>();
    return new Fields((key) => {
      if (!row.cells.has(key)) return undefined;
      if (!members.has(key)) members.set(key, parseNested(cellText(table, row, key)));
      return members.get(key);
    });
  }

  static of(value: Json): Fields {
    return new Fields((key) => memberOf(value, key));
  }

  /** A member as it is written, with any JSON in it unparsed. */
  raw(name: string): Json | undefined {
    return this.#member(columnKey(name));
  }

  values(path: string): Json[] {
    return this.#at(routeOf(path));
  }

  #at({ whole, parent, last }: Route): Json[] {
    // A CSV file spells the whole path in its header.
    const values = itemsOf(this.#member(whole));
    if (values.length === 0 && parent) for (const each of this.#at(parent)) itemsOf(memberOf(each, last), values);
    return values;
  }

  each(path: string): Fields[] {
    return this.values(path).filter(isObject).map(Fields.of);
  }

  texts(path: string): string[] {
    return this.values(path).filter(isPlain).map(String);
  }

  text(path: string): string {
    return String(this.values(path).find(isPlain) ?? '');
  }
}

const isPlain = (value: Json) => !isObject(value);

/** The keys of a path and of its last name, and the path above that. */
interface Route {
  whole: string;
  last: string;
  parent?: Route;
}

const routes = new Map<string, Route>();

function routeOf(path: string): Route {
  let route = routes.get(path);
  if (route) return route;
  const dot = path.lastIndexOf('.');
  const parent = dot > 0 ? routeOf(path.slice(0, dot)) : undefined;
  routes.set(path, (route = { whole: columnKey(path), last: columnKey(path.slice(dot + 1)), parent }));
  return route;
}
