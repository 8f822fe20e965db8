import { describe, expect, test, vi } from 'vitest';
import { startAppSite } from '../src/browser/app-site.ts';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { codeOf } from '../src/browser/factors.ts';
import { setUpOrg } from '../src/browser/organizations.ts';
import { MockProvider, newEmail, newPassword, useSystem } from '../src/index.ts';

const provider = await MockProvider.start();
const settings = { SIGNUP: 'closed', EMAIL_SIGNIN: 'on', ORG_CREATION: 'open', ...provider.settings('acme') };
const system = useSystem({ shape: 'site', settings });
const open = useChromium(system);
vi.setConfig({ testTimeout: 180_000 });

async function startWiki() {
  const site = await startAppSite(system, { name: 'Wiki' });
  await site.app.manage('PATCH', { home_url: `${site.origin}/callback` });
  return site;
}

async function follow(tab, name, path) {
  await tab.link(name).click();
  await tab.isAt(path);
  await tab.ready();
}

async function signInWithNewFactor(tab, { password }) {
  await follow(tab, 'Set up an authenticator app', /authenticator/);
  await tab.submit({ 'Current password': password }, 'Continue');
  const secret = await tab.page.locator('main code').innerText();
  await tab.submit({ Code: codeOf(secret) }, 'Turn on');
  await tab.link('I have saved them').click();
  await follow(tab, 'Sign in again', /^\/signin/);
  await tab.submit({ Password: password }, 'Sign in');
  await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
}

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('an owner manages members and invitations, reads the log, and gets back to the app', async () => {
    const [org, { app }] = [await setUpOrg(system), await startWiki()];
    const [member, invited] = [await org.add('member', { name: 'Grace' }), newEmail()];
    const tab = await open({ as: org.owner, javaScript });
    await tab.visit(`${org.page}?client_id=${app.id}`);
    await tab.submit({ 'Search by name or email': 'grace' }, 'Search');
    await tab.isAt(/q=grace/);
    await tab.press(`Edit : ${member.email}`);
    await tab.field('Role', tab.dialog).selectOption('admin');
    await tab.submit({ Groups: 'Sales Team' }, 'Save', tab.dialog);
    expect(await tab.problemOf('Groups', tab.dialog)).toContain('A group’s name');
    await tab.submit({ Groups: 'Sales' }, 'Save', tab.dialog);
    await tab.sees('Groups: sales');
    await tab.confirm(`Remove : ${member.email}`, 'Remove member');
    await tab.sees('No members found');

    await follow(tab, 'Invitations', /invitations/);
    await tab.submit({ 'Email addresses': `${invited}\nmistyped` }, 'Send invitations');
    await tab.sees(`${invited}: Invitation sent.`);
    expect(await tab.field('Email addresses').inputValue()).toBe('mistyped');
    const first = await org.linkFor(invited);
    await tab.press(`Resend : ${invited}`);
    expect(await org.linkFor(invited)).not.toBe(first);
    await tab.confirm(`Revoke : ${invited}`, 'Revoke invitation');
    await tab.sees('No open invitations');

    await follow(tab, 'Audit log', /events/);
    await tab.sees(`${org.owner.email} revoked the invitation to ${invited}.`);
    await tab.sees(`${org.owner.email} removed ${member.email}.`);
    await tab.sees('Role changed from Member to Admin · added to sales');
    await tab.sees(`An admin of Gatehouse added ${member.email}.`);
    await tab.link('Back to Wiki').click();
    await tab.sees('In the app');
  });

  test('a user creates an organisation, hands it over and leaves, and the new owner deletes it', async () => {
    const [founder, heir, slug] = [await system.user(), await system.user(), `own-${javaScript}`];
    const tab = await open({ as: founder, javaScript });
    await tab.visit('/account');
    await follow(tab, 'Organisations', '/account/orgs');
    await tab.confirm('Create an organisation', 'Create', { 'Organisation’s name': 'Own', 'Short name': '!' });
    await tab.problemOf('Short name');
    await tab.submit({ 'Short name': slug }, 'Create', tab.dialog);
    await follow(tab, 'Your organisations', '/account/orgs');
    await tab.confirm('Leave : Own', 'Leave organisation');
    await tab.sees('An organisation needs an owner');

    await tab.visit(`/orgs/${slug}/settings`);
    await tab.submit({ 'Organisation’s name': 'Ours' }, 'Save');
    await tab.confirm('Hand over', 'Hand over ownership', { 'New owner’s email': heir.email });
    expect(await tab.problemOf('New owner’s email')).toContain('No other member');
    const { device } = await system.sharedAdmin();
    await device.put(`/api/admin/orgs/${slug}/members/${heir.id}`, { role: 'member' }).expect(200);
    await tab.press('Hand over ownership', tab.dialog);
    await tab.sees('Ownership is handed over.');
    expect(await tab.link('Settings').count()).toBe(0);
    await tab.visit('/account/orgs');
    await tab.confirm('Leave : Ours', 'Leave organisation');
    await tab.sees('You are in no organisation');

    const other = await open({ as: heir, javaScript });
    await other.visit(`/orgs/${slug}/settings`);
    await other.confirm('Delete organisation', 'Delete it for good', { 'Current password': 'a wrong guess' });
    await other.problemOf('Current password');
    await other.submit({ 'Current password': heir.password }, 'Delete it for good', other.dialog);
    await other.sees('The organisation is deleted.');
  });

  test('an owner who requires a second factor is led to set one up, and back', async () => {
    const org = await setUpOrg(system);
    const tab = await open({ as: org.owner, javaScript });
    await tab.visit(`${org.page}/settings`);
    await tab.confirm('Require', 'Require it');
    await signInWithNewFactor(tab, org.owner);
    await tab.confirm('Make optional', 'Make it optional');
    await tab.sees('Each member decides');
  });

  test('a newcomer double-clicks, ends in the app, and can go back', async () => {
    const [org, { app }] = [await setUpOrg(system), await startWiki()];
    const [{ email, link }, tab] = [await org.invite({ client_id: app.id }), await open({ javaScript })];
    await tab.visit(link);
    await tab.submit({ Name: 'Ada', Password: 'short' }, 'Create account and join');
    await tab.problemOf('Password');
    await tab.fill({ Password: newPassword() });
    await tab.button('Create account and join').dblclick();
    await tab.sees('In the app');
    expect(await org.member(email)).toMatchObject({ name: 'Ada' });
    await (javaScript ? tab.page.goBack() : tab.visit(link));
    await tab.sees('You have joined');
    await tab.link('Continue').click();
    await tab.sees('In the app');
  });

  test('somebody who is signed in as another user switches, signs in and accepts', async () => {
    const [org, invited] = [await setUpOrg(system), await system.account()];
    const [{ link }, tab] = [await org.invite({ email: invited.email }), await open({ as: org.owner, javaScript })];
    await tab.visit(link);
    await tab.press('Switch account');
    await follow(tab, 'Sign in', /^\/signin/);
    await tab.submit({ Password: invited.password }, 'Sign in');
    await tab.press('Accept invitation');
    await tab.isAt(org.page);
    await tab.sees(invited.email);
  });
});

test('a newcomer joins by a mailed code or a provider while sign-up is closed', async () => {
  const org = await setUpOrg(system);
  const methods = [
    async (tab, email) => {
      await tab.press('Email me a code');
      await tab.submit({ Code: (await system.mail.takeCode(email)).code }, 'Continue');
    },
    async (tab, email) => {
      provider.claims = { sub: email, email, email_verified: true };
      await tab.page.getByRole('link', { name: /^Continue with/ }).click();
      await tab.isAt(/^\/signin\/provider/);
      await tab.ready();
      await tab.submit({ Code: (await system.mail.takeCode(email)).code }, 'Continue');
    },
  ];
  for (const signUp of methods) {
    const [{ email, link }, tab] = [await org.invite(), await open()];
    await tab.visit(link);
    await signUp(tab, email);
    await tab.press('Accept invitation');
    await tab.isAt(org.page);
  }
});

test('an app that needs a second factor gets its code once the member has signed in with one', async () => {
  const [org, site] = [await setUpOrg(system), await startWiki()];
  const tab = await open({ as: org.owner });
  await org.owner.device.patch(org.api, { require_second_factor: true }).expect(200);
  await tab.page.goto(site.signInPath({ organization: org.slug }));
  await signInWithNewFactor(tab, org.owner);
  expect((await site.signedIn(tab)).claims.org_slug).toBe(org.slug);
});

test('the list of members goes past 100', async () => {
  const org = await setUpOrg(system);
  for (let count = 0; count < 100; count++) await org.put(await system.account(), 'member');
  const tab = await open({ as: org.owner });
  await tab.visit(`${org.page}?limit=100`);
  await follow(tab, 'Next page', /cursor=/);
  await expect.poll(() => tab.page.locator('main li').allInnerTexts()).toEqual([expect.stringContaining('Owner')]);
});
