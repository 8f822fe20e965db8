// The page that a user wanted survives every extra step of signing in, and never affects an unrelated visit.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { codeOf, turnOnTotp } from '../src/browser/factors.ts';
import { newEmail, newPassword, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site', settings: { EMAIL_CONFIRMATION: 'required' } });
const open = useChromium(system);

// Over 3 KB, and spelled in ways that a parser or a cookie would change.
const QUERY = `scope=a%20b+c&resource=1&resource=2&flag&odd=;,\\|%3c%zz&state=${'%2F'.repeat(1000)}`;
const WANTED = `/todos?${QUERY}`;

const linkFor = async (email, page) => `/${page}/${await system.mail.takeLink(email, page)}`;

async function askForReset(tab, email) {
  await tab.link('Forgot password?').click();
  await tab.submit({ Email: email }, 'Send reset link');
  await tab.sees('Check your email');
}

async function resetAndSignIn(tab, { email }) {
  const password = newPassword();
  await tab.submit({ 'New password': password, 'Confirm new password': password }, 'Set password');
  await tab.signIn({ email, password });
}

/** Mocks a route of this site that redirects to an app, and returns the URLs that were requested. */
async function redirectToApp({ page }, path) {
  const app = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<main>The app'));
  await once(app.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void app.close());
  const asked = [];
  // Playwright's own routing does not see a request that follows a redirect.
  const devTools = await page.context().newCDPSession(page);
  devTools.on('Fetch.requestPaused', ({ requestId, request }) => {
    asked.push(request.url.slice(system.url.length));
    const responseHeaders = [{ name: 'Location', value: `http://127.0.0.1:${app.address().port}/callback` }];
    void devTools.send('Fetch.fulfillRequest', { requestId, responseCode: 302, responseHeaders });
  });
  await devTools.send('Fetch.enable', { patterns: [{ urlPattern: `${system.url}${path}*` }] });
  return asked;
}

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('it survives a forgotten password, a link that expired, another tab and the second factor', async () => {
    const [tab, user] = [await open({ javaScript }), await system.user()];
    const { secret } = await turnOnTotp(user);
    await tab.visit(WANTED);
    await tab.link('Sign up').click();
    await tab.link('Sign in').click();
    await askForReset(tab, user.email.toUpperCase());
    const expired = await linkFor(user.email, 'password_resets');
    await system.sql('update links set expires_at = now() where user_id = $1', user.id);

    const second = await tab.another();
    await second.visit(expired);
    await second.link('Ask for a new link').click();
    await second.submit({ Email: user.email }, 'Send reset link');
    await second.visit(await linkFor(user.email, 'password_resets'));
    await resetAndSignIn(second, user);
    await second.submit({ Code: codeOf(secret, 1) }, 'Verify');
    await second.isAt(WANTED);
    expect(await second.cookie('destination')).toBeUndefined();
  });

  test('it survives a sign-up, asking for the mail again, and the confirmation', async () => {
    const [tab, email, password] = [await open({ javaScript }), newEmail(), newPassword()];
    await tab.visit(WANTED);
    await tab.link('Sign up').click();
    await tab.submit({ Email: email, Password: password, 'Confirm password': password }, 'Sign up');
    await linkFor(email, 'confirmations');
    await tab.link('Send it again').click();
    await tab.submit({ Email: email }, 'Send link');
    await tab.visit(await linkFor(email, 'confirmations'));
    await tab.submit({ Password: password }, 'Confirm address');
    await tab.signIn({ email, password });
    await tab.isAt(WANTED);
  });

  test('it survives switching to an account that may see the page', async () => {
    const tab = await open({ as: await system.account(), javaScript });
    await tab.visit('/admin/users?role=admin');
    await tab.press('Sign out');
    await tab.signIn(await system.account());
    await tab.link('Use another account').click();
    await tab.press('Sign out of this device');
    await tab.signIn(await system.account({ role: 'manager' }));
    await tab.isAt('/admin/users?role=admin');
  });

  test('it may redirect on to another origin, and is asked for once, as it was spelled', async () => {
    const [tab, next] = [await open({ javaScript }), `/app/authorize?${QUERY}`];
    const asked = await redirectToApp(tab, '/app/authorize');
    await tab.visit(`/signin?${new URLSearchParams({ next })}`);
    const { email, password } = await system.account();
    await tab.fill({ 'Email or username': email, Password: password });
    await tab.field('Password').press('Enter');
    await tab.sees('The app');
    expect(asked).toEqual([next]);
  });

  test('a password manager’s link to the password form survives the sign-in', async () => {
    const tab = await open({ javaScript });
    await tab.visit('/.well-known/change-password');
    await tab.signIn(await system.account());
    await expect.poll(() => tab.page.url()).toBe(`${system.url}/account/security#password`);
  });
});

test('it survives a reset by a code that is pasted in capitals and in Persian digits', async () => {
  const [tab, user] = [await open(), await system.account()];
  await tab.visit('/todos');
  await askForReset(tab, user.email);
  const token = await system.mail.takeLink(user.email, 'password_resets');
  await tab.submit({ 'Reset code': token.toUpperCase().replace(/\d/g, (n) => '۰۱۲۳۴۵۶۷۸۹'[n]) }, 'Use this code');
  await resetAndSignIn(tab, user);
  await tab.isAt('/todos');
});

test('it survives a sign-up with an email address that has an account, by either link of the mail that says so', async () => {
  for (const page of ['signin', 'forgot_password']) {
    const [tab, { email, password }] = [await open({ javaScript: false }), await system.account()];
    await tab.visit('/signup?next=/todos');
    await tab.submit({ Email: email, Password: password, 'Confirm password': password }, 'Sign up');
    const { text } = await system.mail.take(email, /already have/);
    await tab.visit(new RegExp(`/${page}\\S*`).exec(text)[0]);
    await tab.isAt(`/${page}?next=%2Ftodos`);
  }
});

test('it survives a sign-in that is refused until the email address is confirmed', async () => {
  const [tab, user] = [await open(), await system.account({ confirmed_at: null })];
  await tab.visit('/todos');
  await tab.signIn(user);
  await tab.sees('the address is not confirmed yet');
  await tab.visit(await linkFor(user.email, 'confirmations'));
  await tab.submit({ Password: user.password }, 'Confirm address');
  await tab.signIn(user);
  await tab.isAt('/todos');
});

describe('a destination that was abandoned', () => {
  async function giveUp() {
    const [tab, user] = [await open({ javaScript: false }), await system.account()];
    await tab.visit('/todos');
    await askForReset(tab, user.email);
    await linkFor(user.email, 'password_resets');
    await tab.visit('/signin');
    return { tab, user };
  }

  test('does not affect a later sign-in, which clears it', async () => {
    const { tab, user } = await giveUp();
    await tab.signIn(user);
    await tab.isAt('/account');
    expect(await tab.cookie('destination')).toBeUndefined();
  });

  test('does not affect a reset that is started again', async () => {
    const { tab, user } = await giveUp();
    await askForReset(tab, user.email);
    await tab.visit(await linkFor(user.email, 'password_resets'));
    await resetAndSignIn(tab, user);
    await tab.isAt('/account');
  });

  test('does not affect another person’s link in that browser', async () => {
    const [{ tab }, other] = [await giveUp(), await system.account()];
    await tab.visit(`/password_resets/${await system.resetToken(other.email)}`);
    await resetAndSignIn(tab, other);
    await tab.isAt('/account');
  });
});

test('it survives the confirmation that the dashboard’s second factor waits for', async () => {
  await system.restart({ EMAIL_CONFIRMATION: 'optional', ADMIN_SECOND_FACTOR: 'required' });
  const admin = await system.account({ role: 'admin', confirmed_at: null });
  const tab = await open({ as: admin });
  await tab.visit('/admin/events');
  await tab.press('Send me a link');
  await tab.visit(await linkFor(admin.email, 'confirmations'));
  await tab.press('Confirm address');
  await tab.isAt('/admin/second_factor?next=%2Fadmin%2Fevents');
});
