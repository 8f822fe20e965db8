import { constants } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { readCsv } from './csv.ts';
import { decode } from './decode.ts';
import { fileError } from './file-error.ts';
import { readJson } from './json.ts';
import type { Tables } from './table.ts';

export interface TableFile extends Tables {
  /** How the file was read, such as "CSV in utf-8, with its header on line 3". */
  description: string;
}

// A bracket alone could also start a title, such as "[Internal] Users".
const JSON_START = /^(\s|\/\/.*\n)*(\{|\/\*|\[\s*([{[\]"/]|null|$))/;

/** Reads CSV or JSON, which it tells apart by the content: names of files are often wrong. */
export async function readTables(path: string, knownKeys: ReadonlySet<string>, asked?: string): Promise<TableFile> {
  const { text, encoding } = decode(await readBytes(path), asked);
  if (!text.trim()) throw new Error(`${path} is empty.`);
  if (JSON_START.test(text.slice(0, 4096))) return { ...readJson(text), description: `JSON in ${encoding}` };
  const table = readCsv(text, knownKeys);
  const title = table.headerLine > 1 ? `, with its header on line ${table.headerLine}` : '';
  return { whole: table, named: new Map(), description: `CSV in ${encoding}${title}` };
}

async function readBytes(path: string): Promise<Buffer> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  if (bytes.length <= constants.MAX_STRING_LENGTH) return bytes;
  throw new Error(`${path} is over 512 MB. Split it, and import the parts one by one.`);
}
