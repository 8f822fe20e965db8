import { stringify } from 'csv-stringify/sync';
import { guardFormula, PORTABLE_COLUMNS, VERSION, VERSION_COLUMN, type PortableUser } from './format.ts';

type Batches = AsyncIterable<PortableUser[]>;

export async function* encodeCsv(batches: Batches): AsyncIterable<string> {
  // Without the byte-order mark, Excel reads UTF-8 in the machine's code page.
  yield stringify([[VERSION_COLUMN, ...PORTABLE_COLUMNS]], { bom: true });
  for await (const users of batches) {
    const rows = users.map((user) => [VERSION, ...PORTABLE_COLUMNS.map((column) => toCell(user[column]))]);
    // Spreadsheets may split on semicolons too, which would let a formula start in the middle of a name.
    yield stringify(rows, { quoted_match: /[;\t]/ });
  }
}

function toCell(value: PortableUser[keyof PortableUser]): string {
  if (Array.isArray(value)) return value.length > 0 ? JSON.stringify(value) : '';
  return guardFormula(String(value ?? ''));
}

/** A list with one user a line, so that an import can name each by its line. */
export async function* encodeJson(batches: Batches): AsyncIterable<string> {
  let separator = '\n';
  yield '[';
  for await (const users of batches) {
    yield separator + users.map((user) => JSON.stringify({ [VERSION_COLUMN]: VERSION, ...user })).join(',\n');
    separator = ',\n';
  }
  yield '\n]\n';
}
