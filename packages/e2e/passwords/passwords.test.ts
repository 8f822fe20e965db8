import { describe, expect, test } from 'vitest';
import { newPassword, nodeHash, twice, useSystem } from '../src/index.ts';

const system = useSystem();
const signIn = ({ email }, password) => system.device().post('/api/signin', { email, password });
const storedHash = async ({ id }) =>
  (await system.sql('select password_hash from users where id = $1', id))[0].password_hash;

const SAMPLES = [
  'plain ascii words',
  'größe-übung-1234',
  'пароль 密码 كلمة',
  '🦊🔑 kept 👩‍👩‍👧',
  'nul\u0000inside it',
  '𝄞'.repeat(256),
];

describe.concurrent('Argon2id', () => {
  test.each(SAMPLES)('Node computes the hash that the Worker stored (%#)', async (password) => {
    const stored = await storedHash(await system.signUp({ password }));
    const salt = Buffer.from(stored.split('$')[4], 'base64');
    expect(salt).toHaveLength(16);
    expect(stored).toBe(nodeHash(password, salt));
  });

  test.each(SAMPLES)('the Worker accepts the hash that Node made, and not a near miss (%#)', async (password) => {
    const account = await system.account({ password_hash: nodeHash(password) });
    await signIn(account, password).expect(200);
    await signIn(account, [...password].with(-1, '5').join('')).expect(401);
  });

  test('gives each hash a new salt', async () => {
    const password = newPassword();
    const users = [await system.signUp({ password }), await system.signUp({ password })];
    expect(await storedHash(users[0])).not.toBe(await storedHash(users[1]));
  });

  test('a hash of another cost is replaced at sign-in, which ends no session and no link', async () => {
    const user = await system.user();
    const token = await system.resetToken(user.email);
    await system.sql(
      'update users set password_hash = $2 where id = $1',
      user.id,
      nodeHash(user.password, undefined, 64, 1),
    );
    await system.browser(user);
    expect(await storedHash(user)).toMatch(/m=19456,t=2,p=1/);
    await system.browser(user);
    await user.device.get('/api/me').expect(200);
    await system.device().get(`/api/password_resets/${token}`).expect(200);
  });

  test.each([null, '', 'plaintext', '$argon2id$v=19$m=4194304,t=9,p=1$c2FsdHNhbHRzYWx0$aGFzaGhhc2hoYXNo'])(
    'a stored %j gives no access and breaks nothing',
    async (password_hash) => {
      const account = await system.account({ password_hash });
      await signIn(account, password_hash ?? '').expect(401, 'invalid_credentials');
    },
  );
});

describe.concurrent('a password', () => {
  test('with accents typed on another keyboard is the same password, wherever it is asked for', async () => {
    const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'crème brûlée à Noël 한글'.normalize(form));
    const user = await system.signUp({ password: decomposed, password_confirmation: composed });
    await signIn(user, composed).expect(200);
    await signIn(user, decomposed).expect(200);
    await system.script({ ...user, password: decomposed });
    await system.resetPassword(user.email, decomposed);
    await signIn(user, composed).expect(200);
  });

  test('with emoji is distinguished from one with other emoji', async () => {
    const user = await system.signUp({ password: '🐙🦑🦀🐡🐠🐟🐬🐳' });
    await signIn(user, user.password).expect(200);
    await signIn(user, '🐙🦑🦀🐡🐠🐟🐬🐋').expect(401);
  });

  test('keeps the spaces at its ends, in a form too', async () => {
    const { email, password } = await system.signUp({ password: '  roomy + 100% sure ' });
    await system.device().post('/api/signin', new URLSearchParams({ email, password })).expect(200);
    await signIn({ email }, password.trim()).expect(401);
  });

  test('longer than 72 bytes counts to its last character', async () => {
    const user = await system.user();
    const long = `${'seventy-two is not the end. '.repeat(9)}1234`;
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(long) }).expect(200);
    await signIn(user, long).expect(200);
    const misses = [long.slice(0, 72), long.slice(0, -1), `${long}5`];
    await Promise.all(misses.map((miss) => signIn(user, miss).expect(401)));
  });

  test('with half a surrogate pair does not match one with a replacement character', async () => {
    const user = await system.signUp({ password: 'broken \ufffd text' });
    await signIn(user, 'broken \ud83d text').expect(401);
  });
});
