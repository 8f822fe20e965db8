import { trim } from '@gatehouse/http/text';
import { CsvError, parse } from 'csv-parse/sync';
import { columnKey, emptyTable, type Row, type Table } from './table.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 50;

interface Header {
  names: string[];
  delimiter: string;
  line: number;
  /** The number of cells that each row must have, empty ones at its end included. */
  width?: number;
}

/** A layout that is written without a header. */
export interface Headerless {
  names: string[];
  /** Whether these are the cells of such a row. */
  fits(cells: string[]): boolean;
  /** Quotes what the program that writes it does not. */
  repair(text: string, delimiter: string): string;
}

/** How to find a table's header among the lines around it. */
export interface Shape {
  knownKeys: ReadonlySet<string>;
  headerless: Headerless;
}

/** Reads the table under the line that names the most of `knownKeys`. Any text above that line is a title. */
export function readCsv(text: string, { knownKeys, headerless }: Shape): Table & { headerLine: number } {
  const implied = impliedHeader(text, headerless);
  const header = implied ?? findHeader(text, knownKeys);
  const keys = header.names.map(columnKey);
  const body = text.split('\n').slice(header.line).join('\n');
  return {
    ...emptyTable('csv'),
    headerLine: header.line,
    columns: new Map(header.names.map((name) => [columnKey(name), trim(name)] as const).filter(([key]) => key)),
    repeated: new Set(keys.filter((key, index) => keys.indexOf(key) !== index)),
    rows: readRows(implied ? headerless.repair(body, header.delimiter) : body, header, keys, false),
  };
}

function cellsOfLine(line: string, delimiter: string): string[] {
  return parse(line, { delimiter, trim: true, relax_quotes: true, skip_records_with_error: true })[0] ?? [];
}

function impliedHeader(text: string, { names, fits, repair }: Headerless): Header | undefined {
  const first = text.split('\n', HEADER_WITHIN_LINES).find((line) => /\w/.test(line)) ?? '';
  for (const delimiter of DELIMITERS) {
    const cells = cellsOfLine(repair(first, delimiter), delimiter);
    // An older version of the program wrote fewer, and a row may end in a separator.
    if (fits(cells))
      return {
        names: names.slice(0, cells.length),
        delimiter,
        line: 0,
        width: Math.min(cells.length, names.length + 1),
      };
  }
  return undefined;
}

function findHeader(text: string, knownKeys: ReadonlySet<string>): Header {
  let best: Header | undefined;
  let mostKnown = 0;
  for (const [index, line] of text.split('\n', HEADER_WITHIN_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = cellsOfLine(line, delimiter);
      const known = new Set(names.map(columnKey).filter((key) => knownKeys.has(key))).size;
      if (known > mostKnown) [best, mostKnown] = [{ names, delimiter, line: index + 1 }, known];
    }
  }
  if (best) return best;
  throw new Error('The file has no header. Add a first line that names the columns, such as email,password_hash.');
}

function readRows(body: string, header: Header, keys: string[], bareQuotes: boolean): Row[] {
  const rows: Row[] = [];
  let line = header.line + 1;
  const addRow = (values: string[]) => {
    const lineBreaks = values.join('').split('\n').length - 1;
    // Where quotes are not strict, a stray one would swallow the users on the lines below it.
    if (bareQuotes && lineBreaks > 0) throw brokenQuotes(line);
    if (values.some(trim)) rows.push(toRow(values, keys, `line ${line}`, header.width));
    line += 1 + lineBreaks;
    return null;
  };
  try {
    parse(body, {
      delimiter: header.delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_column_count: true,
      relax_quotes: bareQuotes,
      on_record: addRow,
    });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Database shells write Robert "Bob" Ray with no quotes around it.
    if (error.code === 'INVALID_OPENING_QUOTE' && !bareQuotes) return readRows(body, header, keys, true);
    throw brokenQuotes(line);
  }
}

function brokenQuotes(line: number): Error {
  return new Error(
    `A quote on line ${line} is not closed where its cell ends. Inside a quoted cell, write a quote twice.`,
  );
}

function toRow(values: string[], keys: string[], place: string, width?: number): Row {
  const cells = new Map<string, string>();
  for (const [index, key] of keys.entries()) {
    const value = values[index];
    if (key && value) cells.set(key, value);
  }
  // Where the last cells are mostly empty, a separator in a name would shift the rest unnoticed.
  if (width && values.length !== width) {
    const problem = `This row has ${values.length} cells, and not ${width}. Put quotes around a cell that holds the separator.`;
    return { place, cells, problem };
  }
  // A short row may have lost the very cell that bans its user.
  if (values.length > keys.findLastIndex(Boolean) && !values.slice(keys.length).some(trim)) return { place, cells };
  const hint = values.length > keys.length ? ' Put quotes around a cell that holds the separator.' : '';
  return { place, cells, problem: `The header has ${keys.length} cells, and this row has ${values.length}.${hint}` };
}
