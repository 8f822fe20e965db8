import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { directUrl, findFreePorts, migrate, pendingMigrations, startPostgres, withClient } from '../src/index.ts';

// Only its owner can enter a folder from mkdtemp, as with /root.
const home = mkdtempSync(join(tmpdir(), 'gatehouse postgres-'));
const options = { dir: join(home, 'deep/cluster'), port: await findFreePorts(), password: 'p@ss/word' };
let postgres;

const query = async (text, url = postgres.url) => (await withClient(url, (client) => client.query(text))).rows;

async function newDatabase(name) {
  await query(`create database ${name}`);
  return postgres.url.replace(/postgres$/, name);
}

beforeAll(async () => {
  postgres = await startPostgres(options);
});

afterAll(async () => {
  await postgres.stop();
  rmSync(home, { recursive: true });
});

test('Postgres runs under a folder that others cannot enter, and leaves it closed', async () => {
  expect(await query('show listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  expect(statSync(home).mode & 0o077).toBe(0);
});

test('a wrong password is refused', async () => {
  await expect(query('select 1', postgres.url.replace('word', 'ward'))).rejects.toThrow(
    'password authentication failed',
  );
});

test('a second server on the same folder is refused, and the first goes on', async () => {
  await expect(startPostgres({ ...options, port: options.port + 1 })).rejects.toThrow('already running');
  expect(await query('select 1 as one')).toEqual([{ one: 1 }]);
});

test('rows survive a kill, even when the old process id now belongs to another process', async () => {
  await query('create table kept as select 7 as number');
  const file = join(options.dir, 'postmaster.pid');
  const [pid, ...rest] = readFileSync(file, 'utf8').split('\n');
  process.kill(Number(pid), 'SIGKILL');
  await postgres.ended;
  writeFileSync(file, [process.pid, ...rest].join('\n'));

  postgres = await startPostgres(options);
  expect(await query('select number from kept')).toEqual([{ number: 7 }]);
});

test('migrations that race are applied once', async () => {
  const url = await newDatabase('raced');
  const pending = await withClient(url, pendingMigrations);
  expect(pending).toBeGreaterThan(0);
  expect((await Promise.all([migrate(url), migrate(url), migrate(url)])).sort()).toEqual([0, 0, pending]);
  expect(await query('select count(*)::int from users', url)).toEqual([{ count: 0 }]);
});

test("another app's users table stops the migrations, and is left as it was", async () => {
  const url = await newDatabase('shared');
  await query(`create table users as select 'ada' as login`, url);
  await expect(migrate(url)).rejects.toThrow('needs a database of its own');
  expect(await query(`select *, to_regclass('events') as events from users`, url)).toEqual([
    { login: 'ada', events: null },
  ]);
});

test("Neon's pooled URL becomes the direct one, and any other URL stays", () => {
  expect(directUrl('postgresql://a:b-pooler.c@ep-x-pooler.eu.aws.neon.tech/db?sslmode=require')).toBe(
    'postgresql://a:b-pooler.c@ep-x.eu.aws.neon.tech/db?sslmode=verify-full',
  );
  expect(directUrl('postgres://a:b@my-pooler.example.com/db')).toBe('postgres://a:b@my-pooler.example.com/db');
});
