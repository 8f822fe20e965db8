import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { expectSignedIn, expectSignedOut, newEmail, newPassword, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  const openAsAdmin = async () => open({ as: await system.account({ role: 'admin' }), javaScript });

  test('a user’s page says that their mail is not arriving, until a link has', async () => {
    const [tab, { id, email }] = [await openAsAdmin(), await system.account()];
    const warnings = async () => {
      await tab.visit(`/admin/users/${id}`);
      return tab.page.getByText('suppression list').count();
    };
    system.mail.refuse(email, 'E_RECIPIENT_SUPPRESSED', 1);
    expect(await warnings()).toBe(0);
    await tab.press('Send reset link');
    await expect.poll(warnings, { timeout: 20_000 }).toBe(1);
    await system.resetPassword(email);
    expect(await warnings()).toBe(0);
  });

  test('search, filters and paging live in the URL', async () => {
    const team = `team-${javaScript}`;
    const addUsers = `insert into users (email, disabled) select $1 || n || '@example.com', n > 27 from generate_series(1, 29) n`;
    await system.sql(addUsers, team);
    const tab = await openAsAdmin();
    const rows = () => tab.page.getByRole('rowheader').count();
    await tab.visit('/admin/users');
    await tab.submit({ 'Search users': team }, 'Search');
    await tab.isAt(new RegExp(`\\?q=${team}`));
    await expect.poll(rows).toBe(25);
    await tab.link('Next page').click();
    await expect.poll(rows).toBe(4);
    await tab.visit(tab.page.url());
    expect(await rows()).toBe(4);

    await tab.field('Filter by status').selectOption('Disabled');
    if (!javaScript) await tab.press('Search');
    await tab.isAt(/status=disabled$/);
    await expect.poll(rows).toBe(2);
    await tab.submit({ 'Search users': '100% nobody' }, 'Search');
    await tab.sees('No users found');
  });

  test('paging back through a list shows the same pages as paging forward', async () => {
    const team = `back-${javaScript}`;
    await system.sql(`insert into users (email) select $1 || n || '@example.com' from generate_series(1, 7) n`, team);
    const tab = await openAsAdmin();
    const rows = () => tab.page.getByRole('rowheader').allInnerTexts();
    await tab.visit(`/admin/users?q=${team}&limit=2`);
    const pages = [];
    while (pages.length < 3) {
      pages.push(await rows());
      await tab.link('Next page').click();
      await expect.poll(async () => (await rows())[0]).not.toBeOneOf([pages.at(-1)[0], undefined]);
    }
    for (const page of pages.reverse()) {
      await tab.link('Previous page').click();
      await expect.poll(rows).toEqual(page);
    }
    await tab.isAt(`/admin/users?q=${team}&limit=2`);
    expect(await tab.link('Previous page').count()).toBe(0);
  });

  test('the audit log, a user’s todos and one’s own activity can be paged back too', async () => {
    const user = await system.user({ role: 'admin' });
    for (const title of ['One', 'Two']) await user.device.post('/api/todos', { title }).expect(201);
    await system.sql(
      `insert into events (id, type, user_id) select gen_random_uuid(), 'signed_in', $1 from generate_series(1, 2)`,
      user.id,
    );
    const tab = await open({ as: user, javaScript });
    for (const list of ['/admin/events', `/admin/users/${user.id}/todos`, '/account/activity']) {
      await tab.visit(`${list}?limit=1`);
      await tab.link('Next page').click();
      await tab.link('Previous page').click();
      await tab.isAt(`${list}?limit=1`);
    }
  });

  test('an invited manager chooses a password and reaches the dashboard', async () => {
    const [tab, account] = [await openAsAdmin(), { email: newEmail(), password: newPassword() }];
    await tab.visit('/admin/users');
    await tab.press('Invite user');
    await tab.field('Role', tab.dialog).selectOption('Manager');
    await tab.submit({ Email: 'no address' }, 'Send invitation', tab.dialog);
    expect(await tab.problemOf('Email', tab.dialog)).toBeTruthy();
    await tab.submit({ Email: account.email }, 'Send invitation', tab.dialog);
    await tab.sees(new RegExp(`${account.email}\\s+Manager\\s+Unconfirmed`));

    const invited = await open({ javaScript });
    await invited.visit(`/password_resets/${await system.mail.takeLink(account.email, 'password_resets')}`);
    await invited.submit(
      { 'New password': account.password, 'Confirm new password': account.password },
      'Set password',
    );
    await invited.signIn(account);
    await invited.isAt('/admin');
  });

  test('an admin sets a user’s name, username and email address', async () => {
    const [tab, user, email] = [await openAsAdmin(), await system.user(), newEmail()];
    await tab.visit(`/admin/users/${user.id}`);
    await tab.submit({ Name: 'Ada', Username: 'no spaces' }, 'Save profile');
    expect(await tab.problemOf('Username')).toMatch(/3 to 32/);
    await tab.submit({ Username: `ada-${javaScript}` }, 'Save profile');
    await tab.sees(`ada-${javaScript}`, tab.section('details'));

    await tab.confirm('Change email', 'Move account', { 'New email': user.email });
    expect(await tab.problemOf('New email', tab.dialog)).toMatch(/already/);
    await expectSignedIn(user.device);
    expect(await tab.section('role').innerText()).not.toMatch('Nobody has confirmed');
    await tab.submit({ 'New email': email }, 'Move account', tab.dialog);
    await tab.sees(email, tab.section('details'));
    await tab.sees(`Nobody has confirmed ${email}`, tab.section('role'));
    await expectSignedOut(user.device);
    await system.mail.takeLink(email, 'password_resets');
  });

  test('an admin manages one user, and has to confirm each destructive action', async () => {
    const [tab, user] = [await openAsAdmin(), await system.user()];
    await user.device.post('/api/todos', { title: 'Order paper' }).expect(201);
    await tab.visit(`/admin/users/${user.id}`);
    await tab.link('View todos').click();
    await tab.sees('Order paper');
    await tab.link(user.email).click();

    await tab.field('Role').selectOption('Manager');
    await tab.press('Save role');
    await tab.sees('Role changed from User to Manager', tab.section('events'));
    await tab.press('Send reset link');
    await system.mail.takeLink(user.email, 'password_resets');
    await user.device.refresh().expect(200);
    await tab.confirm('Sign out everywhere', 'Sign out all devices');
    await tab.sees('No sessions');
    await expectSignedOut(user.device);

    const device = await system.browser(user);
    await tab.press('Disable');
    await tab.sees('cannot sign in until you enable', tab.dialog);
    await expectSignedIn(device);
    await tab.press('Disable account');
    await tab.sees('This account is disabled');
    await expectSignedOut(device);
    await tab.press('Enable');
    await tab.confirm('Delete', 'Delete account');
    await tab.isAt('/admin/users');

    await tab.visit(`/admin/events?user_id=${user.id}&type=deleted`);
    await tab.sees(new RegExp(`Account deleted\\s+deleted account ${user.id.slice(0, 8)} by \\w+@example.com`));
    expect(await tab.page.locator('main').getByRole('listitem').count()).toBe(1);
  });
});

test('the overview has the totals, and the chart’s numbers as a table', async () => {
  const admin = await system.admin();
  const addFailures = `insert into events (id, type, user_id, created_at)
    select gen_random_uuid(), 'sign_in_failed', $1, now() - interval '3 days' from generate_series(1, 1234)`;
  await system.sql(addFailures, admin.id);
  const [{ count }] = await system.sql('select count(*) from users');
  const tab = await open({ as: admin });
  await tab.visit('/admin');
  await tab.sees(new RegExp(`Users\\s+${count}\\s`));
  await tab.page.getByText('Show as a table').click();
  await tab.sees(/\w{3} \d+\t0\t0\t1,234/, tab.page.getByRole('table'));
});

test('a manager sees users, and no control that they may not use', async () => {
  const [tab, user] = [await open({ as: await system.account({ role: 'manager' }) }), await system.user()];
  for (const path of ['/admin', '/admin/users', `/admin/users/${user.id}`]) {
    await tab.visit(path);
    expect(
      await tab.page.locator('main form[method=post], a[href*="/admin/events"], a[href$="/todos"]:not(nav a)').count(),
    ).toBe(0);
  }
  await tab.sees(user.email);
  expect((await tab.visit('/admin/events')).status()).toBe(403);
  await tab.sees('You do not have access');
});

test('an admin’s own page offers no way to demote, disable or delete them', async () => {
  const admin = await system.account({ role: 'admin' });
  const tab = await open({ as: admin });
  await tab.visit(`/admin/users/${admin.id}`);
  await tab.sees('This is your own account.');
  expect(await tab.button(/Save role|Change email|Disable|Delete/).count()).toBe(0);
});
