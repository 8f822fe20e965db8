// With SCREENSHOTS set to a folder, this also saves a picture of each page.
import { join } from 'node:path';
import { account, apps, common, entrance } from '@gatehouse/messages';
import { expect, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { codeOf, turnOnTotp } from '../src/browser/factors.ts';
import { MockProvider, newEmail, registerApp, RESOURCE, useSystem } from '../src/index.ts';

const provider = await MockProvider.start();
const system = useSystem({ shape: 'site', settings: { EMAIL_SIGNIN: 'on', ...provider.settings('acme') } });
const open = useChromium(system);

/** Runs in the page. Returns the elements that overflow horizontally or cover a label. */
function findFaults() {
  const boxes = [
    document.documentElement,
    ...document.querySelectorAll('dialog, .card, .button:not(.sign-in-method, .icon)'),
  ];
  const overlapping = [...document.querySelectorAll('.field .aside')].filter((aside) => {
    const [one, other] = [aside, aside.parentElement.querySelector('label')].map((each) =>
      each.getBoundingClientRect(),
    );
    return one.left < other.right && other.left < one.right;
  });
  const spilling = boxes.filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
  return [...spilling, ...overlapping].map(({ outerHTML }) => outerHTML.slice(0, 200));
}

test.for(['de', 'ar'])('a user’s pages fit a phone in %s', { timeout: 300_000 }, async (locale) => {
  const words = Object.assign({}, ...[common, entrance, apps, account].map((section) => section[locale]));
  const [user, newcomer] = [await system.user({ name: 'Ada Lovelace' }), await system.signUp()];
  const app = await registerApp(system, { name: 'Wiki', trusted: false, device: true });
  const much = { scope: 'openid profile email offline_access', resource: RESOURCE };
  const tab = await open({ locale, viewport: { width: 360, height: 740 } });
  async function look(name, path) {
    if (path) await (path.startsWith('/oauth') ? tab.page.goto(path) : tab.visit(path));
    expect.soft(await tab.page.locator('html').getAttribute('lang'), name).toBe(locale);
    expect.soft(await tab.page.evaluate(findFaults), name).toEqual([]);
    const { SCREENSHOTS } = process.env;
    const fullPage = (await tab.dialog.count()) === 0;
    if (SCREENSHOTS) await tab.page.screenshot({ path: join(SCREENSHOTS, `${locale}-${name}.png`), fullPage });
  }

  await look('confirm', `/confirmations/${await system.mail.takeLink(newcomer.email, 'confirmations')}`);
  await look('confirm-dead', '/confirmations/dead');
  await look('confirm-again', '/confirmations');
  await look('reset', `/password_resets/${await system.resetToken(newcomer.email)}`);
  await look('forgot', '/forgot_password');
  await look('provider', '/signin/provider?problem=not_linked&provider=acme');
  await look('link-elsewhere', '/signin/links/dead');
  await look('mail-code', '/signin/email');
  await tab.submit({ [words['field.email']]: newEmail() }, words['way.mail']);
  await look('mail-code-sent');
  await tab.visit('/signup');
  await tab.submit({ [words['field.email']]: 'ada@' }, words.sign_up);
  await look('signup');
  await tab.visit('/signin?reason=password_changed');
  await tab.page.locator('summary').click();
  await look('signin');
  await tab.submit(
    { [words['signin.identifier']]: user.email, [words['field.password']]: user.password },
    words.sign_in,
  );

  await tab.page.goto(`/oauth/authorize?${app.request(much).request}`);
  await look('consent');
  await look('logout', '/oauth/logout');
  const device = (await app.post('device_authorization', much).expect(200)).json;
  await look('device', device.verification_uri_complete);
  await tab.press(words.continue);
  await tab.sees(device.user_code);
  await look('device-approval');

  await tab.visit('/account/authenticator');
  await tab.submit({ [words['field.current_password']]: user.password }, words.continue);
  await look('totp-scan');
  const code = codeOf(await tab.page.locator('main code').innerText());
  await tab.submit({ [words['field.code']]: code }, words['setup.turn_on']);
  await look('totp-codes');
  await Promise.all([
    app.tokens(user.device, much),
    system.script(user),
    user.device.post('/api/todos', { title: 'Milk' }),
  ]);
  await look('account', '/account');
  for (const name of ['security', 'devices', 'keys']) await look(name, `/account/${name}`);
  await tab.press(words['keys.create']);
  await look('key-dialog');
  await look('activity', '/account/activity?limit=4');
  await look('todos', '/todos');
  await look('signout', '/signout');
  await look('forbidden', '/admin');
});

test('the picker keeps the step that one is at', async () => {
  const [tab, user, app] = [await open(), await system.user(), await registerApp(system, { device: true })];
  const { secret } = await turnOnTotp(user);
  const { user_code } = (await app.post('device_authorization', {}).expect(200)).json;
  await tab.visit('/forgot_password');
  await tab.submit({ Email: user.email }, 'Send reset link');
  await tab.sees('Check your email');
  await tab.pickLanguage('Deutsch');
  await tab.sees(new RegExp(`${entrance.de.check_mail}[^]*${user.email}`));

  await tab.visit('/device');
  await tab.field(entrance.de['signin.remember']).check();
  await tab.submit({ [entrance.de['signin.identifier']]: user.email, Passwort: user.password }, entrance.de.sign_in);
  await tab.sees(entrance.de['second.title']);
  await tab.pickLanguage('English');
  await tab.submit({ Code: codeOf(secret, 1) }, 'Verify');
  await tab.sees('Connect a device');
  expect((await tab.cookie('jwt_refresh')).expires).toBeGreaterThan(0);

  await tab.submit({ Code: user_code }, 'Continue');
  await tab.sees('Allow this device?');
  await tab.pickLanguage('Deutsch');
  await tab.press(common.de.continue);
  await tab.sees(apps.de['device.ask']);
});

test('the picker works without JavaScript', async () => {
  const tab = await open({ javaScript: false, locale: 'fr' });
  await tab.visit('/signup?next=%2Ftodos');
  await tab.pickLanguage('日本語');
  await tab.sees(entrance.ja['signup.title']);
  await tab.isAt('/signup?next=%2Ftodos');

  await tab.visit('/nowhere');
  await tab.pickLanguage('Deutsch');
  await tab.sees(common.de['failure.404']);
});

test('a link to the dashboard and back switches the text direction, and a password stays left to right', async () => {
  const tab = await open({ as: await system.account({ role: 'admin', locale: 'ar' }) });
  const direction = (selector) =>
    tab.page
      .locator(selector)
      .first()
      .evaluate((element) => getComputedStyle(element).direction);
  await tab.visit('/account/security');
  expect([await direction('main'), await direction('[type=password]')]).toEqual(['rtl', 'ltr']);
  await tab.link('Users').click();
  await tab.button('Sign out').waitFor();
  expect(await direction('main')).toBe('ltr');
  await tab.link('Account').click();
  await tab.button(common.ar.sign_out, tab.page.locator('header')).waitFor();
  expect(await direction('main')).toBe('rtl');
});
