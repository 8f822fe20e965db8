import pg from 'pg';
import * as z from 'zod';

export const MAX_REQUEST_BYTES = 10 * 1024 * 1024;

const statement = z.object({
  query: z.string(),
  params: z.array(z.unknown()).default([]),
  arrayMode: z.boolean().optional(),
});

export const requestSchema = z.union([statement, z.object({ queries: z.array(statement) })]);
export type Statement = z.infer<typeof statement>;

const ISOLATION_LEVELS = new Map([
  ['Serializable', 'serializable'],
  ['RepeatableRead', 'repeatable read'],
  ['ReadCommitted', 'read committed'],
  ['ReadUncommitted', 'read uncommitted'],
]);

/** The statement that opens a batch's transaction. */
export function beginStatement(headers: Headers): string {
  const requested = headers.get('Neon-Batch-Isolation-Level') ?? 'ReadCommitted';
  const level = ISOLATION_LEVELS.get(requested);
  if (!level) throw new Error('invalid isolation level');
  const readOnly = headers.get('Neon-Batch-Read-Only') === 'true' ? 'read only' : '';
  const deferrable = headers.get('Neon-Batch-Deferrable') === 'true' ? 'deferrable' : '';
  return `begin isolation level ${level} ${readOnly} ${deferrable}`;
}

// Without Neon-Raw-Text-Output, the types that JSON holds exactly are sent as JSON: booleans, the small integers,
// floats and JSON itself, and arrays of those or of text.
const JSON_TYPES = new Set([
  16, 21, 23, 700, 701, 114, 3802, 1000, 1005, 1007, 1021, 1022, 199, 3807, 1009, 1015, 1016,
]);

/** Runs one statement, and shapes its result as Neon does. */
export async function execute(client: pg.ClientBase, { query, params, arrayMode }: Statement, headers: Headers) {
  const rowAsArray = arrayMode ?? headers.get('Neon-Array-Mode') === 'true';
  const raw = headers.get('Neon-Raw-Text-Output') === 'true';
  const config = {
    text: query,
    values: params,
    // As on Neon, where one query cannot hold several statements.
    queryMode: 'extended',
    rowMode: rowAsArray ? 'array' : undefined,
    types: { getTypeParser: (oid: number) => (!raw && JSON_TYPES.has(oid) ? pg.types.getTypeParser(oid) : String) },
  };
  const { fields, rows, command, rowCount } = await client.query(config);
  return { fields, rows, command, rowCount, rowAsArray };
}

const ERROR_FIELDS = [
  'detail',
  'hint',
  'position',
  'internalPosition',
  'internalQuery',
  'where',
  'schema',
  'table',
  'column',
  'dataType',
  'constraint',
  'file',
  'line',
  'routine',
] as const;

/** Neon's body for any failure. One that is not a SQL error, like a lost connection, has an empty `code`. */
export function errorBody(error: Error) {
  const sqlError = error instanceof pg.DatabaseError ? error : undefined;
  return {
    message: error.message,
    code: sqlError?.code ?? '',
    severity: sqlError?.severity ?? '',
    ...Object.fromEntries(ERROR_FIELDS.map((name) => [name, sqlError?.[name] ?? null])),
  };
}
