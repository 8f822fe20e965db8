import { execFileSync } from 'node:child_process';
import { globSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { findFreePorts, isListening, readSecrets } from '@gatehouse/local';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { AWKWARD, expectRefusal, gatehouse, startDev, useFolder } from './command.ts';
import { startProvider } from './provider.ts';

// One stack goes through these in order.
const cwd = useFolder();
const DATA_DIR = AWKWARD.replace('$&', '&');
const dataDir = join(cwd, DATA_DIR);
const PORT = await findFreePorts();
const PRODUCT_NAME = AWKWARD;
const env = { PORT, DATA_DIR, PRODUCT_NAME };
const provider = await startProvider();
const PASSWORDLESS = {
  EMAIL_SIGNIN: 'on',
  SIGNUP_DOMAINS: 'example.com',
  PROVIDER_ACME_ISSUER: provider.url,
  PROVIDER_ACME_CLIENT_ID: 'our-client',
  PROVIDER_ACME_CLIENT_SECRET: `acme-knows-this\n${AWKWARD}`,
  PROVIDER_HALF_CLIENT_ID: 'our-client',
  PROVIDER_HALF_ISUER: provider.url,
};
const CALLBACK = `http://localhost:${PORT}/api/providers/acme/callback`;
const PATIENT = { timeout: 30_000, interval: 200 };
const ada = { email: 'ada@example.com', password: 'pässwörd-of-ada' };
let dev, admin, resetToken, example;

const listening = () => Promise.all([0, 1, 2, 3].map((offset) => isListening(PORT + offset)));
const signIn = (account) => dev.call('POST', '/api/tokens', account);

async function asAdmin(method, path, body) {
  const { access_token } = await (await signIn(admin)).json();
  return (await dev.call(method, `/api/admin/${path}`, body, { Authorization: `Bearer ${access_token}` })).json();
}

/** Follows the example app's redirect, and gives the client_id in it if Gatehouse would let that request go on. */
async function exampleClient() {
  const [, url] = /App +(\S+)/.exec(dev.output);
  const { headers } = await fetch(url, { headers: { Accept: 'text/html' }, redirect: 'manual' });
  const { searchParams } = new URL(headers.get('Location'));
  const asked = await dev.call('GET', `/api/authorizations?${new URLSearchParams({ request: searchParams })}`);
  return asked.ok ? searchParams.get('client_id') : undefined;
}

beforeAll(async () => {
  dev = await startDev({ cwd, env: { ...env, ...PASSWORDLESS } });
});
afterAll(() => dev?.signal('SIGTERM'));

test('the printed admin signs in, and a setting arrives as it was given', async () => {
  admin = { email: 'admin@example.com', password: /admin@example.com, password (\S+)/.exec(dev.output)[1] };
  expect((await signIn(admin)).status).toBe(200);
  expect(await (await dev.call('GET', '/api/site')).json()).toMatchObject({ name: PRODUCT_NAME });
});

test("users create finds the stack's database, and the Worker accepts its hash", async () => {
  expect(await gatehouse(['users', 'create', ada.email], { cwd, env, input: ada.password })).toMatchObject({
    status: 0,
  });
  expect((await signIn(ada)).status).toBe(200);
});

test('apps create registers an app with every field, whose printed secret works, and is audited', async () => {
  const fields = {
    name: AWKWARD,
    redirect_uris: ['https://wiki.example.com/a', 'https://wiki.example.com/b'],
    resources: ['https://api.example.com'],
    scopes: ['pages:read'],
    post_logout_redirect_uris: ['https://wiki.example.com/'],
    backchannel_logout_uri: 'https://wiki.example.com/out',
  };
  const { name, ...lists } = fields;
  const flags = Object.entries(lists).flatMap(([field, values]) =>
    [values].flat().map((value) => `--${field.replaceAll('_', '-').replace(/s$/, '')}=${value}`),
  );
  const { stdout } = await gatehouse(['apps', 'create', name, '--trusted', '--device', ...flags], { cwd, env });
  const { GATEHOUSE_URL, GATEHOUSE_CLIENT_ID: client_id, GATEHOUSE_CLIENT_SECRET: secret } = parseEnv(stdout);

  const askForCode = (client_secret) =>
    fetch(`${GATEHOUSE_URL}/api/oauth/device_authorization`, {
      method: 'POST',
      body: new URLSearchParams({ client_id, client_secret, scope: 'pages:read' }),
    });
  expect([(await askForCode(secret)).status, (await askForCode(`${secret}0`)).status]).toEqual([200, 401]);
  expect(await asAdmin('GET', `apps/${client_id}`)).toMatchObject({ ...fields, trusted: true, device: true });
  expect((await asAdmin('GET', 'events?type=app_registered'))[0].details).toEqual({ client_id, via: 'command' });
  const listed = (await gatehouse(['apps', 'list'], { cwd, env })).stdout;
  expect(listed).toContain(`${client_id}  ${name} (confidential, trusted, device flow)`);
  expect(listed).not.toContain(secret);
});

test('the example app is on another host than the site, and leaves the gateway on its port as it was', async () => {
  expect(dev.output).toContain(`App    http://127.0.0.1:${PORT + 2} `);
  example = await exampleClient();
  expect(await asAdmin('GET', `apps/${example}`)).toMatchObject({ name: 'Example app' });

  const { headers } = await fetch(`http://localhost:${PORT + 2}//a?b`, { redirect: 'manual' });
  expect(headers.get('Location')).toBe(`http://127.0.0.1:${PORT + 2}//a?b`);
  const fromExample = { method: 'POST', headers: { Origin: `http://127.0.0.1:${PORT + 2}` } };
  const refusal = await fetch(`http://127.0.0.1:${PORT + 2}/sql`, fromExample);
  expect((await refusal.json()).message).toContain('web pages may not call this gateway');
});

test('mail reaches the inbox, with a link that works', async () => {
  await dev.call('POST', '/api/password_resets', { email: ada.email });
  await expect.poll(() => dev.mail(ada.email), PATIENT).toHaveLength(1);
  expect((await dev.mail(ada.email))[0].subject).toContain(PRODUCT_NAME);
  const inbox = await (await fetch(`http://localhost:${PORT + 1}/`)).text();
  expect(inbox).toContain('$&amp; &lt;b&gt;猫');
  [, resetToken] = /password_resets\/([\w-]+)/.exec((await dev.mail(ada.email))[0].text);
  expect((await dev.call('GET', `/api/password_resets/${resetToken}`)).status).toBe(200);
  expect((await dev.call('GET', `/password_resets/${resetToken}`)).status).toBe(200);
});

test('the start gives a provider’s callback URL, and names a bad and a misspelt setting', async () => {
  for (const words of [CALLBACK, 'Bad setting: PROVIDER_HALF_ISSUER is not set', 'PROVIDER_HALF_ISUER is ignored'])
    expect(dev.output).toContain(words);
  const site = await (await dev.call('GET', '/api/site')).json();
  expect(site).toMatchObject({ providers: [{ id: 'acme' }], email_signin: 'on', email_confirmation: 'required' });
});

test('doctor says when the Worker cannot discover a provider', async () => {
  provider.isDown = true;
  const result = await gatehouse(['doctor', `localhost:${PORT}`], { cwd, env });
  provider.isDown = false;
  expect(result.stdout).toMatch(/^FAIL .* acme .*\n.*\n.*PROVIDER_ACME_ISSUER/m);
  expect(result.stdout).toContain(CALLBACK);
  expectRefusal(result, 'One check failed');
});

test('a provider gets its secret as it was given', async () => {
  const { headers } = await fetch(CALLBACK.replace('callback', 'start'), { redirect: 'manual' });
  const state = new URL(headers.get('Location')).searchParams.get('state');
  const Cookie = headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  await fetch(`${CALLBACK}?code=1&state=${state}`, { headers: { Cookie }, redirect: 'manual' });
  expect(provider.secrets).toEqual([PASSWORDLESS.PROVIDER_ACME_CLIENT_SECRET]);
  await expect.poll(() => dev.output, PATIENT).toContain('invalid_grant');
});

test('doctor finds nothing wrong, except a URL that is not APP_URL', async () => {
  const well = await gatehouse(['doctor', `localhost:${PORT}`], { cwd, env });
  expect(well.stdout).toMatch(/^(ok .*\n){11} +Callback .*\nok .*\n$/);
  expect(well.status).toBe(0);
  const elsewhere = await gatehouse(['doctor', `http://127.0.0.1:${PORT}/signin`], { cwd, env });
  expect(elsewhere.stdout).toContain(`APP_URL is not http://127.0.0.1:${PORT}`);
  expect(elsewhere.stdout).toContain(CALLBACK);
  expectRefusal(elsewhere, 'One check failed');
});

test('a port or a DATA_DIR that is in use is an error of one line', async () => {
  expectRefusal(await gatehouse(['dev'], { cwd, env: { PORT: PORT + 3, DATA_DIR: 'other' } }), `Port ${PORT + 3} `);
  expectRefusal(
    await gatehouse(['dev'], { cwd, env: { PORT: await findFreePorts(), DATA_DIR } }),
    'Another stack is running',
  );
});

test.each(['a*b', 'a$&b'])('a DATA_DIR like %s, which wrangler would misread, is refused', async (name) => {
  expectRefusal(
    await gatehouse(['dev'], { cwd, env: { PORT: await findFreePorts(), DATA_DIR: name } }),
    'Set DATA_DIR',
  );
});

test('no token, password or key is in the output or in a log file', () => {
  const { keys, postgresPassword, appSigningKey, exampleApps } = readSecrets(dataDir);
  const logs = globSync(['**/*.log', '.*/**/*.log', '.*/.*/**/*.log'], { cwd }).map((file) => join(cwd, file));
  const written = [
    dev.output,
    ...logs.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file)),
  ].join();
  const pieces = [
    ...appSigningKey.match(/.{40}/g),
    Object.values(exampleApps)[0].secret,
    PASSWORDLESS.PROVIDER_ACME_CLIENT_SECRET,
  ];
  for (const secret of [resetToken, ada.password, postgresPassword, ...Object.values(keys), ...pieces]) {
    expect(written).not.toContain(secret.slice(0, 12));
  }
});

test('a killed stack frees its ports, and comes back with its sessions, accounts and mail', async () => {
  const { access_token } = await (await signIn(ada)).json();
  await dev.signal('SIGKILL');
  await expect.poll(listening, PATIENT).not.toContain(true);

  dev = await startDev({ cwd, env });
  const me = await fetch(`http://localhost:${PORT}/api/me`, { headers: { Authorization: `Bearer ${access_token}` } });
  expect(await me.json()).toMatchObject({ email: ada.email });
  expect((await dev.mail(ada.email)).at(-1).text).toContain(resetToken);
  expect(dev.output).toContain(admin.password);
  expect(await exampleClient()).toBe(example);
});

test('an example app that an admin removed stays removed, and the next start registers another', async () => {
  await asAdmin('DELETE', `apps/${example}`);
  expect(await exampleClient()).toBeUndefined();
  await dev.signal('SIGINT');
  dev = await startDev({ cwd, env });
  expect(dev.output).toContain('registered anew');
  expect(await exampleClient()).toMatch(new RegExp(`^(?!${example})`));
});

test('Ctrl-C stops everything, without an error', async () => {
  expect(await dev.signal('SIGINT')).toBe(0);
  expect(await listening()).not.toContain(true);
  expectRefusal(await gatehouse(['migrate'], { cwd, env }), 'no local stack is running');
});

test("a bad setting is named at the start and in the Worker's log, and doctor points there", async () => {
  dev = await startDev({ cwd, env: { PORT, DATA_DIR, SIGNUP: 'sometimes' } });
  const { stdout } = await gatehouse(['doctor', `localhost:${PORT}`], { cwd, env });
  expect(stdout).toContain('a setting is missing or bad');
  expect(dev.output).toContain('Bad setting: SIGNUP must be open or closed');
  await expect.poll(() => dev.output, PATIENT).toMatch(/^\{"level":"error".*SIGNUP/m);
});

test('the printed wrangler command gives a shell the paths as they are', async () => {
  await dev.signal('SIGINT');
  dev = await startDev({ cwd, env, flags: ['--no-workers'] });
  const [, words] = /npx wrangler (.*)/.exec(dev.output);
  const read = execFileSync('sh', ['-c', `printf '%s\\n' ${words}`], { encoding: 'utf8' });
  expect(read.split('\n')).toContain(join(realpathSync(dataDir), 'objects'));
});
