import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { expectSignedIn, expectSignedOut, newEmail, newPassword, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  async function openAccount(path = '/account') {
    const user = await system.user();
    const tab = await open({ as: user, javaScript });
    await tab.visit(path);
    return { user, tab };
  }

  test('a user changes their profile, email address and password', async () => {
    const { user, tab } = await openAccount();
    await tab.submit({ Name: '<b>Front</b> desk', Username: 'no spaces' }, 'Save profile');
    expect(await tab.problemOf('Username')).toMatch(/3 to 32/);
    await tab.submit({ Username: `Desk-${javaScript}` }, 'Save profile');
    await tab.sees('Your profile is saved.');
    expect(await tab.field('Username').inputValue()).toBe(`desk-${javaScript}`);
    await tab.sees('<b>Front</b> desk', tab.page.getByRole('banner'));

    const email = newEmail();
    await tab.submit({ 'New email': email, 'Current password': user.password }, 'Change email', tab.section('email'));
    await tab.sees(new RegExp(`${email}\\s+Waiting`));
    await tab.visit(`/confirmations/${await system.mail.takeLink(email, 'confirmations')}`);
    await tab.press('Confirm address');
    await tab.sees(new RegExp(`${email}\\s+Confirmed`));

    await tab.link('Security').click();
    const password = newPassword();
    const change = { 'Current password': user.password, 'New password': password, 'Confirm new password': password };
    await tab.submit({ ...change, 'Current password': 'a wrong guess' }, 'Change password', tab.section('password'));
    expect(await tab.problemOf('Current password', tab.section('password'))).toMatch(/wrong/);
    await tab.section('password').locator('[name=current_password]:focus').waitFor();
    await tab.submit(change, 'Change password', tab.section('password'));
    await tab.sees('Your password is changed');
    await tab.link('Activity').click();
    await tab.sees('Password changed', tab.section('activity'));
    await expectSignedOut(user.device);
    await system.browser({ email, password });
  });

  test('a user cancels one email change, and undoes another', async () => {
    const { user, tab } = await openAccount();
    const [email, password] = [newEmail(), newPassword()];
    await user.device.post('/api/me/email', { email: newEmail(), current_password: user.password }).expect(200);
    await tab.visit('/account');
    await tab.press('Cancel change');
    await tab.sees('The change is cancelled');
    expect(await tab.section('email').innerText()).not.toMatch('Waiting');

    await user.device.post('/api/me/email', { email, current_password: user.password }).expect(200);
    await user.device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
    await tab.visit(`/password_resets/${await system.mail.takeLink(user.email, 'password_resets')}`);
    await tab.sees(`moves it back to ${user.email}`);
    const other = await system.account({ email: user.email });
    const undo = () => tab.submit({ 'New password': password, 'Confirm new password': password }, 'Undo the change');
    await undo();
    await tab.sees(`Another account has ${user.email}`);
    await system.manage('DELETE', other.id);
    await undo();
    await tab.isAt('/signin');
    await tab.signIn({ email: user.email, password });
    await tab.link('Activity').click();
    await tab.sees('Change of email address undone', tab.section('activity'));
    await expectSignedOut(user.device);
  });

  test('a user signs one device out, and all of them only after a confirmation', async () => {
    const { user, tab } = await openAccount('/account/devices');
    await tab
      .section('devices')
      .getByRole('button', { name: /^Sign out ?:/ })
      .click();
    await tab.sees('That device is signed out.');
    await expectSignedOut(user.device);

    const phone = await system.browser(user);
    await tab.press('Sign out everywhere');
    await tab.sees('this one too', tab.dialog);
    await tab.press('Cancel');
    await tab.dialog.waitFor({ state: 'hidden' });
    await expectSignedIn(phone);

    await tab.confirm('Sign out everywhere', 'Sign out all devices');
    await tab.sees('You are signed out on every device.');
    await tab.isAt('/signin');
    await expectSignedOut(phone);
  });

  test('an API key is shown once, works, and is revoked', async () => {
    const { user, tab } = await openAccount('/account/keys');
    await tab.confirm('Create a key', 'Create key', { 'Key name': 'Backup', 'Current password': 'a wrong guess' });
    expect(await tab.problemOf('Current password', tab.dialog)).toMatch(/wrong/);
    await tab.submit({ 'Current password': user.password }, 'Create key', tab.dialog);
    await tab.sees(/Backup[^]*never used · expires/, tab.section('keys'));
    const script = Object.assign(system.device(), { bearer: await tab.page.locator('main code').innerText() });
    await expectSignedIn(script);

    await tab.showsInFocus(script.bearer);

    await tab.reload();
    await tab.sees('cannot be shown again');
    expect((await user.device.get('/api/me/keys')).json).toHaveLength(1);
    expect(JSON.stringify([await tab.page.content(), await tab.page.context().storageState()])).not.toContain(
      script.bearer,
    );
    await tab.confirm(/^Revoke ?: Backup/, 'Revoke key');
    await tab.sees('No API keys yet');
    await script.get('/api/me').expect(401);
  });

  test('an admin’s new key acts as a plain user unless they choose more', async () => {
    const admin = await system.user({ role: 'admin' });
    const tab = await open({ as: admin, javaScript });
    await tab.visit('/account/keys');
    await tab.confirm('Create a key', 'Create key', { 'Key name': 'Backup', 'Current password': admin.password });
    await tab.sees('User role', tab.section('keys'));
    expect((await admin.device.get('/api/me/keys').expect(200)).json).toMatchObject([{ role: 'user' }]);
  });

  test('a user adds, edits and deletes todos', async () => {
    const { tab } = await openAccount('/todos');
    await tab.sees('Nothing to do');
    await tab.press('Add');
    expect(await tab.problemOf('New todo')).toBeTruthy();
    await tab.submit({ 'New todo': 'Water the plants' }, 'Add');
    expect(await tab.field('New todo').inputValue()).toBe('');
    await tab.confirm(/^Edit/, 'Save', { Title: 'Repot the plants' });
    await tab.visit('/todos');
    await tab.press(/^Delete ?: Repot the plants/);
    await tab.sees('Nothing to do');
  });

  test('a form is submitted even when the access token has expired', async () => {
    const { tab } = await openAccount('/todos');
    await tab.page.context().clearCookies({ name: 'jwt_access' });
    await tab.submit({ 'New todo': 'Still mine' }, 'Add');
    await tab.sees(/Still mine\s+Added/);
    expect(await tab.button(/^Delete/).count()).toBe(1);
  });

  test('a link to a section of the earlier single page leads to that section', async () => {
    const { tab } = await openAccount('/account#passkeys');
    if (!javaScript) await tab.link('Passkeys').click();
    await tab.isAt('/account/security');
    await tab.sees('No passkeys yet', tab.page.locator('#passkeys'));
  });

  test('a user deletes their account', async () => {
    const { user, tab } = await openAccount();
    await tab.confirm('Delete account', 'Delete my account', { 'Current password': user.password });
    await tab.sees('Your account is deleted.');
    await tab.isAt('/signin');
    expect(await system.sql('select 1 from users where id = $1', user.id)).toEqual([]);
  });
});

test('a double click on "Delete" does not reach the todo that moves up', async () => {
  const user = await system.user();
  for (const title of ['First', 'Other']) await user.device.post('/api/todos', { title }).expect(201);
  const tab = await open({ as: user });
  await tab.visit('/todos');
  await tab.press(/^Delete ?: First/);
  await tab.page.mouse.down({ clickCount: 2 });
  await tab.page.mouse.up({ clickCount: 2 });
  await tab.submit({ 'New todo': 'Third' }, 'Add');
  expect((await user.device.get('/api/todos')).json).toMatchObject([{ title: 'Other' }, { title: 'Third' }]);
});

describe('todos that are typed during a slow save', () => {
  /** Opens the list. The first save is carried out, but its reply waits for `answer`. */
  async function openWithSlowSave() {
    const user = await system.user();
    const [tab, { promise, resolve: answer }] = [await open({ as: user }), Promise.withResolvers()];
    await tab.visit('/todos');
    async function delay(route) {
      const response = await route.fetch();
      await route.fulfill((await promise) ?? { response });
    }
    await tab.page.route(/\/add$/, delay, { times: 1 });
    await tab.field('New todo').focus();
    return { tab, answer, titles: async () => (await user.device.get('/api/todos')).json.map(({ title }) => title) };
  }

  test('are each stored as they were typed', async () => {
    const { tab, answer, titles } = await openWithSlowSave();
    await tab.page.keyboard.type('Buy eggs\nCall mum\nBuy eggs\nPay');
    answer();
    await expect.poll(titles).toEqual(['Buy eggs', 'Call mum', 'Buy eggs']);
    expect(await tab.field('New todo').inputValue()).toBe('Pay');
  });

  test.each([
    ['Buy eggs\n', 'Add', ['Buy eggs']],
    ['Buy eggs\nCall mum\n', 'Try again', ['Buy eggs', 'Call mum']],
  ])('are stored once when its reply is lost: %j', async (typed, retry, expected) => {
    const { tab, answer, titles } = await openWithSlowSave();
    await tab.page.keyboard.type(typed);
    answer({ status: 503 });
    await tab.sees('did not go through');
    await tab.press(retry);
    await tab.sees(new RegExp(`${expected.at(-1)}\\s+Added`));
    expect(await titles()).toEqual(expected);
  });
});

test('a dialog opens on "Cancel", and Escape closes it and gives the focus back', async () => {
  const tab = await open({ as: await system.account() });
  await tab.visit('/account/devices');
  await tab.press('Sign out everywhere');
  expect(await tab.page.locator(':focus').innerText()).toBe('Cancel');
  await tab.page.keyboard.press('Escape');
  await tab.dialog.waitFor({ state: 'hidden' });
  expect(await tab.page.locator(':focus').innerText()).toBe('Sign out everywhere');
});

test('times are in the reader’s time zone, and without JavaScript they name their zone', async () => {
  const user = await system.account();
  await system.sql(`insert into todos (user_id, title, created_at) values ($1, 'Call', '2026-03-01T20:00Z')`, user.id);
  const inKathmandu = await open({ as: user, timezoneId: 'Asia/Kathmandu', locale: 'en-GB' });
  await inKathmandu.visit('/todos');
  await inKathmandu.sees(/Added 2 Mar 2026, 0?1:45$/m);
  const plain = await open({ as: user, javaScript: false });
  await plain.visit('/todos');
  await plain.sees(/Mar 2026, \d+:\d\d (UTC|GMT)/);
});

test('an outage shows a "try again" page, and the user is still signed in after it', async () => {
  const tab = await open({ as: await system.account() });
  await tab.visit('/todos');
  const endOutage = system.proxy.outage();
  try {
    await tab.submit({ 'New todo': 'Keep this' }, 'Add');
    await tab.sees('unavailable for the moment');
    expect(await tab.field('New todo').inputValue()).toBe('Keep this');
    expect((await tab.visit('/account/activity')).status()).toBe(503);
    await tab.sees('Nobody has been signed out.');
  } finally {
    endOutage();
  }
  await tab.link('Try again').click();
  await tab.sees('Sign-ins and changes to your account');
});
