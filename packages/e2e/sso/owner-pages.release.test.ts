// The owner's page after the first set-up, used with old tabs, double clicks and the Back button.
import { describe, expect, test, vi } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { useProgram, useSystem } from '../src/index.ts';
import { MockResolver } from './support/dns.ts';
import { SamlIdp } from './support/saml-idp.ts';
import { newDomain, SsoOrg } from './support/sso-org.ts';

const resolver = await MockResolver.start();
const system = useSystem({ shape: 'site', settings: { DNS_RESOLVER_URL: resolver.url, EMAIL_SIGNIN: 'on' } });
const open = useChromium(system);
useProgram('xmlsec1', () => {});
vi.setConfig({ testTimeout: 180_000 });

const SSO = 'Continue with single sign-on';
const read = async ({ owner, path }, suffix = '') => (await owner.device.get(path + suffix)).json;

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  async function openPage(org, as = org.owner) {
    const tab = await open({ as, javaScript, viewport: { width: 360, height: 740 } });
    await tab.visit(`/orgs/${org.slug}/sso`);
    return tab;
  }

  test('an owner relaxes, disables and removes it, and an old tab undoes nothing', async () => {
    const org = await SsoOrg.connected(system);
    await org.requireSso();
    const tab = await openPage(org);
    const old = await tab.another();
    await old.visit(tab.page.url());

    await tab.submit({ 'Hours that a sign-in lasts': '0' }, 'Save');
    expect(await tab.problemOf('Hours that a sign-in lasts')).toContain('1 to 720');
    await tab.submit({ 'Hours that a sign-in lasts': '8' }, 'Save');
    await old.field('Who becomes a member').selectOption('false');
    await old.press('Save');
    expect(await read(org)).toMatchObject({ sso_session_hours: 8, auto_join: false });

    await tab.confirm('Disable connection', 'Disable connection');
    await tab.sees('Only exempt members have access.');
    await tab.confirm('Make optional', 'Make it optional');
    await old.press('Remove connection');
    await tab.confirm('Remove connection', 'Remove connection');
    await tab.sees('Save a connection first.');
    await old.press('Remove connection', old.dialog);
    await old.sees('Save a connection first.');
    expect([(await read(org)).require_sso, (await read(org, '/sso')).code]).toEqual([false, 'not_found']);
  });

  test('a double click adds a domain once, an admin marks it verified, and a lapsed one says what to do', async () => {
    const [org, domain] = [await new SsoOrg(system).register(), newDomain()];
    const tab = await openPage(org, await system.admin());
    await tab.fill({ Domain: domain });
    await tab.button('Add domain').dblclick();
    await tab.sees('Not verified');
    await tab.ready();
    await tab.press('Mark as verified');
    expect(await read(org, '/domains')).toMatchObject([{ domain, verified: true }]);

    await system.sql('update org_domains set lapsed = true where domain = $1', domain);
    await tab.visit(`/orgs/${org.slug}/sso`);
    await tab.sees('This TXT record is gone');
    await tab.confirm(`Remove : ${domain}`, 'Remove domain');
    expect(await read(org, '/domains')).toEqual([]);
  });

  test('an expiring certificate is announced until its successor is saved beside it', async () => {
    const org = await SsoOrg.withDomain(system);
    await org.putConnection({ type: 'saml', metadata_xml: new SamlIdp({ validDays: 10 }).metadata() }).expect(200);
    const tab = await openPage(org);
    await tab.sees('Get a new certificate');
    await tab.field('Also keep trusting the present certificates').check();
    await tab.submit(
      { 'Metadata XML': new SamlIdp().metadata(), 'Current password': org.owner.password },
      'Save connection',
    );
    await expect.poll(() => tab.page.locator('main').innerText()).not.toContain('Get a new certificate');
    expect(await read(org, '/sso')).toMatchObject({ enabled: true, certificates: { length: 2 } });
  });

  test('an invited colleague joins by single sign-on, and can go back', async () => {
    const org = await SsoOrg.connected(system);
    org.provider.claims = org.newClaims();
    const { token } = await org.invite(org.provider.claims.email, { role: 'admin' });
    const tab = await open({ javaScript });
    await tab.visit(`/invitations/${token}`);
    await tab.link(SSO).click();
    await tab.button('Accept invitation').waitFor();
    await tab.ready();
    await tab.press('Accept invitation');
    await tab.isAt(`/orgs/${org.slug}`);
    await tab.page.goBack();
    await tab.sees(/Acme|joined/);
    expect(await read(org, '/members?role=admin')).toMatchObject([{ email: org.provider.claims.email }]);
  });
});

test.for(['/signup', '/forgot_password', '/signin/email'])('%s offers it for a work email address', async (path) => {
  const [org, tab] = [await SsoOrg.connected(system), await open()];
  await tab.visit(path);
  await tab.fill({ Email: org.newEmail() });
  expect(await tab.link(SSO).getAttribute('href')).toContain(`/api/sso/${org.slug}/start`);
});
