// With SCREENSHOTS set to a folder, this also saves a picture of each page in both themes and at both widths.
import { test, vi } from 'vitest';
import { registerOpenApp } from '../src/browser/app-site.ts';
import { useChromium } from '../src/browser/chromium.ts';
import { codeOf, plugInAuthenticator, turnOnTotp } from '../src/browser/factors.ts';
import { inspect } from '../src/browser/inspect.ts';
import { setUpOrg } from '../src/browser/organizations.ts';
import { CALLBACK, OAuthApp, registerApp, RESOURCE, useSystem } from '../src/index.ts';

const system = useSystem({
  shape: 'site',
  settings: { APP_REGISTRATION: 'open', OPEN_RESOURCES: RESOURCE, ORG_CREATION: 'open', EMAIL_SIGNIN: 'on' },
});
const open = useChromium(system);
vi.setConfig({ testTimeout: 600_000 });

const LONG_WORD = 'W'.repeat(100);
const RIGHT_TO_LEFT = 'فريق الدعم (المناوبة الليلية) 2';
const longAddress = (letter) => `${letter.repeat(60)}@${'subdomain'.repeat(6)}.example.com`;

async function inspectEach(tab, pages) {
  for (const [name, path] of Object.entries(pages)) {
    await tab.visit(path);
    await inspect(tab, name);
  }
}

test('the public pages are accessible and fit a phone', async () => {
  const [tab, newcomer, careful] = [
    await open(),
    await system.signUp({ email: longAddress('a') }),
    await system.user(),
  ];
  await inspectEach(tab, {
    'not-found': '/nowhere',
    reset: `/password_resets/${await system.resetToken(newcomer.email)}`,
    'reset-dead': '/password_resets/dead',
    confirm: `/confirmations/${await system.mail.takeLink(newcomer.email, 'confirmations')}`,
    'confirm-dead': '/confirmations/dead',
    'confirm-again': '/confirmations',
    forgot: '/forgot_password',
  });
  await tab.submit({ Email: newcomer.email }, 'Send reset link');
  await inspect(tab, 'forgot-sent');
  await tab.visit('/signup');
  await tab.submit({ Email: 'no address' }, 'Sign up');
  await inspect(tab, 'signup');
  await inspectEach(tab, { signin: '/signin?reason=password_changed' });
  await turnOnTotp(careful);
  await tab.signIn(careful);
  await inspect(tab, 'signin-code');
});

test('a user’s pages are accessible and fit a phone, with long and right-to-left names', async () => {
  const user = await system.user({ email: longAddress('b'), name: RIGHT_TO_LEFT });
  const tab = await open({ as: user });
  await inspectEach(tab, {
    'todos-empty': '/todos',
    forbidden: '/admin',
    signout: '/signout',
    'account-new': '/account',
    'account-devices': '/account/devices',
    'account-security': '/account/security',
  });

  await plugInAuthenticator(tab);
  await tab.confirm('Add a passkey', 'Continue', { 'Passkey name': RIGHT_TO_LEFT, 'Current password': user.password });
  await tab.sees('Your passkey is added.');
  await inspectEach(tab, { 'totp-password': '/account/authenticator' });
  await tab.submit({ 'Current password': user.password }, 'Continue');
  await inspect(tab, 'totp-scan');
  await tab.submit({ Code: codeOf(await tab.page.locator('main code').innerText()) }, 'Turn on');
  await inspect(tab, 'totp-codes');

  await inspectEach(tab, { 'account-factors': '/account/security', 'account-keys': '/account/keys' });
  await tab.confirm('Create a key', 'Create key', { 'Key name': LONG_WORD, 'Current password': 'a wrong guess' });
  await inspect(tab, 'key-dialog');
  await tab.submit({ 'Current password': user.password }, 'Create key', tab.dialog);
  await inspect(tab, 'account-full');

  for (const title of ['Renew the domain', RIGHT_TO_LEFT, LONG_WORD])
    await user.device.post('/api/todos', { title }).expect(201);
  await inspectEach(tab, { todos: '/todos', activity: '/account/activity?limit=2' });
  await tab.link('Next page').click();
  await tab.link('Previous page').waitFor();
  await inspect(tab, 'activity-paged');
  const endOutage = system.proxy.outage();
  await inspectEach(tab, { outage: '/todos' }).finally(endOutage);
});

test('the pages of apps are accessible and fit a phone, with long and right-to-left names', async () => {
  const user = await system.user({ email: longAddress('d'), role: 'admin' });
  const app = await registerApp(system, {
    name: RIGHT_TO_LEFT,
    trusted: false,
    device: true,
    scopes: ['read', LONG_WORD],
  });
  const unchecked = new OAuthApp(system, await registerOpenApp(system, LONG_WORD, CALLBACK));
  const much = { scope: `openid profile email offline_access read ${LONG_WORD}`, resource: RESOURCE };
  const pathOf = (asking, fields) => `/oauth/authorize?${asking.request(fields).request}`;
  const tab = await open({ as: user });
  const scriptless = {
    consent: pathOf(app, much),
    'consent-unchecked': pathOf(unchecked, { resource: RESOURCE }),
    'request-leave': pathOf(unchecked),
    'request-invalid': pathOf(app, { redirect_uri: RESOURCE }),
    logout: '/oauth/logout',
  };
  for (const [name, path] of Object.entries(scriptless)) {
    await tab.page.goto(path);
    await inspect(tab, name);
  }

  // A response with no content keeps the browser on the page that redirects there.
  const quiet = `${system.url}/callback`;
  await tab.page.route(`${quiet}?*`, (route) => route.fulfill({ status: 204 }));
  await tab.page.goto(
    pathOf(await registerApp(system, { trusted: false, redirect_uris: [quiet] }), { redirect_uri: quiet }),
  );
  await Promise.all([tab.page.waitForResponse(`${quiet}?*`), tab.button('Allow').click({ noWaitAfter: true })]);
  await inspect(tab, 'departure');

  const device = (await app.post('device_authorization', much).expect(200)).json;
  await inspectEach(tab, {
    'signin-again': pathOf(app, { prompt: 'login' }),
    device: device.verification_uri_complete,
  });
  await tab.press('Continue');
  await inspect(tab, 'device-approval');
  await tab.press('Allow');
  await inspect(tab, 'device-done');

  for (const each of [app, unchecked]) await each.tokens(user.device, much);
  await inspectEach(tab, { 'account-apps': '/account/devices', apps: '/admin/apps', app: `/admin/apps/${app.id}` });
  await tab.press('Replace the secret');
  await inspect(tab, 'app-secret-dialog');
  await inspectEach(tab, { 'app-unchecked': `/admin/apps/${unchecked.id}` });
  await tab.visit('/admin/apps/new');
  await tab.submit({ Name: 'Wiki' }, 'Register app');
  await inspect(tab, 'app-new');
  await tab.submit({ 'Redirect URIs': CALLBACK }, 'Register app');
  await inspect(tab, 'app-registered');

  await tab.page.goto('/oauth/logout');
  await tab.press('Sign out');
  await inspect(tab, 'logout-done');
  await inspectEach(tab, { 'signin-app': pathOf(unchecked, { resource: RESOURCE }) });
});

test.for([
  { locale: 'en', name: LONG_WORD },
  { locale: 'ar', name: RIGHT_TO_LEFT },
])('an organisation’s pages are accessible and fit a phone in $locale', async ({ locale, name }) => {
  const org = await setUpOrg(system, name);
  const member = await org.add('member', { email: longAddress(locale[0]).slice(1), name: RIGHT_TO_LEFT, locale });
  await org.put(member, 'admin', ['sales', 'w'.repeat(64)]);
  const app = await registerApp(system, { name, home_url: RESOURCE });
  const { link } = await org.invite({ email: longAddress(locale[1]), groups: ['sales'] });
  const [tab, visitor] = [await open({ as: org.owner, locale }), await open({ locale })];
  const look = (each, pages) =>
    inspectEach(each, Object.fromEntries(Object.entries(pages).map(([key, path]) => [`${locale}-${key}`, path])));

  await look(visitor, {
    invitation: link,
    'invitation-dead': '/invitations/dead',
    'sso-failed': `/signin/sso?problem=clock&org=${org.slug}`,
  });
  await org.owner.device.post(`${org.api}/domains`, { domain: `${'w'.repeat(60)}.example.com` }).expect(201);
  await look(tab, {
    'invitation-other': link,
    'account-orgs': '/account/orgs',
    'org-unknown': '/orgs/nowhere',
    'org-events': `${org.page}/events`,
    'org-settings': `${org.page}/settings`,
    'org-sso': `${org.page}/sso`,
    'org-sso-saml': `${org.page}/sso?type=saml`,
    'org-sso-require': `${org.page}/sso/require`,
    'org-members': `${org.page}?client_id=${app.id}`,
  });
  await tab.page.locator('main li button').first().click();
  await inspect(tab, `${locale}-org-member-dialog`);
  await tab.visit(`${org.page}/invitations`);
  await tab.page.locator('textarea').fill(`${LONG_WORD}, ${locale}@example.com`);
  await tab.section('invite').getByRole('button').click();
  await tab.page.getByRole('alert').waitFor();
  await inspect(tab, `${locale}-org-invitations`);

  await org.owner.device.patch(org.api, { require_second_factor: true }).expect(200);
  await look(tab, { 'org-second-factor': org.page });
  await tab.page.goto(`/oauth/authorize?${app.request({ organization: org.slug }).request}`);
  await inspect(tab, `${locale}-request-second-factor`);
  await org.suspend();
  await look(tab, { 'org-suspended': org.page });
  await look(await open({ as: await system.account({ role: 'admin' }), locale }), { 'org-as-admin': org.page });
});

test('the dashboard is accessible and fits a phone, with long and right-to-left names', async () => {
  const user = await system.user({ email: longAddress('c'), name: LONG_WORD, external_id: LONG_WORD });
  await turnOnTotp(user);
  await user.device.post('/api/todos', { title: RIGHT_TO_LEFT }).expect(201);
  await system.account({ name: RIGHT_TO_LEFT, disabled: true });
  const tab = await open({ as: await system.account({ role: 'admin' }) });
  await inspectEach(tab, {
    overview: '/admin',
    users: '/admin/users?limit=5',
    'users-empty': '/admin/users?q=nobody',
    events: `/admin/events?user_id=${user.id}`,
    'user-todos': `/admin/users/${user.id}/todos`,
    user: `/admin/users/${user.id}`,
  });
  await tab.press('Save role');
  await tab.press('Delete');
  await inspect(tab, 'delete-dialog');

  await system.restart({ ADMIN_SECOND_FACTOR: 'required', SIGNUP: 'closed' });
  await inspectEach(tab, { 'second-factor': '/admin' });
  await inspectEach(await open(), { 'signup-closed': '/signup' });
});
