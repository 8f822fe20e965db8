import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { neon, neonConfig } from '@neondatabase/serverless';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findFreePorts, generateKey, startGateway, startPostgres } from '../src/index.ts';

const dir = mkdtempSync(join(tmpdir(), 'gatehouse-gateway-'));
let postgres, gateway, sql;

function post(body, headers = {}) {
  const init = { method: 'POST', headers: { 'Neon-Connection-String': postgres.url, ...headers } };
  return fetch(gateway.endpoint, { ...init, body: typeof body === 'string' ? body : JSON.stringify(body) });
}

beforeAll(async () => {
  postgres = await startPostgres({ dir: join(dir, 'postgres'), port: await findFreePorts(), password: generateKey() });
  gateway = await startGateway({ port: 0, databaseUrl: postgres.url });
  neonConfig.fetchEndpoint = gateway.endpoint;
  sql = neon(postgres.url);
  await sql`create table pets (name text constraint one_of_a_name unique)`;
});

afterAll(async () => {
  await gateway.stop();
  await postgres.stop();
  rmSync(dir, { recursive: true });
});

describe("through Neon's driver", () => {
  test('values of each kind make the round trip', async () => {
    const [text, list, bytes, time] = [`Zoë's "猫"`, ['a,b', null], Buffer.from([0, 255]), new Date(1e12 + 1)];
    const [row] = await sql`select ${text} as text, ${list}::text[] as list, ${bytes}::bytea as bytes,
      ${time}::timestamptz as time, ${{ a: [1] }}::jsonb as json, 9007199254740993 as big, false as no, null as nothing`;
    expect(row).toEqual({
      text,
      list,
      bytes,
      time,
      json: { a: [1] },
      big: '9007199254740993',
      no: false,
      nothing: null,
    });
  });

  test("a SQL error has Postgres's fields", async () => {
    await expect(sql`insert into pets values ('twin'), ('twin')`).rejects.toMatchObject({
      code: '23505',
      constraint: 'one_of_a_name',
      table: 'pets',
    });
  });

  test('a batch is all or nothing', async () => {
    const batch = sql.transaction([sql`insert into pets values ('lost')`, sql`select 1 / 0`]);
    await expect(batch).rejects.toMatchObject({ code: '22012' });
    await sql.transaction([sql`insert into pets values ('kept')`, sql`select 1`]);
    expect(await sql`select name from pets where name in ('lost', 'kept')`).toEqual([{ name: 'kept' }]);
  });

  test('a batch gets the transaction that it asks for', async () => {
    const shown = ['isolation', 'read_only', 'deferrable'].map((name) => sql.query(`show transaction_${name}`));
    const results = await sql.transaction(shown, { isolationLevel: 'Serializable', readOnly: true, deferrable: true });
    expect(results.flatMap(([row]) => Object.values(row))).toEqual(['serializable', 'on', 'on']);
  });

  test('one query cannot hold two statements', async () => {
    await expect(sql.query('select 1; select 2')).rejects.toMatchObject({ code: '42601' });
  });

  test('no transaction or setting outlasts its request', async () => {
    await sql`begin read only`;
    await sql`set application_name = 'leak'`;
    const look = () =>
      sql`select current_setting('application_name') || current_setting('transaction_read_only') as seen`;
    const rows = await Promise.all(Array.from({ length: 10 }, look));
    expect(new Set(rows.map(([row]) => row.seen))).toEqual(new Set(['off']));
  });

  test('a lost connection fails its own query and no other', async () => {
    await expect(sql`select pg_terminate_backend(pg_backend_pid())`).rejects.toThrow('terminating connection');
    expect(await sql`select 1 as one`).toEqual([{ one: 1 }]);
  });
});

test('the headers choose between arrays of text and objects of JSON', async () => {
  const query = { query: 'select $1::int as n, true as yes', params: [5] };
  const raw = await post(query, { 'Neon-Raw-Text-Output': 'true', 'Neon-Array-Mode': 'true' });
  expect(await raw.json()).toMatchObject({ rows: [['5', 't']], command: 'SELECT', rowCount: 1, rowAsArray: true });
  expect(await (await post(query)).json()).toMatchObject({ rows: [{ n: 5, yes: true }], rowAsArray: false });
});

test('a failure that is not a SQL error is a 400 with an empty code', async () => {
  for (const body of ['{', { sql: 'select 1' }]) {
    const response = await post(body);
    expect([response.status, (await response.json()).code]).toEqual([400, '']);
  }
});

test('a request over 10 MiB is refused', async () => {
  expect((await post({ query: 'select $1', params: ['x'.repeat(10 * 1024 * 1024)] })).status).toBe(413);
});

test('no SQL runs for a web page, or for another connection string', async () => {
  const insert = { query: `insert into pets values ('intruder')` };
  expect((await post(insert, { Origin: 'http://localhost:3000' })).status).toBe(403);
  for (const change of [{ password: 'guess' }, { pathname: '/template1' }, { hostname: 'localhost' }]) {
    const other = Object.assign(new URL(postgres.url), change).href;
    expect((await post(insert, { 'Neon-Connection-String': other })).status).toBe(400);
  }
  expect((await post(insert, { 'Neon-Connection-String': '' })).status).toBe(400);
  expect(await sql`select from pets where name = 'intruder'`).toHaveLength(0);
});
