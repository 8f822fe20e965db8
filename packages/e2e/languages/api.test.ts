// A user's language, and what the API Worker writes in it.
import { mail, sites } from '@gatehouse/messages';
import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import {
  editStored,
  MockProvider,
  newEmail,
  newPassword,
  visiblePartsOf,
  registerApp,
  twice,
  useSystem,
} from '../src/index.ts';
import { newSite } from '../src/programs/sites.ts';
import { askForCode, me, verifiedClaims } from '../src/scenarios/passwordless.ts';

const provider = await MockProvider.start();
const system = useSystem({ settings: { EMAIL_SIGNIN: 'on', ...provider.settings('acme', { TRUST_EMAIL: 'true' }) } });

const speaking = (header) => system.device({ 'accept-language': header });
const languageOf = ({ html }) => /<html lang="(.*?)"/.exec(html)[1];
const nextLanguage = async (address) => languageOf(await system.mail.take(address));

describe.concurrent('a user’s locale', () => {
  test('is set, kept and cleared by PATCH /api/me, and a wrong one changes nothing', async () => {
    const { device } = await system.user();
    const patch = async (body) => (await device.patch('/api/me', body).expect(200)).json.locale;
    expect((await me(device)).locale).toBeNull();
    expect([await patch({ locale: ' DE-at ' }), await patch({ name: 'Ada' })]).toEqual(['de', 'de']);
    for (const locale of ['it', 'Deutsch', 'de,fr', '<de>', 'constructor']) {
      const { json } = await device.patch('/api/me', { locale, name: 'Eve' }).expect(422);
      expect(json.fields.locale).toMatch(/must be one of ar, de, en/);
    }
    await device.patch('/api/me', { locale: 7 }).expect(400);
    expect(await me(device)).toMatchObject({ name: 'Ada', locale: 'de' });
    expect(await patch({ locale: null })).toBeNull();
  });

  const METHODS = {
    'a password': (device) => device.post('/api/signup', { email: newEmail(), ...twice(newPassword()) }).expect(200),
    'a mailed code': async (device) => (await askForCode(system, newEmail(), device)).enter().expect(200),
    'a provider': (device) => provider.signIn(device, 'acme', verifiedClaims()),
    async 'an invitation'(device) {
      const [email, password] = [newEmail(), newPassword()];
      await (
        await system.sharedAdmin()
      ).device
        .post('/api/admin/users', { email }, { 'accept-language': 'ja' })
        .expect(201);
      await device.patch(
        `/api/password_resets/${await system.mail.takeLink(email, 'password_resets')}`,
        twice(password),
      );
      await device.post('/api/signin', { email, password }).expect(200);
    },
  };
  test.for(Object.keys(METHODS))('comes from the request that signs up with %s', async (method) => {
    const devices = [speaking('it, fr-CA;q=0.8, en;q=0.5'), speaking('it'), speaking('de'), speaking('de')];
    Object.assign(devices[2].cookies, { language: 'ar', lang1: 'ja' });
    devices[3].cookies.lang1 = 'ja';
    for (const device of devices) await METHODS[method](device);
    expect((await Promise.all(devices.map(me))).map(({ locale }) => locale)).toEqual(['fr', null, 'ar', 'ja']);
  });

  test('is a claim of the scope profile', async () => {
    const [{ device }, app] = [await system.user({ locale: 'ja' }), await registerApp(system)];
    const claims = async (scope) => decodeJwt((await app.tokens(device, { scope })).id_token);
    expect((await claims('openid profile')).locale).toBe('ja');
    expect(await claims('openid email')).not.toHaveProperty('locale');
  });
});

describe.concurrent('mail', () => {
  test('is in its recipient’s language, whoever requests it, and the reply does not reveal that language', async () => {
    const [german, unknown] = [await system.account({ locale: 'de' }), await system.account()];
    const emails = [german.email, unknown.email, newEmail()];
    const replies = await Promise.all(emails.map((email) => speaking('ja').post('/api/password_resets', { email })));
    expect(replies.map(visiblePartsOf)).toEqual(replies.map(() => visiblePartsOf(replies[0])));
    expect((await system.mail.take(german.email)).text).toContain(mail.de['reset.closing']);
    expect(await nextLanguage(unknown.email)).toBe('ja');

    for (const email of emails) await speaking('es').post('/api/signin/email', { email }).expect(200);
    expect(await Promise.all(emails.map(nextLanguage))).toEqual(['de', 'es', 'es']);
  });

  test('to a user’s former email address is in their language', async () => {
    const [user, email] = [await system.account({ locale: 'fr' }), newEmail()];
    await system.manage('PATCH', user.id, { email });
    expect((await system.mail.take(user.email)).text).toContain(mail.fr['farewell.by_admin']);
    expect(await nextLanguage(email)).toBe('fr');
  });

  test('to admins is in each one’s language, and an invitation in the one that was given', async () => {
    const [{ device }, spanish, email] = [
      await system.admin(),
      await system.account({ role: 'admin', locale: 'es' }),
      newEmail(),
    ];
    await device.post('/api/admin/users', { email, role: 'admin', locale: 'de' }).expect(201);
    expect([await nextLanguage(email), await nextLanguage(spanish.email)]).toEqual(['de', 'es']);
    expect(system.mail.to(email)[0].text).toContain('mit Acme oder einem Code per E-Mail an.');
  });

  test('in Arabic runs right to left, but for its link and code', async () => {
    const { email } = await system.account({ locale: 'ar' });
    await system.resetToken(email);
    const [{ html, subject }] = system.mail.to(email);
    expect(html).toMatch(
      /<html lang="ar" dir="rtl">[^]*<table\s+dir="rtl"[^]*<a\s+dir="ltr"[^]*<p dir="ltr"[^>]*>[\da-f]{40}</,
    );
    expect(subject).toBe(mail.ar['reset.subject'].replace('{product}', 'Gatehouse'));
  });

  test('in Arabic has a subject that begins in Arabic, from which mail programs take its direction', () => {
    const subjects = Object.entries(mail.ar).filter(([key]) => key.includes('subject'));
    const begins = (text) => text.replace('{heading}', mail.ar['moved.heading']);
    expect(subjects.filter(([, text]) => !/^\p{Script=Arabic}/u.test(begins(text)))).toEqual([]);
  });

  test('that was queued with no language is still sent', async () => {
    const { email } = await system.account({ locale: 'it' });
    const queue = await system.miniflare.getQueueProducer('MAIL_QUEUE', 'gatehouse-auth');
    await queue.send({ format: 1, kind: 'password_changed', address: email });
    expect((await system.mail.take(email)).subject).toBe('Gatehouse: Your password was changed');
  });
});

test('a proxied site’s pages are in the user’s language, or else the browser’s', async () => {
  const site = await newSite(system, { query: { role: 'admin' } });
  const japanese = { 'accept-language': 'ja' };
  const stale = await site.visitor().open('/.gatehouse/callback', japanese).expect(400);
  expect(stale.text).toContain(sites.ja['unfinished.stale']);

  const visitor = await site.signedIn(await system.user({ locale: 'ar' }));
  const refused = await visitor.open('/', japanese).expect(403);
  expect(refused.text).toContain('<html lang="ar" dir="rtl">');
  expect((await visitor.open('/.gatehouse/signout', japanese).expect(200)).text).toContain(sites.ar['sign_out.text']);
});

test('an object that was stored with no locale keeps its sessions and tokens when it gets one', async () => {
  const { id, device } = await system.user();
  await editStored(system, 'UserObject', id, (stored, key) => {
    if (key !== 'account.1') return;
    expect(stored.profile.user).toHaveProperty('locale');
    delete stored.profile.user.locale;
  });
  expect((await me(device)).locale).toBeNull();
  await device.patch('/api/me', { locale: 'es' }).expect(200);
  expect((await me(device)).locale).toBe('es');
});
