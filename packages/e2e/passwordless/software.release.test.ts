// Third-party providers, in Chromium: the oidc-provider package, and emulate's Google, GitHub, Microsoft and Apple.
import { generateKeyPairSync } from 'node:crypto';
import { createServer } from 'node:http';
import { createEmulator } from 'emulate';
import { fetch } from 'miniflare';
import Provider from 'oidc-provider';
import { afterAll, expect, test, vi } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { freePort, useSystem } from '../src/index.ts';
import { listen } from '../src/ports.ts';

// Not `localhost`, so that they are cross-site to Gatehouse and SameSite applies to its cookies.
const originAt = (port) => `http://127.0.0.1:${port}`;
const client = { client_id: 'gatehouse', client_secret: 'a secret: with/what+needs=escaping%' };
const USERS = {
  google: { email: 'ada@gmail.com', name: 'Ada' },
  github: { login: 'grace', email: 'grace@example.com', name: 'Grace' },
  microsoft: { email: 'joan@example.com', name: 'Joan' },
  apple: { email: 'mary@example.com', name: 'Mary Jackson' },
};

const server = createServer();
const origins = { sso: originAt(await listen(server)) };
for (const service of Object.keys(USERS)) origins[service] = originAt(await freePort());

const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const fields = {
  SSO: { ISSUER: origins.sso, TRUST_EMAIL: 'true' },
  GOOGLE: { ISSUER: origins.google },
  GITHUB: { URL: origins.github },
  MICROSOFT: { ISSUER: `${origins.microsoft}/common/v2.0` },
  APPLE: {
    ...{ ISSUER: origins.apple, CLIENT_SECRET: undefined, TEAM_ID: 'TEAM123456', KEY_ID: 'KEY1234567' },
    PRIVATE_KEY: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  },
};
const system = useSystem({
  shape: 'site',
  settings: Object.fromEntries(
    Object.entries(fields).flatMap(([id, own]) =>
      Object.entries({ CLIENT_ID: client.client_id, CLIENT_SECRET: client.client_secret, ...own }).map(
        ([name, value]) => [`PROVIDER_${id}_${name}`, value],
      ),
    ),
  ),
  // emulate has GitHub's API at its root, where an Enterprise Server has it under /api/v3.
  async internet(request) {
    const { url, method, headers } = request;
    if (!Object.values(origins).includes(new URL(url).origin)) throw new Error(`${url} is no provider of this test.`);
    return fetch(url.replace('/api/v3/', '/'), { method, headers, body: (await request.text()) || undefined });
  },
});
const open = useChromium(system);
afterAll(() => void server.close().closeAllConnections());

const registration = (id) => ({
  ...client,
  name: 'Gatehouse',
  redirect_uris: [`${system.url}/api/providers/${id}/callback`],
});

async function openTab() {
  const tab = await open();
  // oidc-provider's own pages ask for a web font.
  await tab.page.route(
    ({ hostname }) => !['localhost', '127.0.0.1'].includes(hostname),
    (route) => route.abort(),
  );
  return tab;
}

async function start(tab, id) {
  await tab.visit('/signin?next=/account');
  await tab.page.getByRole('link', { name: `Continue with ${id}` }).click();
}

async function expectAccount(tab, id, { email, name }) {
  await tab.isAt('/account');
  const read = (path) => tab.page.evaluate(async (url) => (await globalThis.fetch(url)).json(), path);
  await tab.sees(email);
  // These two do not control the mailbox.
  const confirmed = !['github', 'apple'].includes(id);
  expect(await read('/api/me')).toMatchObject({ email, name, confirmed, has_password: false });
  expect(await read('/api/me/identities')).toMatchObject([{ provider: id, email }]);
}

test('oidc-provider signs somebody in, after they have cancelled once', async ({ onTestFinished }) => {
  // It warns of each default that is not for production.
  for (const level of ['warn', 'info']) vi.spyOn(console, level).mockReturnValue();
  onTestFinished(() => void vi.restoreAllMocks());
  const user = { email: 'katherine@example.com', name: 'Katherine' };
  const provider = new Provider(origins.sso, {
    clients: [registration('sso')],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    pkce: { required: () => true },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...user, email_verified: true }) }),
  });
  server.on('request', provider.callback());

  const tab = await openTab();
  await start(tab, 'sso');
  await tab.link('[ Cancel ]').click();
  await tab.isAt(/problem=cancelled/);
  await tab.sees(/cancel/i);
  await start(tab, 'sso');
  await tab.page.locator('[name=login]').fill('katherine');
  await tab.page.locator('[name=password]').fill('any');
  await tab.press('Sign-in');
  await tab.press('Continue');
  await expectAccount(tab, 'sso', user);
});

test.for(Object.keys(USERS))('emulate’s %s signs somebody in', async (service, { onTestFinished }) => {
  const [user, baseUrl, clients] = [USERS[service], origins[service], [registration(service)]];
  const seed = { [service]: { users: [user], oauth_clients: clients, oauth_apps: clients } };
  const emulator = await createEmulator({ service, port: Number(new URL(baseUrl).port), baseUrl, seed });
  onTestFinished(() => emulator.close());

  const tab = await openTab();
  await start(tab, service);
  await tab.page.getByRole('button').filter({ hasText: user.email }).click();
  if (service === 'microsoft') {
    // It sends no xms_edov claim, so Gatehouse has to verify the email address with a mailed code.
    await tab.isAt(/attempt=/);
    await tab.ready();
    await tab.fill({ Code: (await system.mail.takeCode(user.email)).code });
    await tab.field('Code').press('Enter');
  }
  await expectAccount(tab, service, user);
});
