import { constants } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { readCsv, type Shape } from './csv.ts';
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

const SQL_BANNER = /^-- (PostgreSQL database|MySQL|MariaDB|phpMyAdmin SQL|Adminer .*) dump/im;
const SQL_START =
  /^(\s|--.*\n|\/\*.*\n)*((CREATE|DROP) (TABLE|DATABASE|SCHEMA) |INSERT INTO |COPY .* FROM stdin|PRAGMA |BEGIN( TRANSACTION)?;|SET \w+ ?=|USE \S+;)/i;

/** Reads CSV or JSON, which it tells apart by the content: names of files are often wrong. */
export async function readTables(path: string, shape: Shape, requested?: string): Promise<TableFile> {
  const { text, encoding } = decode(await readBytes(path), requested);
  if (!text.trim()) throw new Error(`${path} is empty.`);
  const start = text.slice(0, 4096);
  if (SQL_START.test(start) || SQL_BANNER.test(start.split('\n', 3).join('\n'))) {
    throw new Error(
      `The file is a SQL dump, and no table. Load it into a database, and export the users from there as CSV, as in psql --csv -c 'select * from users'.`,
    );
  }
  if (JSON_START.test(start)) return { ...readJson(text), description: `JSON in ${encoding}` };
  const table = readCsv(text, shape);
  const title = table.headerLine > 1 ? `, with its header on line ${table.headerLine}` : '';
  return { whole: table, named: new Map(), names: new Map(), description: `CSV in ${encoding}${title}` };
}

async function readBytes(path: string): Promise<Buffer> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  if (bytes.length <= constants.MAX_STRING_LENGTH) return bytes;
  throw new Error(`${path} is over 512 MB. Split it, and import the parts one by one.`);
}
