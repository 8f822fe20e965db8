import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { times, useProgram, useSystem } from '../src/index.ts';
import { bundle, example } from '../src/programs/examples.ts';

const system = useSystem();
let browser, admin, script;

useProgram('chromium', async (executablePath) => {
  browser = await chromium.launch({ executablePath });
  admin = await system.admin();
  script = await bundle(`export * from '@gatehouse/client'`, import.meta.dirname, 'globalThis.library');
});
afterAll(() => browser?.close());

async function newProfile() {
  const profile = await browser.newContext();
  onTestFinished(() => profile.close());
  return profile;
}

/** A tab on the site, with a `client` of its own. */
async function openTab(profile, options = '') {
  const tab = await profile.newPage();
  await tab.goto(`${system.url}/api/health`);
  await tab.evaluate(`${script}; globalThis.client = library.createClient({ url: location.origin, ${options} }); null`);
  return tab;
}

const signIn = (tab, { email, password }) => tab.evaluate(`client.signIn(${JSON.stringify({ email, password })})`);

test('tabs that wait together refresh once, and a new tab recovers the CSRF token', async () => {
  const [account, profile] = [await system.account(), await newProfile()];
  const tabs = await Promise.all(times(3, () => openTab(profile)));
  await signIn(tabs[0], account);
  await admin.device.patch(`/api/admin/users/${account.id}`, { role: 'manager' }).expect(200);

  // The refresh is held until every tab has had its 401, so that each would start its own if nothing stopped it.
  let refreshes = 0;
  const refused = tabs.map((tab) => tab.waitForResponse((reply) => reply.status() === 401));
  await profile.route('**/api/refresh', async (route) => {
    refreshes++;
    await Promise.all(refused);
    await route.continue();
  });
  const work = `Promise.all([client.me.get(), client.me.update({ name: 'Ada' })])`;
  const users = await Promise.all(tabs.map((tab) => tab.evaluate(work)));
  expect(users.flat().map((user) => user.role)).toEqual(times(6, () => 'manager'));
  expect(refreshes).toBe(1);
});

test('a tab whose CSRF token is from an earlier session gets the new one, also to sign out', async () => {
  const [account, profile] = [await system.account(), await newProfile()];
  const [stale, other] = [await openTab(profile), await openTab(profile)];
  for (const tab of [stale, other]) await signIn(tab, account);
  expect(await stale.evaluate(`client.me.update({ name: 'Ada' })`)).toMatchObject({ name: 'Ada' });
  await signIn(other, account);
  await stale.evaluate('client.signOut()');
  expect(await other.evaluate('client.me.get().catch((error) => error.code)')).toBe('unauthorized');
});

test('going offline signs nobody out, and a sign-out that got nowhere says so', async () => {
  const [account, profile] = [await system.account(), await newProfile()];
  const tab = await openTab(profile);
  await signIn(tab, account);
  await profile.setOffline(true);
  for (const call of ['refresh', 'signOut'])
    expect(await tab.evaluate(`client.${call}().catch((error) => error.code)`)).toBe('network');
  await profile.setOffline(false);
  expect(await tab.evaluate('client.me.get()')).toMatchObject({ id: account.id });
});

test("tokens in localStorage serve every tab, and the browser's cookies never stand in for them", async () => {
  const [withCookies, withTokens, profile] = [await system.account(), await system.account(), await newProfile()];
  await signIn(await openTab(profile), withCookies);
  const open = () => openTab(profile, 'tokens: library.storedTokens(localStorage)');
  const tab = await open();
  expect(await tab.evaluate('client.me.get().catch((error) => error.code)')).toBe('unauthorized');
  await signIn(tab, withTokens);
  const second = await open();
  await second.waitForFunction('localStorage.length > 0');
  expect(await second.evaluate('client.me.get()')).toMatchObject({ id: withTokens.id });
});

test("the docs' passkey example adds a passkey and signs in with it, and a watcher hears the sign-out", async () => {
  const [account, profile] = [await system.account(), await newProfile()];
  const tab = await openTab(profile);
  const devtools = await profile.newCDPSession(tab);
  await devtools.send('WebAuthn.enable');
  const abilities = { hasResidentKey: true, hasUserVerification: true, isUserVerified: true };
  await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: { protocol: 'ctap2', transport: 'internal', ...abilities },
  });
  await tab.evaluate(
    await bundle(example('docs/client.md', 'ts', 'addPasskey'), import.meta.dirname, 'globalThis.docs'),
  );

  await signIn(tab, account);
  expect(await tab.evaluate(`docs.addPasskey('Laptop', '${account.password}')`)).toMatchObject({ name: 'Laptop' });
  await tab.evaluate('client.me.watch((event) => (globalThis.heard = event.type)).then(client.signOut)');
  await expect.poll(() => tab.evaluate('globalThis.heard')).toBe('signed_out');
  expect(await tab.evaluate('docs.signInWithPasskey().then(client.me.get)')).toMatchObject({ id: account.id });
});
