import { expect, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { codeOf, turnOnTotp } from '../src/browser/factors.ts';
import { registerApp, useSystem } from '../src/index.ts';
import { SsoOrg } from './support/sso-org.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

const SSO = 'Continue with single sign-on';

/** Answers in place of the identity provider, and returns the query with which the browser started. */
async function stopAtStart(tab, act) {
  await tab.page.route('**/api/sso/*/start?*', (route) => route.fulfill({ body: 'Started' }));
  await act();
  await tab.isAt(/^\/api\/sso\/.*\/start/);
  return Object.fromEntries(new URL(tab.page.url()).searchParams);
}

test.for([true, false])('a work email address leads to single sign-on (JavaScript: %s)', async (javaScript) => {
  const [org, tab] = [await SsoOrg.connected(system), await open({ javaScript })];
  const email = org.newEmail();
  await tab.visit('/signin?next=/account');
  await tab.signIn({ email: 'somebody@example.com', password: '' });
  expect(await tab.problemOf('Password')).toMatch(/password/);
  expect(await tab.link(SSO).count()).toBe(0);

  await tab.signIn({ email, password: 'a wrong guess' });
  await tab.link(SSO).waitFor();
  await tab.page.getByRole('checkbox').check();
  await tab.fill({ Password: '' });
  const query = await stopAtStart(tab, () => tab.button('Sign in').click());
  expect(query).toEqual({ login_hint: email, next: '/account', remember_me: 'true' });
});

test('a member who is refused is sent to single sign-on once, and then gets a link', async () => {
  const org = await SsoOrg.connected(system);
  const { device } = org.owner;
  const member = await system.user();
  const { device: admin } = await system.sharedAdmin();
  await admin.put(`/api/admin/orgs/${org.slug}/members/${member.id}`, { role: 'member' }).expect(200);
  await org.requireSso();
  expect((await device.get(`/orgs/${org.slug}/sso/require`).expect(200)).text).toContain(member.email);

  const { headers } = await member.device.get(`/orgs/${org.slug}`).expect(303);
  const start = new URL(headers.get('Location'), system.url);
  expect(start.pathname).toBe(`/api/sso/${org.slug}/start`);
  const { text } = await member.device.get(start.searchParams.get('next')).expect(403);
  expect(text).toContain(`href="${start.pathname}?`);
});

test('the page of a failure takes only a slug and a path of this site from its URL', async () => {
  const linksAt = async (query) => {
    const { text } = await system.device().get(`/signin/sso?problem=clock&${query}`).expect(200);
    return text.match(/(?<=href=")\/(api|signin)[^"]*/g);
  };
  expect(await linksAt('org=acme&next=/todos')).toEqual(['/api/sso/acme/start?next=%2Ftodos', '/signin?next=%2Ftodos']);
  expect(await linksAt('org=../me&next=//example.com')).toEqual(['/signin']);
});

test('a connection that is refused keeps all that was typed but the secrets', async () => {
  const org = await SsoOrg.withDomain(system);
  const tab = await open({ as: org.owner, javaScript: false });
  await tab.visit(`/orgs/${org.slug}/sso`);
  const secrets = { 'Client secret': 'not to be sent back', 'Current password': org.owner.password };
  await tab.submit({ Issuer: 'no URL', 'Client ID': 'ours', ...secrets }, 'Save connection');
  expect(await tab.problemOf('Issuer')).toMatch(/https/);
  expect(await tab.field('Client ID').inputValue()).toBe('ours');
  expect(await tab.page.content()).not.toContain(secrets['Client secret']);

  // Each of these characters takes three in a form.
  const metadata = `${'<>'.repeat(500)}\n`.repeat(250);
  await tab.link('SAML').click();
  await tab.field('Metadata XML').evaluate((field, value) => (field.value = value), metadata);
  await tab.submit({ 'Current password': org.owner.password }, 'Save connection');
  expect(await tab.problemOf('Metadata XML')).toMatch(/not SAML metadata/);
  expect((await tab.field('Metadata XML').inputValue()) === metadata).toBe(true);
});

test('the authenticator’s step follows single sign-on, and can be started again', async () => {
  const [org, tab] = [await SsoOrg.connected(system), await open({ javaScript: false })];
  const user = await system.user({ email: org.newEmail() });
  const { secret } = await turnOnTotp(user);
  const start = await tab.page.request.get(`/api/sso/${org.slug}/start?next=/account`, { maxRedirects: 0 });
  await tab.visit(await org.provider.approve(start.headers().location, org.newClaims(user.email)));
  const step = tab.page.url();
  await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
  await tab.isAt('/account');

  const other = await open({ javaScript: false });
  await other.visit(step);
  expect(await other.link(SSO).getAttribute('href')).toContain(`/api/sso/${org.slug}/start?next=%2Faccount`);
});

test('an account with no password gives a fresh proof by single sign-on', async () => {
  const org = await SsoOrg.connected(system);
  const { id, device } = await org.ssoUser();
  // The proof of a sign-in ends with the email address that it was for.
  await system.sql('update users set email = $2 where id = $1', id, org.newEmail());
  const { text } = await device.get('/signin/proof?next=/account/keys').expect(200);
  expect(text).toContain(`/api/sso/${org.slug}/start?next=%2Faccount%2Fkeys&amp;prove=true`);
});

test('the device page explains that an organisation needs single sign-on', async () => {
  const [org, app] = [await SsoOrg.connected(system), await registerApp(system, { device: true })];
  const member = await system.user({ email: org.newEmail() });
  await org.signIn(org.newClaims(member.email));
  await org.requireSso();
  const { json } = await app.post('device_authorization', { scope: 'openid', organization: org.slug }).expect(200);
  const tab = await open({ as: member, javaScript: false });
  await tab.visit(json.verification_uri_complete);
  await tab.press('Continue');
  await tab.sees('requires its single sign-on');
  expect(await tab.link(SSO).getAttribute('href')).toMatch(new RegExp(`^/api/sso/${org.slug}/start.*user_code`));
});
