import { describe, expect, test } from 'vitest';
import { newEmail, newPassword, twice, useSystem } from '../src/index.ts';

const system = useSystem();

// What is typed, and what is stored. # is replaced by a word that makes each test's email address unique.
const SPELLINGS = [
  ['a capital first letter', 'Maria#@Example.COM', 'maria#@example.com'],
  ['a trailing space', 'space#@example.com ', 'space#@example.com'],
  ['a trailing newline', 'line#@example.com\r\n', 'line#@example.com'],
  ['pasted invisible characters', '\ufeff\u200b\u202ahidden#@example.com\u202c\u00a0\u200e', 'hidden#@example.com'],
  ['a +tag', 'First.Last#+News@example.com', 'first.last#+news@example.com'],
  ['an apostrophe', "O'Brien#@example.com", "o'brien#@example.com"],
  ['an international domain', 'info#@Bücher.example', 'info#@xn--bcher-kva.example'],
  ['an international domain in decomposed letters', 'nfd#@bu\u0308cher.example', 'nfd#@xn--bcher-kva.example'],
];

describe.concurrent.each(SPELLINGS)('an email address with %s', (_, typedPattern, storedPattern) => {
  const spell = (word) => [typedPattern, storedPattern].map((pattern) => pattern.replace('#', word));

  test('is one account at sign-up, sign-in, resend, reset, invitation and search', async () => {
    const [typed, stored] = spell('.own');
    const [user, admin] = [await system.signUp({ email: typed }), await system.admin()];
    expect(user.email).toBe(stored);
    await system
      .device()
      .post('/api/signup', { email: stored, ...twice(newPassword()) })
      .expect(422);
    await system.browser({ ...user, email: typed });
    await system
      .device()
      .post('/api/tokens', new URLSearchParams({ email: typed, password: user.password }))
      .expect(200);

    await system.mail.takeLink(stored, 'confirmations');
    for (const kind of ['confirmations', 'password_resets']) {
      await system.device().post(`/api/${kind}`, { email: typed }).expect(200);
      await system.mail.takeLink(stored, kind);
    }
    await admin.device.post('/api/admin/users', { email: typed }).expect(422);
    const found = await admin.device.get(`/api/admin/users?${new URLSearchParams({ q: typed })}`).expect(200);
    expect(found.json.map(({ id }) => id)).toEqual([user.id]);
  });

  test('can be the target of an email change', async () => {
    const [[typed, stored], user] = [spell('.new'), await system.user()];
    await user.device.post('/api/me/email', { current_password: user.password, email: typed }).expect(200);
    await user.device
      .patch(`/api/confirmations/${await system.mail.takeLink(stored, 'confirmations')}`, {})
      .expect(200);
    expect((await user.device.get('/api/me')).json.email).toBe(stored);
  });
});

describe.concurrent('email addresses', () => {
  test('that differ in a tag or a dot are different accounts', async () => {
    for (const email of ['jo.ann@example.com', 'joann@example.com', 'joann+2@example.com'])
      await system.signUp({ email });
    expect(await system.sql(`select from users where email like 'jo%ann%'`)).toHaveLength(3);
  });

  test.each(['josé@example.com', '\u212aate@example.com'])(
    'like %s are a 422 that says why, on every route',
    async (email) => {
      const admin = await system.admin();
      const body = { email, ...twice(newPassword()), current_password: admin.password };
      for (const route of ['signup', 'signin', 'password_resets', 'confirmations', 'me/email', 'admin/users']) {
        expect((await admin.device.post(`/api/${route}`, body).expect(422)).json.fields.email).toMatch(/ASCII/);
      }
    },
  );

  test('in a list are a 400, so that no reset goes to a second one', async () => {
    const { email } = await system.account();
    await system
      .device()
      .post('/api/password_resets', { email: [email, newEmail()] })
      .expect(400);
  });
});
