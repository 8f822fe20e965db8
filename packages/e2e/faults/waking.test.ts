import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { mentioning, newEmail, newPassword, ROOT, statement, twice, until, useSystem } from '../src/index.ts';
import { change, expectOutage, fence } from '../src/scenarios/statements.ts';

const system = useSystem({ shape: 'site', settings: { DATABASE_TIMEOUT_MS: 3000 } });
const timesSent = (match) => system.proxy.statements.filter(match).length;
const signIn = ({ email, password }) => system.device().post('/api/signin', { email, password });

async function lineOf(call) {
  const id = (await call.expect(503)).headers.get('X-Request-Id');
  return JSON.parse(await until('the log line', () => system.log.find((line) => line.includes(id))));
}

test('a read that finds Neon asleep is repeated, alone or in a batch', async () => {
  const [account, admin] = [await system.account(), await system.admin()];
  const traps = [mentioning(account.email), statement(/^select.*;\nselect/s)].map((match) =>
    system.proxy.trap('asleep', match),
  );
  await signIn(account).expect(200);
  await admin.device.get('/api/admin/stats').expect(200);
  await Promise.all(traps.map(({ reached }) => reached));
});

test('a read is repeated only once', async () => {
  const { id, device } = await system.user();
  const read = statement(/"todos"/, id);
  for (let count = 0; count < 2; count++) system.proxy.trap('asleep', read);
  expect(await lineOf(device.get('/api/todos'))).toMatchObject({ cause: 'postgres', reason: 'http_500' });
  expect(timesSent(read)).toBe(2);
});

test('an insert, a change and a batch that ends in a write are never repeated', async () => {
  const [{ id, device }, email] = [await system.user(), newEmail()];
  const writes = [
    [
      statement(/insert into "users"/, email),
      () => system.device().post('/api/signup', { email, ...twice(newPassword()) }),
    ],
    [statement(/^select.*insert into/s, id), () => device.post('/api/todos', { title: 'Once' })],
    [change(id), () => device.patch('/api/me', { name: 'Once' })],
  ];
  for (const [write, call] of writes) {
    system.proxy.trap('asleep', write);
    await expectOutage(call());
    expect(timesSent(write)).toBe(1);
  }
});

test('a fence that finds Neon asleep leaves the change pending', async () => {
  const { id, device } = await system.user();
  system.proxy.trap('lose_reply', change(id));
  system.proxy.trap('asleep', fence(id));
  const before = system.log.length;
  await device.patch('/api/me', { name: 'In doubt' });
  await until('the doubt', () => system.log.slice(before).join().includes('change_in_doubt'));
});

test.each([
  ['drop', 'unreachable'],
  ['hang', 'timeout'],
  ['no_code', 'no_verdict'],
])('the log calls the fault %s %s', async (fault, reason) => {
  const account = await system.account();
  system.proxy.trap(fault, mentioning(account.email));
  expect(await lineOf(signIn(account))).toMatchObject({ cause: 'postgres', reason });
});

test('doctor sees that the database is down', async () => {
  onTestFinished(system.proxy.outage());
  const doctor = [join(ROOT, 'packages/cli/src/main.ts'), 'doctor', system.url];
  const { stdout } = await promisify(execFile)(process.execPath, doctor, { env: {} }).catch((failure) => failure);
  expect(stdout).toContain('FAIL  The API reaches its database');
});

test('the log tells a wrong database password from an outage', async () => {
  const { device } = await system.user();
  await system.restart({
    DATABASE_URL: Object.assign(new URL(system.settings.DATABASE_URL), { password: 'old' }).href,
  });
  expect(await lineOf(device.get('/api/todos'))).toMatchObject({ reason: 'wrong_password' });
});
