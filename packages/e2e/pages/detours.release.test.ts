// Back, Forward, and the side trips that a sign-in can take.
import { account, entrance } from '@gatehouse/messages';
import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { turnOnTotp } from '../src/browser/factors.ts';
import { inspect } from '../src/browser/inspect.ts';
import { newEmail, newPassword, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site', settings: { EMAIL_SIGNIN: 'on', SUPPORT_EMAIL: 'help@example.com' } });
const open = useChromium(system);

const holds = (tab, label, value) => expect.poll(() => tab.field(label).inputValue()).toBe(value);

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('the forms work after Back has led to a redirect', async () => {
    const [tab, user] = [await open({ javaScript }), await system.account()];
    await tab.visit('/signin');
    await tab.signIn(user);
    await tab.press('Sign out');
    await tab.sees('You are signed out.');
    await tab.page.goBack();
    await tab.isAt('/signin?next=%2Faccount');
    await tab.signIn(user);
    await tab.isAt('/account');

    await tab.page.goBack();
    await tab.isAt('/account');
    await tab.submit({ Name: 'Front desk' }, 'Save profile');
    await tab.sees('Your profile is saved.');
  });

  test('a submitted email address follows the visitor through a reset, until they sign in', async () => {
    const [tab, { email }, password] = [await open({ javaScript }), await system.account(), newPassword()];
    await tab.visit('/signin');
    await tab.signIn({ email, password });
    await tab.link('Forgot password?').click();
    await holds(tab, 'Email', email);
    await tab.press('Send reset link');

    const phone = await open({ javaScript });
    await phone.visit(`/password_resets/${await system.mail.takeLink(email, 'password_resets')}`);
    await phone.submit({ 'New password': password, 'Confirm new password': password }, 'Set password');
    await phone.isAt('/signin');
    await phone.submit({ Password: password }, 'Sign in');
    await phone.press('Sign out');
    await holds(phone, 'Email or username', '');
  });

  test('an unconfirmed user who signs in by a mailed code is told once that their password is gone', async () => {
    const [tab, user] = [await open({ javaScript }), await system.signUp()];
    const script = await system.script(user);
    async function signInByCode() {
      await tab.visit('/signin?next=/todos');
      await tab.submit({ 'Email or username': user.email }, 'Email me a code');
      await tab.submit({ Code: (await system.mail.takeCode(user.email)).code }, 'Continue');
    }
    await signInByCode();
    await tab.sees('its password, passkeys, linked accounts and API keys no longer work');
    await script.get('/api/me').expect(401);
    if (javaScript) await inspect(tab, 'claimed');
    await tab.link('Continue').click();
    await tab.isAt('/todos');

    await tab.press('Sign out');
    await signInByCode();
    await tab.isAt('/todos');
  });
});

test('what is typed but not submitted survives a link and the language picker, except for a password', async () => {
  const [tab, email] = [await open(), newEmail()];
  await tab.visit('/signin');
  await tab.fill({ 'Email or username': email });
  await tab.link('Forgot password?').click();
  await holds(tab, 'Email', email);
  await tab.link('Sign in').click();
  await tab.fill({ Password: newPassword() });
  await tab.press('Show password');
  await tab.field('Remember me').check();
  await tab.pickLanguage('Deutsch');
  await holds(tab, entrance.de['signin.identifier'], email);
  await holds(tab, 'Passwort', '');
  expect(await tab.field(entrance.de['signin.remember']).isChecked()).toBe(true);
  expect(await tab.page.evaluate(() => sessionStorage.typed1)).toBeUndefined();
});

test('the account’s language picker keeps an edit, and brings back no old value', async () => {
  const user = await system.account({ username: 'older' });
  const tab = await open({ as: user });
  await tab.visit('/account');
  await tab.fill({ Name: 'Front desk' });
  await system.manage('PATCH', user.id, { username: 'newer' });
  await tab.press('Deutsch');
  await holds(tab, account.de['profile.username'], 'newer');
  await holds(tab, 'Name', 'Front desk');
});

test('the code step says whom to ask for help', async () => {
  const [tab, user] = [await open(), await system.user()];
  await turnOnTotp(user);
  await tab.visit('/signin');
  await tab.signIn(user);
  expect(await tab.link('help@example.com').getAttribute('href')).toBe('mailto:help@example.com');
});
