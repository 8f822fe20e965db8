import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findFreePorts, findStackLocation, generateKey, startPostgres, withClient } from '../src/index.ts';
import { prepareDatabase } from '../src/prepare-database.ts';

const dir = mkdtempSync(join(tmpdir(), 'gatehouse-example-'));
let postgres;

const sql = async (...query) => (await withClient(postgres.url, (client) => client.query(...query))).rows;

/** What a start of the stack does for the example. Nothing listens on `PORT`. */
async function start({ PORT = '8787', ...changes } = {}) {
  const location = findStackLocation({ PORT, DATA_DIR: dir });
  const usual = { databaseUrl: postgres.url, appUrl: `http://localhost:${PORT}`, firstPassword: 'quiet-morning-tea' };
  const { example } = await prepareDatabase({ location, log() {}, ...usual, ...changes });
  const reply = await example?.fetch(new Request(example.url, { headers: { Accept: 'text/html' } }));
  return example && { url: example.url, id: new URL(reply.headers.get('Location')).searchParams.get('client_id') };
}

beforeAll(async () => {
  postgres = await startPostgres({ dir: join(dir, 'postgres'), port: await findFreePorts(), password: generateKey() });
});

afterAll(async () => {
  await postgres.stop();
  rmSync(dir, { recursive: true });
});

test('each PORT has one registration of the example, with its own URLs', async () => {
  const [first, moved] = [await start(), await start({ PORT: '9000' })];
  expect([await start(), await start({ PORT: '9000' })]).toEqual([first, moved]);
  expect(
    await sql(
      `select id, settings->'post_logout_redirect_uris' as uris, settings->'home_url' as home from apps order by created_at`,
    ),
  ).toEqual([
    { id: first.id, uris: ['http://127.0.0.1:8789/'], home: 'http://127.0.0.1:8789/' },
    { id: moved.id, uris: ['http://127.0.0.1:9002/'], home: 'http://127.0.0.1:9002/' },
  ]);
});

test.each([
  ['is kept', `settings = settings || '{"name": "Mine", "trusted": false}'`, true],
  ['is replaced', `settings = settings || '{"redirect_uris": ["https://app.example.com/"]}'`, false],
  ['is replaced', `secret_hash = 'another'`, false],
])('the registration %s, and left alone, after %s', async (_, change, isKept) => {
  const { id } = await start();
  const changed = await sql(`update apps set ${change} where id = $1 returning *`, [id]);
  expect((await start()).id === id).toBe(isKept);
  expect(await sql('select * from apps where id = $1', [id])).toEqual(changed);
});

test('the example never shares a host with the site', async () => {
  expect((await start({ appUrl: 'http://127.0.0.1:8787' })).url).toBe('http://localhost:8789');
});

test('there is no example with a bad APP_URL, or with a database on another machine', async () => {
  expect(await start({ appUrl: 'localhost' })).toBeUndefined();
  expect(await start({ databaseUrl: 'postgres://user@db.invalid/db' })).toBeUndefined();
});
