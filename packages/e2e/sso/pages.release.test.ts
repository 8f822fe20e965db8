// Whole sign-ins in Chromium. The identity providers are at 127.0.0.1, which is another site than localhost.
import { createServer } from 'node:http';
import { fetch } from 'miniflare';
import Provider from 'oidc-provider';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { setUpOrg } from '../src/browser/organizations.ts';
import { registerApp, useSystem } from '../src/index.ts';
import { listen } from '../src/ports.ts';
import { useProgram } from '../src/system-programs.ts';
import { MockResolver } from './support/dns.ts';
import { startSimpleSamlPhp } from './support/simplesamlphp.ts';
import { newDomain } from './support/sso-org.ts';

const resolver = await MockResolver.start();
const system = useSystem({
  shape: 'site',
  settings: { DNS_RESOLVER_URL: resolver.url },
  async internet(request) {
    const { url, method, headers } = request;
    if (new URL(url).hostname !== '127.0.0.1') throw new Error(`${url} is no server of this test.`);
    return fetch(url, { method, headers, body: (await request.text()) || undefined });
  },
});
const open = useChromium(system);
vi.setConfig({ testTimeout: 300_000 });

async function openTab(options) {
  const tab = await open(options);
  // oidc-provider's own pages ask for a web font.
  await tab.page.route(
    ({ hostname }) => !['localhost', '127.0.0.1'].includes(hostname),
    (route) => route.abort(),
  );
  return tab;
}

const copied = (tab, section) => tab.section(section).locator('.secret code').allInnerTexts();

/** Returns the owner's tab at the page, with a verified domain, and an email address at that domain. */
async function verifyDomain(org, javaScript) {
  const [tab, domain] = [await openTab({ as: org.owner, javaScript }), newDomain()];
  await tab.visit(`${org.page}/sso`);
  await tab.submit({ Domain: domain }, 'Add domain');
  await tab.press('Check now');
  await tab.sees(/no TXT record/);
  const [name, value] = await copied(tab, 'domains');
  resolver.publish({ name, value });
  await tab.press('Check now');
  await tab.sees('Verified');
  return { tab, email: `user@${domain}` };
}

async function passTest(tab, email, signInThere) {
  await tab.button('Run a test').click();
  await signInThere(tab);
  await tab.sees('The test passed.');
  await tab.sees(email, tab.section('test'));
  await tab.ready();
}

async function enableAndRequire(tab, { owner }) {
  await tab.confirm('Enable connection', 'Enable connection');
  await tab.link('Require').click();
  await tab.link(owner.email, tab.section('locked_out')).waitFor();
  await tab.press('Require it');
  await tab.sees('This could lock out every owner.');
  await tab.link(owner.email, tab.section('locked_out')).click();
  await tab.page.getByRole('button', { name: /^Edit/ }).click();
  await tab.field('Single sign-on', tab.dialog).selectOption('true');
  await tab.press('Save', tab.dialog);
  await tab.link('Single sign-on').click();
  await tab.link('Require').click();
  await tab.sees('Nobody.');
  await tab.press('Require it');
  await tab.sees('Required of every member who is not exempt');
}

async function signInFromApp(org, email, signInThere) {
  const redirect_uri = `${system.url}/robots.txt`;
  const app = await registerApp(system, { redirect_uris: [redirect_uri] });
  const tab = await openTab();
  await tab.visit(`/oauth/authorize?${app.request({ redirect_uri }).request}`);
  await tab.fill({ 'Email or username': email });
  await tab.link('Continue with single sign-on').waitFor();
  await inspect(tab, 'signin-sso');
  await tab.link('Continue with single sign-on').click();
  await signInThere(tab);
  await tab.isAt(/^\/robots.txt\?.*code=/);
  expect(await org.member(email)).toMatchObject({ role: 'member' });
  await tab.visit(org.page);
  await tab.sees(email);
  await tab.visit('/account/security');
  await tab.sees('Managed by your organisation');
  expect(await tab.section('identities').getByRole('button').count()).toBe(0);
}

async function fillIn(tab, fields) {
  for (const [name, value] of Object.entries(fields)) await tab.page.locator(`[name=${name}]`).fill(value);
  await tab.page.locator('[name=password]').press('Enter');
}

test('an owner connects oidc-provider without JavaScript, and a user signs in to an app', async () => {
  // It warns of each default that is not for production.
  for (const level of ['warn', 'info']) vi.spyOn(console, level).mockReturnValue();
  const [org, server] = [await setUpOrg(system), createServer()];
  onTestFinished(() => {
    vi.restoreAllMocks();
    server.close().closeAllConnections();
  });
  const issuer = `http://127.0.0.1:${await listen(server)}`;
  const { tab, email } = await verifyDomain(org, false);
  const [redirectUri] = await copied(tab, 'connection');
  const provider = new Provider(issuer, {
    clients: [{ client_id: 'gatehouse', client_secret: 'the right secret', redirect_uris: [redirectUri] }],
    claims: { email: ['email', 'email_verified'] },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, email, email_verified: true }) }),
  });
  server.on('request', provider.callback());
  async function signInThere(each) {
    await fillIn(each, { login: 'user', password: 'any' });
    await each.page.locator('[name=prompt][value=consent]').waitFor({ state: 'attached' });
    await each.button('Continue').click();
  }
  const save = (fields) => tab.submit({ ...fields, 'Current password': org.owner.password }, 'Save connection');

  await save({ Issuer: issuer, 'Client ID': 'gatehouse', 'Client secret': 'a wrong secret' });
  await tab.button('Run a test').click();
  await signInThere(tab);
  await tab.sees('The client ID or secret is wrong');
  await save({ 'Client secret': 'the right secret' });
  await tab.page.context().clearCookies({ domain: '127.0.0.1' });
  await passTest(tab, email, signInThere);
  await enableAndRequire(tab, org);
  await signInFromApp(org, email, signInThere);
  await tab.visit(`${org.page}/events`);
  await tab.sees('The client ID or secret is wrong');
});

describe('SimpleSAMLphp', () => {
  useProgram('simplesamlphp', () => {});

  test('is connected by an owner, and a user signs in to an app', async () => {
    const org = await setUpOrg(system);
    const { tab, email } = await verifyDomain(org, true);
    await tab.link('SAML').click();
    await tab.field('Metadata URL').waitFor();
    const [entityId, acsUrl] = await copied(tab, 'connection');
    const account = { username: 'user', password: 'a password' };
    const { metadataUrl, stop } = await startSimpleSamlPhp({ entityId, acsUrl, user: { ...account, email } });
    onTestFinished(stop);
    const signInThere = (each) => fillIn(each, account);

    await tab.submit({ 'Metadata URL': metadataUrl, 'Current password': org.owner.password }, 'Save connection');
    await tab.sees('Certificate’s fingerprint');
    await passTest(tab, email, signInThere);
    await inspect(tab, 'org-sso-tested');
    await enableAndRequire(tab, org);
    await tab.press('Disable connection');
    await tab.sees('locks out everybody who is not exempt', tab.dialog);
    await signInFromApp(org, email, signInThere);
  });
});
