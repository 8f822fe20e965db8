import { gzipSync } from 'node:zlib';
import { LANGUAGES } from '@gatehouse/messages';
import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { expectSignedOut, newEmail, newPassword, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

const twiceTyped = (password, label = 'Password') => ({
  [label]: password,
  [`Confirm ${label.toLowerCase()}`]: password,
});

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('a stranger signs up from a private page, fixes a mistake, and comes back to that page', async () => {
    const [tab, email] = [await open({ javaScript }), newEmail()];
    await tab.visit('/todos');
    await tab.isAt('/signin?next=%2Ftodos');
    await tab.link('Sign up').click();

    await tab.submit({ Name: 'Front desk', Email: email, ...twiceTyped('password') }, 'Sign up');
    expect(await tab.problemOf('Password')).toMatch(/most common/);
    expect(await tab.field('Email').inputValue()).toBe(email);
    expect(await tab.field('Name').inputValue()).toBe('Front desk');
    expect(await tab.field('Password').inputValue()).toBe('');

    await tab.submit(twiceTyped(newPassword()), 'Sign up');
    await tab.isAt('/todos');
    await tab.visit(`/confirmations/${await system.mail.takeLink(email, 'confirmations')}`);
    await tab.press('Confirm address');
    await tab.sees('Your email address is confirmed.');
  });

  test('a user signs in by username, is remembered, and signs out', async () => {
    const username = `desk-${javaScript}`;
    const [tab, { password }] = [await open({ javaScript }), await system.account({ username })];
    await tab.visit('/signin');
    await tab.field('Remember me').check();
    await tab.signIn({ email: username, password: 'not the password' });
    await tab.sees('password is wrong');

    await tab.submit({ Password: password }, 'Sign in');
    await tab.isAt('/account');
    expect((await tab.cookie('jwt_refresh')).expires).toBeGreaterThan(Date.now() / 1000 + 86_400);
    await tab.visit('/signin');
    await tab.isAt('/account');

    const copy = system.device();
    for (const name of ['jwt_access', 'jwt_refresh']) copy.cookies[name] = (await tab.cookie(name)).value;
    await tab.press('Sign out');
    await tab.sees('You are signed out.');
    await tab.isAt('/signin');
    expect(await tab.cookie('jwt_refresh')).toBeUndefined();
    await copy.get('/api/me').expect(401);
  });

  test('a pasted code resets a password once, and its link then offers a new one', async () => {
    const [tab, user, password] = [await open({ javaScript }), await system.user(), newPassword()];
    await tab.visit('/signin');
    await tab.link('Forgot password?').click();
    await tab.submit({ Email: user.email }, 'Send reset link');
    await tab.sees('Check your email');
    const token = await system.mail.takeLink(user.email, 'password_resets');

    await tab.submit({ 'Reset code': 'not-a-code' }, 'Use this code');
    expect(await tab.problemOf('Reset code')).toMatch(/wrong/);
    await tab.submit({ 'Reset code': ` ${token.slice(0, 9)} ${token.slice(9)}\u200b` }, 'Use this code');
    await tab.submit({ 'New password': password, 'Confirm new password': 'something else' }, 'Set password');
    expect(await tab.problemOf('Confirm new password')).toBeTruthy();
    await tab.submit(twiceTyped(password, 'New password'), 'Set password');
    await tab.sees('Your password is set.');
    await expectSignedOut(user.device);

    await tab.visit(`/password_resets/${token}`);
    await tab.sees('This link no longer works');
    await tab.link('Ask for a new link').click();
    await tab.isAt('/forgot_password');
  });

  test('a double click on "Sign up" makes one account and signs it in', async () => {
    const [tab, email] = [await open({ javaScript }), newEmail()];
    await tab.visit('/signup');
    await tab.fill({ Email: email, ...twiceTyped(newPassword()) });
    await tab.button('Sign up').dblclick({ delay: 20 });
    await tab.isAt('/account');
    await tab.sees(email);
  });
});

test('a password can be shown, and is still what is sent', async () => {
  const [tab, { email, password }] = [await open(), await system.account()];
  await tab.visit('/signin');
  await tab.fill({ 'Email or username': email, Password: password });
  await tab.press('Show password');
  expect(await tab.field('Password').getAttribute('type')).toBe('text');
  await tab.field('Password').press('Enter');
  await tab.isAt('/account');
  expect((await tab.cookie('jwt_refresh')).expires).toBe(-1);
});

test('passwords that were shown are hidden after a change that leaves the page open', async () => {
  const [user, password] = [await system.account(), newPassword()];
  const tab = await open({ as: user });
  await tab.visit('/account/security');
  const form = tab.section('password');
  await tab.fill(
    { 'Current password': user.password, 'New password': password, 'Confirm new password': password },
    form,
  );
  for (const label of ['current password', 'new password', 'confirm new password'])
    await tab.press(`Show ${label}`, form);
  expect(await form.locator('input[type=password]').count()).toBe(0);
  await tab.press('Change password', form);
  await tab.sees('Your password is changed');
  expect(await form.locator('input[type=password]').count()).toBe(3);
});

test('a shown password is hidden again when its form is sent', async () => {
  const tab = await open();
  await tab.visit('/signin');
  await tab.fill({ 'Email or username': newEmail(), Password: newPassword() });
  await tab.press('Show password');
  await tab.press('Sign in');
  await tab.sees('password is wrong');
  expect(await tab.field('Password').getAttribute('type')).toBe('password');
});

test('a form that cannot reach the server says so and keeps everything', async () => {
  const [tab, account] = [await open(), await system.account()];
  await tab.visit('/signin');
  await tab.page.context().setOffline(true);
  await tab.signIn(account);
  await tab.sees('did not go through');
  await tab.page.context().setOffline(false);
  await tab.press('Sign in');
  await tab.isAt('/account');
});

test('with confirmation required, sign-up waits for the link, which asks for the password', async () => {
  await system.restart({ EMAIL_CONFIRMATION: 'required' });
  const [tab, account] = [await open({ javaScript: false }), { email: newEmail(), password: newPassword() }];
  await tab.visit('/signup');
  await tab.submit({ Email: newEmail(), ...twiceTyped(account.password) }, 'Sign up');
  await tab.link('Change the address').click();
  await tab.submit({ Email: account.email, ...twiceTyped(account.password) }, 'Sign up');
  await tab.sees('Check your email');
  await system.mail.takeLink(account.email, 'confirmations');

  await tab.visit('/confirmations/a-dead-link');
  await tab.link('Ask for a new link').click();
  await tab.submit({ Email: account.email }, 'Send link');
  await tab.visit(`/confirmations/${await system.mail.takeLink(account.email, 'confirmations')}`);
  await tab.press('Confirm address');
  expect(await tab.problemOf('Password')).toMatch(/password/);
  await tab.submit({ Password: account.password }, 'Confirm address');
  await tab.sees('Your email address is confirmed.');
  await tab.signIn(account);
  await tab.isAt('/account');
});

test('with sign-up closed, the pages say so under the product’s own name', async () => {
  await system.restart({ SIGNUP: 'closed', PRODUCT_NAME: 'R&D <Portal>' });
  const tab = await open();
  await tab.visit('/signin');
  await tab.sees('Ask an admin for an invitation.');
  expect(await tab.page.title()).toBe('Sign in · R&D <Portal>');
  await tab.visit('/signup');
  await tab.sees('R&D <Portal> is by invitation only.');
  expect(await tab.page.locator('main form').count()).toBe(0);
});

test('the sign-in page loads under 60 KiB of gzipped JavaScript in any language, and nothing from another host', async () => {
  const { page } = await open();
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto('/signin', { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Use a passkey' }).waitFor();
  const scripts = responses.filter((response) => response.url().endsWith('.js'));
  const sizes = await Promise.all(scripts.map(async (script) => gzipSync(await script.body()).length));
  // The files are the same in every language. The messages are in the page's own script.
  for (const language of Object.keys(LANGUAGES)) {
    const { text } = await system.device({ 'accept-language': language }).get('/signin');
    const own = gzipSync(text.match(/<script[^]*?<\/script>/g).join('')).length;
    expect.soft(sizes.reduce((sum, size) => sum + size, own) / 1024, language).toBeLessThan(60);
  }
  expect(new Set(responses.map((response) => new URL(response.url()).origin))).toEqual(new Set([system.url]));
});
