// The dashboard's answers to what happened, and who did it.
import { json } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { newEmail, registerApp, useSystem, WebhookReceiver } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);
let admin;

beforeAll(async () => void (admin = await system.sharedAdmin()));

test.for([true, false])('an old tab’s groups form undoes no newer change (JavaScript: %s)', async (javaScript) => {
  const { id } = await system.account({ groups: '["kept", "dropped", "revoked"]' });
  const tab = await open({ as: admin, javaScript });
  await tab.visit(`/admin/users/${id}`);
  await system.manage('PATCH', id, { add_groups: ['newer'], remove_groups: ['revoked'] });
  await tab.submit({ Groups: 'Kept, revoked, typed' }, 'Save groups', tab.section('groups'));
  await tab.sees('added to typed');
  expect((await system.manage('GET', id)).json.groups).toEqual(['kept', 'newer', 'typed']);
});

test('each status filter lists only users with its badge', async () => {
  await system.account({ confirmed_at: null });
  await system.account({ confirmed_at: null, disabled: true });
  const tab = await open({ as: admin });
  for (const badge of ['Active', 'Disabled', 'Unconfirmed']) {
    await tab.visit(`/admin/users?status=${badge.toLowerCase()}`);
    const rows = await tab.page.locator('tbody tr').allInnerTexts();
    expect(new Set(rows.map((row) => row.includes(badge)))).toEqual(new Set([true]));
  }
  await inspect(tab, 'users-unconfirmed');
});

test('an admin resends an invitation, downloads the user’s data, and follows a deleted admin in the log', async () => {
  const [leaver, email] = [await system.admin(), newEmail()];
  const { id } = (await leaver.device.post('/api/admin/users', { email, role: 'manager' }).expect(201)).json;
  await system.manage('DELETE', leaver.id);
  const tab = await open({ as: admin });
  await tab.visit(`/admin/users/${id}`);
  await tab.press('Resend invitation');
  await tab.sees('Invitation sent again');
  const [download] = await Promise.all([tab.page.waitForEvent('download'), tab.link('Download data').click()]);
  expect(await json(await download.createReadStream())).toMatchObject({ user: { email } });
  await inspect(tab, 'user-invited');

  await tab.link(`deleted account ${leaver.id.slice(0, 8)}`).click();
  await tab.isAt(`/admin/events?actor_id=${leaver.id}`);
  await tab.sees('Invited: Manager');
  await inspect(tab, 'events-of-actor');
  await tab.submit({ 'Done by': newEmail() }, 'Filter');
  await tab.sees('No account has that email address');
  await tab.submit({ 'Done by': admin.email }, 'Filter');
  await tab.sees('Data downloaded');
  await tab.submit({ 'To (UTC)': '2020-01-01' }, 'Filter');
  await tab.sees('Nothing matches');
  await tab.visit('/admin/events?since=2026-02-30&until=soon');
  await tab.sees('Data downloaded');
});

test('the lists warn of a failing webhook, and of an app that nobody can use', async () => {
  await system.account({ groups: '["staff"]' });
  const [typo, fine] = [
    await registerApp(system, { groups: ['stafff'] }),
    await registerApp(system, { groups: ['staff'] }),
  ];
  const receiver = await WebhookReceiver.start(system);
  receiver.reply = (response) => response.writeHead(500).end();
  await receiver.manage('POST', '/deliveries');
  const tab = await open({ as: admin });
  await tab.visit('/admin/webhooks');
  await tab.sees(/Failing[^]*failing since/);
  await tab.visit('/admin/apps');
  expect(await tab.page.getByText('Nobody is in its groups').count()).toBe(1);
  await tab.visit(`/admin/apps/${typo.id}`);
  await tab.sees('Nobody is in stafff, so nobody can use this app');
  await inspect(tab, 'app-empty-group');
  await tab.visit(`/admin/apps/${fine.id}`);
  expect(await tab.page.getByText('Nobody is in').count()).toBe(0);
});

test('a stored name cannot reorder the text around it', async () => {
  const name = 'Mal\u2069\u202elory';
  const [user, app] = [await system.account({ name }), await registerApp(system)];
  await system.sql(`update apps set settings = settings || $2 where id = $1`, app.id, JSON.stringify({ name }));
  const tab = await open({ as: admin, javaScript: false });
  for (const path of ['users', `users/${user.id}`, 'apps', 'events']) {
    await tab.visit(`/admin/${path}`);
    await tab.sees('Mallory');
    expect(await tab.page.locator('main').textContent()).not.toContain('\u202e');
  }
});
