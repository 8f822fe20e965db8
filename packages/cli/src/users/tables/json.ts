import { printParseErrorCode, stripComments, visit } from 'jsonc-parser';
import { columnKey, emptyTable, quoteText, type Row, type Table, type Tables } from './table.ts';

/** MongoDB's export wraps ids, times and numbers in objects. */
const WRAPPED = /^(?:\{\s*"\$(?:oid|date|numberLong|numberInt)"\s*:\s*)+"?([^"\\{}]*?)"?[\s}]+$/;

/** Builds a table row by row. */
class Records {
  readonly table = emptyTable('json');
  #lastLine = 0;

  /** Starts the row of an object. */
  open(line: number): Row {
    const { rows } = this.table;
    const row: Row = { place: `line ${line}`, cells: new Map() };
    const previous = rows.at(-1);
    if (previous && line === this.#lastLine) {
      previous.place = `${row.place}, entry ${rows.length}`;
      row.place += `, entry ${rows.length + 1}`;
    }
    this.#lastLine = line;
    rows.push(row);
    return row;
  }

  refuse(): void {
    const { rows } = this.table;
    this.#lastLine = 0;
    rows.push({ place: `entry ${rows.length + 1}`, cells: new Map(), problem: 'This is not an object.' });
  }
}

/** An object that is a row, or a list of such. */
type Level =
  { kind: 'row'; records: Records; row: Row; names: string[] } | { kind: 'list'; records: Records } | { kind: 'other' };

const OTHER: Level = { kind: 'other' };

/**
 * Reads a list of objects, one object a line, or an object of named lists. Unlike JSON.parse it reports line numbers
 * and keeps every digit. What a row nests stays the text that it is in the file, so that a large file is never held as
 * a tree.
 */
export function readJson(text: string): Tables {
  // Brackets and commas make a list of a file that has one object a line.
  const list = `[${text.replace(/\}(?=[ \t]*\n\s*\{)/g, '},').trimEnd()}\n]`;
  const whole = new Records();
  const named = new Map<string, Table>();
  const open: Level[] = [];
  const starts: number[] = [];
  /** The first value of the file, if it is an object, and how many values there are. */
  let first: Level | undefined;
  let values = 0;
  let lastComment = 0;

  function levelOf(parent: Level | undefined, line?: number): Level {
    const isObject = line !== undefined;
    if (!parent || (open.length === 1 && !isObject)) return { kind: 'list', records: whole };
    if (parent.kind === 'list' && isObject)
      return { kind: 'row', records: parent.records, row: parent.records.open(line), names: [] };
    if (parent.kind === 'list') parent.records.refuse();
    if (parent !== first || parent.kind !== 'row' || isObject) return OTHER;
    const records = new Records();
    named.set(columnKey(parent.names.at(-1) ?? ''), records.table);
    return { kind: 'list', records };
  }

  function enter(offset: number, line?: number): void {
    const level = levelOf(open.at(-1), line);
    if (open.length === 1 && values++ === 0) first = level;
    open.push(level);
    starts.push(offset);
  }

  function leave(offset: number): void {
    open.pop();
    const [parent, start = 0] = [open.at(-1), starts.pop()];
    if (parent?.kind !== 'row') return;
    const nested = list.slice(start, offset + 1);
    const plain = WRAPPED.exec(nested)?.[1];
    addCell(parent, plain ?? strict(nested, lastComment > start), plain === undefined);
  }

  visit(
    list,
    {
      onObjectBegin: (offset, _length, line) => enter(offset, line + 1),
      onArrayBegin: (offset) => enter(offset),
      onObjectEnd: leave,
      onArrayEnd: leave,
      onComment: (offset) => void (lastComment = offset),
      onObjectProperty(name) {
        const parent = open.at(-1);
        if (parent?.kind === 'row') parent.names.push(name);
      },
      onLiteralValue(value, offset, length) {
        const parent = open.at(-1);
        if (open.length === 1) values++;
        if (parent?.kind === 'list') parent.records.refuse();
        // A number is kept as it was written, because a 64-bit id does not fit a double.
        if (parent?.kind === 'row')
          addCell(parent, typeof value === 'number' ? list.slice(offset, offset + length) : String(value ?? ''), false);
      },
      onError: (code, offset, _length, line, column) => {
        if (offset >= list.length - 1) throw new Error('The JSON ends too soon. Was the export cut short?');
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        throw new Error(`The JSON is broken on line ${line + 1}, near column ${column + 1}: ${cause.toLowerCase()}.`);
      },
    },
    { allowTrailingComma: true },
  );
  if (values > 1 || first?.kind !== 'row') return { whole: whole.table, named: new Map(), names: new Map() };
  return { whole: whole.table, named, names: new Map(first.names.map((name) => [columnKey(name), name])) };
}

/** Gives a row the value of the name that came last. */
function addCell({ records: { table }, row, names }: Level & { kind: 'row' }, text: string, isNested: boolean): void {
  const name = names.at(-1) ?? '';
  const key = columnKey(name);
  if (!table.columns.has(key)) table.columns.set(key, name);
  if (row.cells.has(key)) {
    if (names.indexOf(name) < names.length - 1) row.problem = `The key ${quoteText(name)} is there twice.`;
    else table.repeated.add(key);
  }
  if (isNested) (row.nested ??= []).push(key);
  row.cells.set(key, text);
}

/** Without the comments and last commas that JSON.parse would refuse, and with one spelling of an empty list. */
function strict(json: string, hasComments: boolean): string {
  if (!hasComments && !/,\s*[}\]]/.test(json) && !/^\[\s+\]/.test(json)) return json;
  return stripComments(json).replace(/("[^"\\]*(?:\\.[^"\\]*)*")|,(?=\s*[}\]])|\s+/g, '$1');
}
