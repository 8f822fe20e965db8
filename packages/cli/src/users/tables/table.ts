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
  rows: Row[];
}

/** A file's tables. JSON can hold several, as lists under names. */
export interface Tables {
  whole: Table;
  /** By column key. */
  named: Map<string, Table>;
}

/** Makes `Created At`, `created_at` and `createdAt` one column. */
export function columnKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Quotes text from a file for a message: short, on one line, and unable to steer the terminal. */
export function shown(text: string): string {
  return `"${printable(text.length > 48 ? `${text.slice(0, 45)}…` : text)}"`;
}

export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
