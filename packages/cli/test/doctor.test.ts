import { once } from 'node:events';
import { createServer } from 'node:http';
import { createAccount, findFreePorts, migrate } from '@gatehouse/local';
import { expect, onTestFinished, test } from 'vitest';
import { databaseCheck } from '../src/doctor/database.ts';
import { mailCheck } from '../src/doctor/mail.ts';
import { siteChecks } from '../src/doctor/site.ts';
import { expectRefusal, gatehouse, useFolder, usePostgres } from './command.ts';

const cwd = useFolder();
const postgres = usePostgres(cwd);

const API = { 'Content-Type': 'application/json', 'X-Request-Id': '1' };
const HEALTHY = {
  '/api/health': [200, API, '"ok"'],
  '/api/jwks': [200, API, '{"keys":[{}]}'],
  '/api/password_resets': [401, API, '{}'],
  '/api/todos': [401, API, '{}'],
  '/_app': [200, {}, ''],
  '/': [200, {}, '<link href="./_app/immutable/site.css">'],
};

/** The first problem found in a site that differs from a healthy one by these replies. */
async function firstProblem(changes) {
  const replies = Object.entries({ ...HEALTHY, ...changes });
  const server = createServer(({ url, headers: { origin = '' } }, response) => {
    const [status, headers, body] = replies.find(([path]) => url.startsWith(path))[1];
    response.writeHead(status, { ...headers, 'Access-Control-Allow-Origin': origin }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  for (const { run } of siteChecks(new URL(`http://127.0.0.1:${server.address().port}`))) {
    const fault = await run();
    if (fault) return fault.problem;
  }
}

test('a healthy site has no problem', async () => {
  expect(await firstProblem({})).toBeUndefined();
});

test.each([
  ["not Gatehouse's", { '/api/health': [200, {}, '<html>Some other app'] }],
  ['redirects to https://login.example.com', { '/api/health': [302, { Location: 'https://login.example.com/x' }] }],
  ['challenge', { '/api/health': [403, { 'cf-mitigated': 'challenge' }] }],
  ['lists no key', { '/api/jwks': [200, API, '{"keys":[]}'] }],
  ['the database is away', { '/api/password_resets': [503, API, '{}'] }],
  ['front page answers 500', { '/': [500, {}] }],
  ['file of the web app answers 404', { '/_app': [404, {}] }],
  ['/api/todos answers 200', { '/api/todos': [200, API, '[]'] }],
])('a site is diagnosed: %s', async (words, changes) => {
  expect(await firstProblem(changes)).toContain(words);
});

test('a site that does not answer is one failure, with its remedy', async () => {
  const result = await gatehouse(['doctor', `127.0.0.1:${await findFreePorts()}`], { cwd });
  expect(result.stdout).toMatch(/ECONNREFUSED.*\n +Start the local stack/);
  expectRefusal(result, 'One check failed');
});

test('a database is led from no tables to its first admin', async () => {
  const { run } = databaseCheck(postgres.url);
  expect((await run()).remedy).toContain('gatehouse migrate');
  await migrate(postgres.url);
  expect((await run()).remedy).toContain('gatehouse users create');
  await createAccount(postgres.url, { email: 'ada@example.com', password: 'a-long-password', role: 'admin' });
  expect(await run()).toBeUndefined();
});

test("a sender's domain needs the record that Email Sending adds", async () => {
  const resolveTxt = async (name) => {
    if (name === 'cf-bounce.ready.example') return [['v=spf1 ', '~all']];
    throw Object.assign(new Error('no such name'), { code: 'ENOTFOUND' });
  };
  expect(await mailCheck('hi@ready.example', { resolveTxt }).run()).toBeUndefined();
  expect((await mailCheck('hi@bare.example', { resolveTxt }).run()).problem).toContain('no SPF record');
});
