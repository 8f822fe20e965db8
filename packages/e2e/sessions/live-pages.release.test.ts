import { expect, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

async function openLive(account, path = '/todos') {
  const tab = await open({ as: account });
  await tab.visitLive(path);
  return tab;
}

test('signing out everywhere sends the other browser to sign in with the reason, and not the tab that did it', async () => {
  const account = await system.account();
  const [acting, other] = [await openLive(account, '/account/devices'), await openLive(account)];
  // Delays the form's response until the WebSocket event has arrived, since that order could disturb the tab.
  await acting.page.route(/end_sessions/, async (route) => {
    const response = await route.fetch();
    await other.sees('Your account was signed out on every device.');
    await route.fulfill({ response });
  });
  await acting.confirm('Sign out everywhere', 'Sign out all devices');
  await acting.sees('You are signed out on every device.');
  await acting.isAt('/signin');

  await other.ready();
  await other.signIn(account);
  await other.isAt('/todos');
});

test('signing out in one tab signs out the next', async () => {
  const first = await openLive(await system.account());
  const second = await first.another();
  await second.visitLive('/account');
  await first.press('Sign out');
  await second.sees('You signed out in another tab.');
});

test('a disabled user is told so', async () => {
  const [admin, account] = [await system.admin(), await system.account()];
  const tab = await openLive(account);
  await admin.device.patch(`/api/admin/users/${account.id}`, { disabled: true }).expect(200);
  await tab.sees('your account was disabled');
});

test('a new role shows without a reload, and what was typed stays', async () => {
  const [admin, account] = [await system.admin(), await system.account()];
  const setRole = (role) => admin.device.patch(`/api/admin/users/${account.id}`, { role }).expect(200);
  const tab = await openLive(account);
  await tab.fill({ 'New todo': 'Half a thou' });
  await setRole('manager');
  await tab.link('Users').waitFor();
  expect(await tab.field('New todo').inputValue()).toBe('Half a thou');

  await tab.link('Users').click();
  await tab.sees(admin.email);
  await setRole('user');
  await tab.sees('You do not have access');
  await tab.link('Users').waitFor({ state: 'detached' });
  await setRole('admin');
  await tab.sees(admin.email);
});

test('a tab reconnects after a restart, and catches up on what it missed', async () => {
  const [admin, promoted, ended] = [await system.admin(), await system.account(), await system.user()];
  const [promotedTab, endedTab] = [await openLive(promoted), await openLive(ended)];
  const contexts = [promotedTab, endedTab].map(({ page }) => page.context());
  for (const context of contexts) await context.route('/account/viewer', (route) => route.abort());
  await system.restart();
  await admin.device.patch(`/api/admin/users/${promoted.id}`, { role: 'manager' }).expect(200);
  await ended.device.delete('/api/me/sessions').expect(200);
  for (const context of contexts) await context.unrouteAll();

  await endedTab.sees('Your session has ended.');
  await promotedTab.link('Users').waitFor();
  await expect.poll(() => promotedTab.liveConnections).toBe(2);
  await system.resetPassword(promoted.email);
  await promotedTab.sees('your password was changed');
});
