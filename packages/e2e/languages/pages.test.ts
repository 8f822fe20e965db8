// The pages as a browser with no JavaScript gets them.
import * as catalogues from '@gatehouse/messages';
import { describe, expect, test } from 'vitest';
import { formOf, newEmail, newPassword, registerApp, RESOURCE, twice, useSystem } from '../src/index.ts';
import { me } from '../src/scenarios/passwordless.ts';

const system = useSystem({ shape: 'site', settings: { EMAIL_SIGNIN: 'on', LIMIT_SIGNIN_PER_IP: 1 } });
const { account, apps, common, entrance, example, notices, errors, LANGUAGES } = catalogues;

const ACCOUNT_PAGES = ['', '/security', '/devices', '/keys', '/activity', '/authenticator'].map(
  (path) => `/account${path}`,
);

const speaking = (language) => system.device({ 'accept-language': language });
const languageAt = async (device, path) => /<html lang="(.*?)"/.exec((await device.get(path)).text)?.[1];
const post = (device, path, fields) => device.post(path, formOf(fields), { origin: system.url, accept: 'text/html' });

/**
 * The parts of English messages, between their placeholders, that are too long to appear in another language by
 * chance.
 */
const ENGLISH = [account, apps, common, entrance, example, notices, errors]
  .flatMap(({ en }) => Object.values(en))
  .flatMap((text) => text.split(/[{<].*?[}>]/))
  .filter((stretch) => /^[^{}#]*\w+ \w+ \w+/.test(stretch));

test.for(Object.keys(LANGUAGES).filter((tag) => tag !== 'en'))('the pages in %s hold no English', async (locale) => {
  const [{ device, email }, stranger] = [await system.user({ locale }), speaking(locale)];
  const app = await registerApp(system, { trusted: false, device: true });
  const { request } = app.request({ scope: 'openid profile email offline_access', resource: RESOURCE });
  const own = [...ACCOUNT_PAGES, '/todos', '/signout', '/admin', '/nowhere'];
  const open = [
    '/signin?reason=theft',
    '/signup',
    '/signin/email',
    '/signin/provider?problem=failed',
    '/confirmations',
  ];
  const pages = await Promise.all([
    ...[...own, '/device', '/oauth/logout', `/oauth/authorize?${request}`].map((path) => device.get(path)),
    ...[...open, `/password_resets/${await system.resetToken(email)}`].map((path) => stranger.get(path)),
    post(stranger, '/signup', { email: 'nobody', password: 'short' }),
    post(device, '/account?/profile', { username: '!' }),
  ]);
  for (const { text } of pages) {
    expect(text).toContain(`<html lang="${locale}" dir="${LANGUAGES[locale].direction}">`);
    expect(ENGLISH.filter((stretch) => text.includes(stretch))).toEqual([]);
  }
  expect(pages.at(-1).text).toContain(errors[locale]['username.malformed']);
  const english = (await speaking('en').get('/signin')).text;
  expect(ENGLISH.filter((stretch) => english.includes(stretch))).not.toEqual([]);
});

describe.concurrent('the language', () => {
  test('is the picker’s, or else the user’s, an app’s, the browser’s, or English', async () => {
    const [{ device }, app] = [await system.user(), await registerApp(system, { trusted: false })];
    const path = `/oauth/authorize?${app.request({ ui_locales: 'it fr-CA de' }).request}`;
    expect(await languageAt(device, '/account')).toBe('en');
    device.headers['accept-language'] = 'it, es;q=0.5';
    expect([await languageAt(device, '/account'), await languageAt(device, path)]).toEqual(['es', 'fr']);
    await device.patch('/api/me', { locale: 'ja' }).expect(200);
    expect(await languageAt(device, path)).toBe('ja');
    device.cookies.language = 'ar';
    expect(await languageAt(device, path)).toBe('ar');
  });

  test('of a mailed link outranks only the browser’s, and lasts through the following pages and posts', async () => {
    const [device, email] = [speaking('es'), newEmail()];
    expect(await languageAt(device, '/signin?lang=xx')).toBe('es');
    await device.get('/forgot_password?resume&lang=ar').expect(303);
    expect(await languageAt(device, '/forgot_password')).toBe('ar');
    expect(await languageAt(device, '/password_resets/dead?lang=de')).toBe('de');
    expect((await post(device, '/signin', { email })).text).toContain(errors.de['password.blank']);
    await post(device, '/signup', { email, ...twice(newPassword()) }).expect(303);
    expect(await languageAt(device, '/account?lang=fr')).toBe('de');

    const picked = speaking('es');
    picked.cookies.language = 'ja';
    expect(await languageAt(picked, '/signin?lang=fr')).toBe('ja');
  });

  test('of an app goes along to the sign-in page, and becomes that of an account that is opened there', async () => {
    const [device, app, email] = [speaking('es'), await registerApp(system), newEmail()];
    const { headers } = await device.get(`/oauth/authorize?${app.request({ ui_locales: 'de' }).request}`).expect(303);
    const signIn = headers.get('Location');
    expect(await languageAt(device, signIn)).toBe('de');
    await post(device, signIn.replace('/signin', '/signup'), { email, ...twice(newPassword()) }).expect(303);
    expect((await me(device)).locale).toBe('de');
    expect((await system.mail.take(email)).subject).toMatch(/^Willkommen/);
  });

  test('that is picked is saved to the account, and leads back to this site only', async () => {
    const { device } = await system.user();
    const pick = async (fields) => (await post(device, '/language', fields).expect(303)).headers.get('Location');
    expect(await pick({ language: 'fr', back: '/account/activity?limit=2' })).toBe('/account/activity?limit=2');
    for (const back of [`/${'a'.repeat(20_000)}`, `/oauth/authorize?${'%'.repeat(5000)}`])
      expect(await pick({ language: 'fr', back })).toBe('/');
    expect(await pick({ language: 'xx', back: '//other.example' })).toBe('/');
    await device.post('/language', formOf({ language: 'de' }), { origin: 'https://other.example' }).expect(403);
    expect([device.cookies.language, (await me(device)).locale]).toEqual(['fr', 'fr']);
  });

  test('of the dashboard is English', async () => {
    const { device } = await system.user({ role: 'admin', locale: 'ar' });
    expect((await device.get('/admin/users').expect(200)).text).toContain('<html lang="en" dir="ltr">');
    expect(await languageAt(device, '/account')).toBe('ar');
  });

  test('of an invitation is the one that the admin chose, and not the admin’s own', async () => {
    const [{ device }, known, unknown] = [await system.user({ role: 'admin', locale: 'ar' }), newEmail(), newEmail()];
    await post(device, '/admin/users?/invite', { email: known, role: 'user', locale: 'ja' }).expect(303);
    await post(device, '/admin/users?/invite', { email: unknown, role: 'user', locale: '' }).expect(303);
    expect((await system.mail.take(known)).html).toContain('<html lang="ja"');
    expect((await system.mail.take(unknown)).html).toContain('<html lang="en"');
  });

  test('of a rate limit error is the visitor’s, and that of the API stays English', async () => {
    const [device, wrong] = [speaking('de'), { email: newEmail(), password: 'a wrong guess' }];
    const { json } = await device.post('/api/signin', wrong).expect(401);
    expect(json.error).toBe(errors.en.invalid_credentials);
    expect((await post(device, '/signin', wrong).expect(429)).text).toMatch(/Versuchen Sie es in \d+ Minuten erneut/);
  });
});
