import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createAccount, findFreePorts, migrate, withClient } from '@gatehouse/local';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Deployment } from '../src/deployment.ts';
import { databaseCheck } from '../src/doctor/database.ts';
import { plainHttp } from '../src/doctor/edge.ts';
import { mailCheck } from '../src/doctor/mail.ts';
import { previewCheck } from '../src/doctor/preview.ts';
import { waitForSite } from '../src/doctor/request.ts';
import { siteChecks } from '../src/doctor/site.ts';
import { startCloudflare } from './cloudflare.ts';
import { expectRefusal, gatehouse, useFolder, usePostgres } from './command.ts';

const cwd = useFolder();
const postgres = usePostgres(cwd);

const API = { 'Content-Type': 'application/json', 'X-Request-Id': '1' };
const HEALTHY = {
  '/api/health/saml': [200, API, '"ok"'],
  '/api/health': [200, API, '"ok"'],
  '/api/jwks': [200, API, '{"keys":[{}]}'],
  '/.well-known': [200, API, '{"issuer":"https://a.example","jwks_uri":"https://a.example/api/oauth/jwks"}'],
  '/api/oauth/jwks': [200, API, '{"keys":[{}]}'],
  '/api/password_resets': [401, API, '{}'],
  '/api/todos': [401, API, '{}'],
  '/api/site': [200, API, '{}'],
  '/api/providers': [404, API, '{}'],
  '/_app': [200, {}, ''],
  '/': [200, {}, '<link href="./_app/immutable/site.css">'],
};

/** A site that differs from a healthy one by these replies. */
async function serve(changes, port = 0) {
  const replies = Object.entries({ ...HEALTHY, ...changes }).sort(([a], [b]) => b.length - a.length);
  const server = createServer(({ url, headers: { origin = '' } }, response) => {
    const [status, headers, body] = replies.find(([path]) => url.startsWith(path))[1];
    response.writeHead(status, { ...headers, 'Access-Control-Allow-Origin': origin }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return new URL(`http://127.0.0.1:${server.address().port}`);
}

async function firstProblem(changes) {
  for (const { run } of siteChecks(await serve(changes))) {
    const fault = await run();
    if (fault) return `${fault.problem} ${fault.remedy}`;
  }
}

test('a healthy site has no problem', async () => {
  expect(await firstProblem({})).toBeUndefined();
});

test.each([
  ["not Gatehouse's", { '/api/health': [200, {}, '<html>Some other app'] }],
  ['redirects to https://login.example.com', { '/api/health': [302, { Location: 'https://login.example.com/x' }] }],
  ['Bot Fight Mode', { '/api/health': [403, { 'cf-mitigated': 'challenge' }] }],
  ['Browser Integrity Check', { '/api/health': [403, {}, 'error code: 1010'] }],
  ['CF-Connecting-IP', { '/api/health': [403, {}, 'error code: 1000'] }],
  ['refuses plain HTTP', { '/api/health': [400, API, '{}'] }],
  ['lists no key', { '/api/jwks': [200, API, '{"keys":[]}'] }],
  ['no app can find its endpoints', { '/.well-known': [404, {}, '<html>'] }],
  ['no app can find its endpoints', { '/.well-known': [200, API, '{"issuer":"https://other.example"}'] }],
  ['APP_SIGNING_KEYS is missing or damaged', { '/api/oauth/jwks': [503, API, '{}'] }],
  ['no rule blocks this path', { '/api/oauth/jwks': [403, {}] }],
  ['the database is away', { '/api/password_resets': [503, API, '{}'] }],
  ['uploads gatehouse-saml', { '/api/health/saml': [503, API, '{}'] }],
  ['front page answers 500', { '/': [500, {}] }],
  ['file of the web app answers 404', { '/_app': [404, {}] }],
  ['/api/todos answers 200', { '/api/todos': [200, API, '[]'] }],
])('a site is diagnosed: %s', async (words, changes) => {
  expect(await firstProblem(changes)).toContain(words);
});

test('every remedy for a named deployment names it', async () => {
  const broken = Object.fromEntries(Object.keys(HEALTHY).map((path) => [path, [503, API, '{}']]));
  const faults = await Promise.all(siteChecks(await serve(broken), new Deployment('staging')).map(({ run }) => run()));
  const named = faults.flatMap((fault) => fault?.remedy.match(/gatehouse(-\w+| deploy[^`]*)/g) ?? []);
  expect(new Set(named)).toEqual(new Set(['gatehouse-staging', 'gatehouse deploy --name staging']));
});

test('a site without the example is healthy, and hears no word of it', async () => {
  const site = await serve({ '/api/todos': [404, API, '{}'] });
  const { status, stdout } = await gatehouse(['doctor', site.href], { cwd });
  expect(stdout).toContain('ok    The pages');
  expect([status, stdout]).toEqual([0, expect.not.stringContaining('todos')]);
});

test('a site that does not answer is one failure, with its remedy', async () => {
  const result = await gatehouse(['doctor', `127.0.0.1:${await findFreePorts()}`], { cwd });
  expect(result.stdout).toMatch(/ECONNREFUSED.*\n +Start the local stack/);
  expectRefusal(result, 'One check failed');
});

test('plain HTTP may redirect or refuse, and must not answer', async () => {
  expect((await plainHttp(await serve({}))).problem).toContain('passwords can be read');
  for (const reply of [
    [301, { Location: 'https://auth.example.com/' }],
    [400, API, '{}'],
  ]) {
    expect(await plainHttp(await serve({ '/api/health': reply }))).toBeUndefined();
  }
});

test('after a deploy, a site that is not there yet is waited for', async () => {
  const port = await findFreePorts();
  const site = new URL(`http://127.0.0.1:${port}`);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  let waiting = true;
  const waited = waitForSite(site).then(() => (waiting = false));
  await expect.poll(() => log.mock.calls.join()).toContain('Waiting');
  expect(waiting).toBe(true);
  await serve({}, port);
  await waited;
});

test('a database is led from no tables to its first admin', async () => {
  const { run } = databaseCheck(postgres.url);
  expect((await run()).remedy).toContain('gatehouse migrate');
  await migrate(postgres.url);
  expect((await run()).remedy).toContain('gatehouse users create');
  const doctor = async (...flags) =>
    gatehouse(['doctor', ...flags, (await serve({})).href], { cwd, env: { DATABASE_URL: postgres.url } });
  expectRefusal(await doctor(), 'One check failed');
  expect(await doctor('--after-deploy')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^todo .* admin/m) });
  await createAccount(postgres.url, { email: 'ada@example.com', password: 'a-long-password', role: 'admin' });
  expect(await run()).toBeUndefined();
});

test('an admin with no password counts while the site offers their sign-in method', async () => {
  const change = (set) => withClient(postgres.url, (client) => client.query(`update users set ${set}`));
  const verdicts = (...sites) =>
    Promise.all(sites.map(async (site) => !(await databaseCheck(postgres.url, false, site).run())));
  const [bare, acme, other] = [[], [{ id: 'acme' }], [{ id: 'other' }]].map((providers) => ({ providers }));
  const byMail = { ...bare, email_signin: 'on' };

  await change('password_hash = null');
  expect(await verdicts(acme, byMail, undefined)).toEqual([false, false, false]);
  await change(`identities = '[{"provider": "acme", "issuer": "https://acme.example", "subject": "1"}]'`);
  expect(await verdicts(acme, undefined, other, byMail)).toEqual([true, true, false, false]);
  await change(`identities = '[]', used_mailed_code = true, confirmed_at = null`);
  expect(await verdicts(byMail, acme, { ...byMail, email_confirmation: 'required' })).toEqual([true, false, false]);
});

test('a provider that is set here and missing there, or whose route is blocked, is a failure', async () => {
  const site = await serve({ '/api/site': [200, API, '{"providers":[{"id":"acme"}]}'] });
  const env = { PROVIDER_LOST_CLIENT_SECRET: 'not-to-be-shown', PROVIDER_UNUSED_CLIENT_ID: '' };
  const result = await gatehouse(['doctor', site.href], { cwd, env });
  expect(result.stdout).toMatch(
    /FAIL .* acme .*\n.*answers 404.*\n.*\n.* https:..a.example.api.providers.acme.callback/,
  );
  expect(result.stdout).toContain('FAIL  The provider lost is offered');
  expect(result.stdout).not.toContain('not-to-be-shown');
  expectRefusal(result, '2 checks failed');
});

test('a provider that is trusted at every domain gets a warning, which is no failure', async () => {
  const start = [303, { ...API, Location: 'https://idp.example/?redirect_uri=x' }, ''];
  const ids = ['wide', 'narrow', 'plain'];
  const site = await serve({
    '/api/site': [200, API, JSON.stringify({ providers: ids.map((id) => ({ id })) })],
    ...Object.fromEntries(ids.map((id) => [`/api/providers/${id}/start`, start])),
  });
  const env = {
    PROVIDER_WIDE_TRUST_EMAIL: 'true',
    PROVIDER_NARROW_TRUST_EMAIL: 'true',
    PROVIDER_NARROW_DOMAINS: 'example.com',
    PROVIDER_PLAIN_TRUST_EMAIL: 'false',
  };
  const { status, stdout } = await gatehouse(['doctor', site.href], { cwd, env });
  expect([status, stdout.match(/PROVIDER_\w+_DOMAINS/g)]).toEqual([0, ['PROVIDER_WIDE_DOMAINS']]);
});

test("a sender's domain needs the record that Email Sending adds", async () => {
  const resolveTxt = async (name) => {
    if (name === 'cf-bounce.ready.example') return [['v=spf1 ', '~all']];
    throw Object.assign(new Error('no such name'), { code: 'ENOTFOUND' });
  };
  expect(await mailCheck('hi@ready.example', { resolveTxt }).run()).toBeUndefined();
  expect((await mailCheck('hi@bare.example', { resolveTxt }).run()).problem).toContain('no SPF record');
});

describe('Email preview', async () => {
  const cloudflare = await startCloudflare();
  afterAll(cloudflare.stop);
  cloudflare.sending = [
    { name: '*.example.com', preview_enabled: true },
    { name: 'example.com', preview_enabled: true },
    { name: 'off.example.com', preview_enabled: false },
  ];
  const outcome = async (domain, env = cloudflare.env) => {
    const fault = await previewCheck(`hi@${domain}`, env).run();
    return fault ? (fault.status ?? 'FAIL') : 'ok';
  };

  test.each([
    ['example.com', 'FAIL'],
    ['any.example.com', 'FAIL'],
    ['off.example.com', 'ok'],
    ['example.org', 'skip'],
  ])('for %s is %s', async (domain, expected) => {
    expect(await outcome(domain)).toBe(expected);
  });

  test("is read with wrangler's login, and skipped without one", async () => {
    const env = { ...cloudflare.env, HOME: cwd, XDG_CONFIG_HOME: cwd, CLOUDFLARE_API_TOKEN: undefined };
    expect(await outcome('example.com', env)).toBe('skip');
    mkdirSync(join(cwd, '.wrangler/config'), { recursive: true });
    writeFileSync(
      join(cwd, '.wrangler/config/default.toml'),
      'oauth_token = "made-up"\nexpiration_time = "2999-01-01T00:00:00Z"',
    );
    expect(await outcome('example.com', env)).toBe('FAIL');
  });

  test('is never taken for off when the token may not read it', async () => {
    cloudflare.failing = /subdomains$/;
    expect(await outcome('off.example.com')).toBe('skip');
  });
});
