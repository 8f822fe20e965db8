import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { newEmail, newPassword, statement, twice, useSystem } from '../src/index.ts';
import { fixture, saved, succeed } from './cli.ts';

const PLAIN = 'tide pool at noon';
const ACCENTS = 'pässwörd-größe-123';
const DECOMPOSED = 'cafe\u0301 au lait 9';
/** Better Auth would make this "pass final 1" before hashing it. */
const WIDE = 'ｐａｓｓ ﬁnal ①';
const LONG = 'a long passphrase that runs well past the seventy-two bytes of bcrypt, and then goes on';
/** Its 72nd byte is in the middle of a character. */
const SPLIT = 'x山川海空森林雨雪風花鳥月星光雲波砂石竹松梅桜菊蘭春夏秋冬';
const OURS = /^\$argon2id\$v=19\$m=19456,t=2,p=1\$/;

const system = useSystem();
const importing = (...args) => succeed(system.settings.DATABASE_URL, 'import', ...args);
const signIn = (email, password) => system.device().post('/api/signin', { email, password });
const hashOf = async (email) =>
  (await system.sql('select password_hash from users where email = $1', email))[0].password_hash;

beforeAll(async () => {
  await Promise.all([
    ...['rails.csv', 'devise.json', 'supabase.csv', 'tools.csv'].map((name) => importing(fixture(name))),
    importing(fixture('better-auth-user.csv'), '--accounts', fixture('better-auth-account.csv')),
  ]);
});

test.concurrent.each([
  ['plain@rails.example', PLAIN],
  ['accents@rails.example', ACCENTS],
  ['decomposed@rails.example', DECOMPOSED],
  ['long@rails.example', LONG],
  ['split@rails.example', SPLIT],
  ['short@devise.example', 'otter6'],
  ['accents@supabase.example', ACCENTS],
  ['long@supabase.example', LONG],
  ['pardoned@supabase.example', PLAIN],
  ['plain@better-auth.example', PLAIN],
  ['wide@better-auth.example', WIDE],
  ['long@better-auth.example', LONG],
  ['pardoned@better-auth.example', PLAIN],
  ['plain@python.example', PLAIN],
  ['accents@python.example', ACCENTS],
  ['plain@libxcrypt.example', PLAIN],
  ['accents@argon2id.example', ACCENTS],
  ['long@argon2id.example', LONG],
  ['decomposed@argon2id.example', DECOMPOSED],
  ['plain@argon2i.example', PLAIN],
  ['wide@argon2i.example', WIDE],
  ['plain@argon2d.example', PLAIN],
  ['plain@node-argon2.example', PLAIN],
])('%s signs in with the old password alone, and then has our hash', async (email, password) => {
  const imported = await hashOf(email);
  await signIn(email, `y${password.slice(1)}`).expect(401);
  expect(await hashOf(email)).toBe(imported);

  const device = await system.browser({ email, password });
  expect(await hashOf(email)).toMatch(OURS);
  await device.get('/api/me').expect(200);
  await signIn(email, password).expect(200);
});

test('once bcrypt is replaced, the bytes past the 72nd count', async () => {
  const email = 'long@python.example';
  await signIn(email, LONG).expect(200);
  expect(await hashOf(email)).toMatch(OURS);
  await signIn(email, LONG.slice(0, 72)).expect(401);
  await signIn(email, LONG).expect(200);
});

test.each(['locked@devise.example', 'banned@supabase.example', 'banned@better-auth.example'])(
  '%s is still shut out',
  async (email) => void (await signIn(email, PLAIN).expect(403, 'account_disabled')),
);

test('a user without a hash is mailed nothing, and gets in by a reset', async () => {
  const email = 'invited@devise.example';
  await signIn(email, PLAIN).expect(401);
  await signIn(email, await system.resetPassword(email)).expect(200);
  expect(system.mail.to('github@supabase.example')).toEqual([]);
});

describe('a rehash never overwrites a newer password', () => {
  const [, bcrypt] = /^plain@python.example,(.*)/m.exec(readFileSync(fixture('tools.csv'), 'utf8'));
  const [early, late] = [newEmail(), newEmail()];
  beforeAll(() => importing(saved('email,password_hash', `${early},${bcrypt}`, `${late},${bcrypt}`)));

  async function expectOnly(email, current, former) {
    await signIn(email, former).expect(401);
    await signIn(email, current).expect(200);
  }

  test('when a reset ends while the sign-in holds the old hash', async () => {
    const [email, password] = [early, PLAIN];
    const token = await system.resetToken(email);
    const trap = system.proxy.trap('hold_reply', statement(/^select/i, email));
    const overtaken = signIn(email, password);
    await trap.reached;
    const newer = newPassword();
    await system.device().patch(`/api/password_resets/${token}`, twice(newer)).expect(200);
    await trap.release();

    await overtaken.expect(401);
    await expectOnly(email, newer, password);
  });

  test('when its write reaches Postgres after a reset', async () => {
    const [email, password] = [late, PLAIN];
    const trap = system.proxy.trap('deliver_late', statement(/update\s+"?users/i, '$argon2id$v=19$m=19456'));
    await signIn(email, password);
    await trap.reached;
    const newer = await system.resetPassword(email);
    await trap.release();

    await expectOnly(email, newer, password);
  });
});
