// The product's main job, on the stack that `npm start` runs: wrangler dev, Postgres and the inbox page.
import { join } from 'node:path';
import { ADMIN_EMAIL, findFreePorts, startStack } from '@gatehouse/local';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { inspect } from '../../src/browser/inspect.ts';
import { Device, newEmail, newPassword } from '../../src/index.ts';

/** Declares the walk-throughs of the README and of the page on organisations as tests, in the browser that `useBrowser` runs. */
export function walkThrough(useBrowser) {
  const site = { url: '' };
  const open = useBrowser(site);
  let stack;

  beforeAll(async () => {
    const env = {
      PORT: String(await findFreePorts()),
      DATA_DIR: join(inject('runDir'), `walk-through-${useBrowser.name}`),
    };
    stack = await startStack({ env });
    site.url = stack.siteUrl;
  });
  afterAll(() => stack?.stop());

  async function openMailedLink(tab, email, name) {
    const mailedLink = tab.page.getByRole('link', { name });
    await expect.poll(() => tab.page.goto(`${stack.inboxUrl}?to=${email}`).then(() => mailedLink.count())).toBe(1);
    await mailedLink.click();
  }

  async function resetPassword(tab, email, password) {
    await tab.visit('/forgot_password');
    await tab.submit({ Email: email }, 'Send reset link');
    await openMailedLink(tab, email, '/password_resets/');
    await tab.submit({ 'New password': password, 'Confirm new password': password }, 'Set password');
  }

  test('a visitor signs up from the example app, and a reset in a second browser signs them out of it', async () => {
    const [email, firstPassword, password] = [newEmail(), newPassword(), newPassword()];
    const [first, second] = [await open(), await open()];
    await first.visit(stack.exampleUrl);
    await first.sees('Continue to Example app');
    await first.link('Sign up', first.page.locator('main')).click();
    await first.submit({ Email: email, Password: firstPassword, 'Confirm password': firstPassword }, 'Sign up');
    await first.sees(`Hello, ${email}`);
    expect(first.page.url()).toBe(`${stack.exampleUrl}/`);
    await inspect(first, 'example-app');

    await resetPassword(second, email, password);
    await second.isAt(/^\/signin/);
    await first.visit(stack.exampleUrl);
    await first.sees('Continue to Example app');

    await first.signIn({ email, password });
    await first.sees(`Hello, ${email}`);
    await first.press('Sign out');
    await first.sees('Continue to Example app');
  }, 180_000);

  test('a reset from the inbox signs both browsers out, and a role change ends the old access token', async () => {
    const [email, firstPassword, password] = [newEmail(), newPassword(), newPassword()];
    const [first, second, third] = [await open(), await open(), await open()];
    await first.visit('/signup');
    await first.submit({ Email: email, Password: firstPassword, 'Confirm password': firstPassword }, 'Sign up');
    await first.isAt('/account');
    await second.visit('/');
    await second.signIn({ email, password: firstPassword });
    await second.isAt('/account');

    await resetPassword(third, email, password);
    for (const tab of [first, second]) await tab.sees('You were signed out because your password was changed.');

    const device = new Device(site.url);
    await device.post('/api/signin', { email, password }).expect(200);
    await third.signIn({ email: ADMIN_EMAIL, password: stack.adminPassword });
    await third.isAt('/admin');
    await third.visit('/admin/events?type=app_registered');
    await third.sees('from the command line');
    await third.link('Users').click();
    await third.link(email, third.page.getByRole('table')).click();
    await third.field('Role').selectOption('Manager');
    await third.press('Save role');
    await third.sees('The role is saved');

    await device.get('/api/me').expect(401);
    await device.refresh().expect(200);
    expect((await device.get('/api/me').expect(200)).json.role).toBe('manager');
  }, 180_000);

  test('an owner invites a colleague through the inbox and removes them, and their next request is refused', async () => {
    const [email, password] = [newEmail(), newPassword()];
    const [owner, colleague] = [await open(), await open()];
    await owner.visit('/');
    await owner.signIn({ email: ADMIN_EMAIL, password: stack.adminPassword });
    await owner.isAt('/admin');
    await owner.link('Organisations').click();
    await owner.confirm('Create organisation', 'Create', { Name: 'Acme' });
    await owner.submit({ Email: ADMIN_EMAIL }, 'Add member');
    await owner.sees(`${ADMIN_EMAIL} now has the role owner.`);

    await owner.page.goto(stack.exampleUrl);
    for (const name of ['Acme', 'Admin page', 'Manage members', 'Invitations']) await owner.link(name).click();
    await owner.submit({ 'Email addresses': email }, 'Send invitations');

    await openMailedLink(colleague, email, '/invitations/');
    await colleague.sees(ADMIN_EMAIL);
    await colleague.submit({ Password: password }, 'Create account and join');
    await colleague.sees(`Hello, ${email}`);
    await colleague.link('Acme').click();
    await colleague.sees('Your role');

    await owner.link('Members').click();
    await owner.confirm(`Remove : ${email}`, 'Remove member');
    await expect.poll(() => owner.page.getByRole('button', { name: `Remove : ${email}` }).count()).toBe(0);
    expect((await colleague.page.reload()).status()).toBe(403);
    await colleague.sees('You are not a member of this organisation.');
    await colleague.page.goto(stack.exampleUrl);
    await colleague.sees(`Hello, ${email}`);
  }, 180_000);
}
