/** One record of a file. */
export interface Row {
  /** Where somebody would look for it, such as "line 12". */
  place: string;
  /** Text by column key. A value that JSON nests is JSON text, as it would be in a CSV file. */
  cells: Map<string, string>;
  /** The keys of those nested values. */
  nested?: string[];
  /** Why the cells cannot be trusted. */
  problem?: string;
}

export interface Table {
  format: 'csv' | 'json';
  /** Each column's key, with its name as the file spells it. */
  columns: Map<string, string>;
  /** The keys that more than one column has. */
  repeated: Set<string>;
  /** The keys of columns that are read as another, each with that one's key. */
  mapped: Map<string, string>;
  /** The keys of columns that hold the rows of another table. */
  joined: Map<string, { byFileName: boolean }>;
  rows: Row[];
}

export function emptyTable(format: Table['format']): Table {
  return { format, columns: new Map(), repeated: new Set(), mapped: new Map(), joined: new Map(), rows: [] };
}

/** A file's tables. JSON can hold several, as lists under names. */
export interface Tables {
  /** All of the file as one table. */
  whole: Table;
  /** By column key. */
  named: Map<string, Table>;
  /** The names of all members of the object that holds those, by column key. */
  names: Map<string, string>;
}

// Each row asks for the same few names.
const knownKeys = new Map<string, string>();

/** Makes `Created At`, `created_at` and `createdAt` one column. */
export function columnKey(name: string): string {
  let key = knownKeys.get(name);
  if (key !== undefined) return key;
  key = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  if (knownKeys.size < 10_000) knownKeys.set(name, key);
  return key;
}

/** Quotes text from a file for a message: short, on one line, and with control characters escaped. */
export function quoteText(text: string): string {
  return `"${printable(text.length > 48 ? `${text.slice(0, 45)}…` : text)}"`;
}

export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
