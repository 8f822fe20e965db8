import { expect, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { newEmail, newPassword, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

const confirmationFor = async (email) => `/confirmations/${await system.mail.takeLink(email, 'confirmations')}`;
const usernameHint = ({ page }) => page.locator('form input[autocomplete=username]').inputValue();

test('a reset link says whose it is, and leads past another account’s session', async () => {
  const [{ email }, other, password] = [await system.account(), await system.account(), newPassword()];
  const tab = await open({ as: other });
  await tab.visit(`/password_resets/${await system.resetToken(email)}`);
  await tab.sees(email);
  expect(await usernameHint(tab)).toBe(email);
  await tab.submit({ 'New password': password, 'Confirm new password': password }, 'Set password');
  await tab.sees(`You are signed in as ${other.email}`);
  await tab.press('Sign out of this device');
  await tab.signIn({ email, password });
  await tab.sees(`${email} · User`);
});

test('an invitation welcomes its reader, and warns of no devices that they never had', async () => {
  const [admin, email, tab] = [await system.user({ role: 'admin' }), newEmail(), await open()];
  await admin.device.post('/api/admin/users', { email }).expect(201);
  await tab.visit(`/password_resets/${await system.mail.takeLink(email, 'password_resets')}`);
  await tab.sees(`Choose a password for ${email}`);
  expect(await usernameHint(tab)).toBe(email);
  expect(await tab.page.getByText('signs you out').count()).toBe(0);
  await inspect(tab, 'invitation');
});

test('the link for a new email address shows that email address, and never the present one', async () => {
  const [user, mistyped, tab] = [await system.user(), newEmail(), await open()];
  await user.device.post('/api/me/email', { email: mistyped, current_password: user.password }).expect(200);
  const response = await tab.visit(await confirmationFor(mistyped));
  await tab.sees(mistyped);
  expect(await usernameHint(tab)).toBe(mistyped);
  expect(await response.text()).not.toContain(user.email);
});

test('a confirmation link that is opened again reports success, and links to the next page', async () => {
  const user = await system.signUp();
  const [link, own, elsewhere] = [await confirmationFor(user.email), await open({ as: user }), await open()];
  const leftOpen = await own.another();
  for (const tab of [own, leftOpen]) await tab.visit(link);
  for (const tab of [own, leftOpen]) {
    await tab.press('Confirm address');
    await tab.sees('Your email address is confirmed.');
  }

  await elsewhere.visit(link);
  await elsewhere.sees(`${user.email} is already confirmed`);
  await elsewhere.link('Sign in').click();
  await elsewhere.isAt('/signin');

  await system.sql('delete from links where user_id = $1', user.id);
  await own.visit(link);
  await own.sees(`Your account’s address is ${user.email}, which is confirmed`);
  await own.link('Continue').click();
  await own.isAt('/account');
});

test('the link of a cancelled email change does not claim that anything was confirmed', async () => {
  const [user, email] = [await system.user(), newEmail()];
  await user.device.post('/api/me/email', { email, current_password: user.password }).expect(200);
  const [link, tab] = [await confirmationFor(email), await open({ as: user })];
  await user.device.delete('/api/me/email').expect(200);
  await tab.visit(link);
  expect(await tab.page.getByRole('heading').innerText()).toBe('This link no longer works');
});

test('in another account’s session a confirmation link asks for the password, and then offers to switch', async () => {
  const [user, other] = [await system.signUp(), await system.account()];
  const tab = await open({ as: other });
  await tab.visit(await confirmationFor(user.email));
  await tab.submit({ Password: user.password }, 'Confirm address');
  await tab.sees(new RegExp(`${user.email} is already confirmed.*signed in as ${other.email}`));
  await inspect(tab, 'confirmed');
  await tab.press('Switch account');
  await tab.signIn(user);
  await tab.sees(`${user.email} · User`);
});
