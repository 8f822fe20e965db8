import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { addPasskey, enableTotp, MockProvider, newEmail, newKey, totpCode, useSystem } from '../src/index.ts';
import { SsoOrg } from '../sso/support/sso-org.ts';
import { fixture, scratch, succeed, users } from './cli.ts';

const NAMES = ['=1+1', "'=1+1", "''@x", "'t Hooft", '-', '+1 555', '＝A1', 'x;=1', 'NULL', 'a "b", c', '山田 👩‍🔧'];

const provider = await MockProvider.start();
const linked = { sub: `='a", b;`, email: newEmail(), email_verified: true };
const settings = { ENCRYPTION_KEYS: newKey(), ...provider.settings('acme', { TRUST_EMAIL: 'true' }) };
const source = useSystem({ settings });
const exporting = (path) => succeed(source.settings.DATABASE_URL, 'export', path);

/** Every column, except those used only by pending changes. A new column has to be exported or named here. */
async function everybody(system) {
  const rows = await system.sql('select * from users order by id');
  return rows.map(({ password_stamp, link_stamp, version, change_id, spent_proofs, totp_enabled_at, ...kept }) => kept);
}

let plain, guarded, passkey, paths;

beforeAll(async () => {
  await succeed(source.settings.DATABASE_URL, 'import', fixture('rails.csv'));
  for (const name of NAMES) await source.account({ name, external_id: name });
  await source.account({ email: `+${newEmail()}`, username: '-null-', role: 'manager', disabled: true });
  await source.account({ email: `'=${newEmail()}`, pending_username: 'null', confirmed_at: null, password_hash: null });
  await source.account({ password_hash: null, used_mailed_code: true, locale: 'ja' });
  await source.account({ groups: JSON.stringify(['-1', 'team:a.b', 'null']) });
  await provider.signIn(source.device(), 'acme', linked);
  passkey = await addPasskey(await source.user());
  plain = await source.signUp({ password: 'pässwörd für später' });

  guarded = await source.user();
  Object.assign(guarded, await enableTotp(guarded));

  paths = { csv: scratch('users.csv'), json: scratch('users.JSON') };
  await Promise.all(Object.values(paths).map(exporting));
});

describe.each(['csv', 'json'])('the %s export, imported into an empty database', (format) => {
  const target = useSystem({ settings });
  let report;

  beforeAll(async () => {
    report = await succeed(target.settings.DATABASE_URL, 'import', paths[format]);
  });

  test('gives the same users', async () => {
    expect(await everybody(target)).toEqual(await everybody(source));
    expect(report).toMatch(/With a second factor: 2\. .*ENCRYPTION_KEYS/);
  });

  test('keeps passwords working, ours and imported ones', async () => {
    await target.browser(plain);
    await target.browser({ email: 'plain@rails.example', password: 'tide pool at noon' });
  });

  test('keeps identities working, and says what the passwordless sign-in methods need', async () => {
    const browser = target.device();
    await provider.signIn(browser, 'acme', { ...linked, email: newEmail() });
    expect((await browser.get('/api/me').expect(200)).json.email).toBe(linked.email);
    expect(report).toContain(`same providers here: 1 at acme (${provider.url})`);
    expect(report).toContain('needs EMAIL_SIGNIN=on: 1 (');
  });

  test('changes nothing when it is run again', async () => {
    expect(await succeed(target.settings.DATABASE_URL, 'import', paths[format])).toContain('Imported 0 users');
  });

  test('keeps passkeys working', async () => {
    const device = target.device();
    await device.post('/api/signin', await passkey.signInBody(device, { origin: target.url })).expect(200);
  });

  test('still asks for the authenticator app, and takes its codes and the recovery codes', async () => {
    const { email, password, secret, recoveryCodes } = guarded;
    for (const code of [totpCode(secret), recoveryCodes[0]]) {
      const device = target.device();
      const { json } = await device.post('/api/signin', { email, password }).expect(401, 'second_factor_required');
      await device.post('/api/signin', { challenge: json.challenge, code }).expect(200);
    }
  });
});

describe('a user with an SSO identity', () => {
  const [connected, target] = [useSystem({ settings }), useSystem({ settings })];

  test('is exported without it, keeps their other identities, and can be imported', async () => {
    const org = await SsoOrg.connected(connected);
    const [only, both] = [await org.ssoUser(), await org.ssoUser()];
    await provider.signIn(connected.device(), 'acme', { ...linked, email: both.email });
    const path = scratch('users.csv');
    expect(await succeed(connected.settings.DATABASE_URL, 'export', path)).toContain('SSO identities');
    await succeed(target.settings.DATABASE_URL, 'import', path);
    const identitiesOf = async ({ id }) =>
      (await target.sql('select identities from users where id = $1', id))[0].identities;
    expect([await identitiesOf(only), await identitiesOf(both)]).toMatchObject([[], [{ provider: 'acme' }]]);
  });
});

test('an identity that another account has is a bad row', async () => {
  const row = JSON.parse(readFileSync(paths.json, 'utf8')).find(({ email }) => email === linked.email);
  const [path, email] = [scratch('users.json'), newEmail()];
  writeFileSync(path, JSON.stringify([{ ...row, id: crypto.randomUUID(), email }]));
  const { code, stderr } = await users(source.settings.DATABASE_URL, 'import', path);
  expect([code, stderr]).toEqual([1, expect.stringContaining(`An identity of ${email} already belongs`)]);
});

test('no cell of the CSV starts a formula, and JSON keeps text as it is', () => {
  const csv = readFileSync(paths.csv, 'utf8');
  expect(csv).not.toMatch(/(^|,)"?[=+\-@＝]/m);
  for (const cell of [`'=1+1`, `''=1+1`, `'t Hooft`, `"x;=1"`]) expect(csv).toContain(`,${cell},`);
  expect(JSON.parse(readFileSync(paths.json, 'utf8')).map(({ name }) => name)).toEqual(expect.arrayContaining(NAMES));
});

test('an export is private to its owner, even in place of one that was not', async () => {
  expect(statSync(paths.json).mode & 0o777).toBe(0o600);
  const path = scratch('users.csv');
  copyFileSync(paths.csv, path);
  chmodSync(path, 0o644);
  await exporting(path);
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(readdirSync(dirname(path))).toEqual(['users.csv']);
});

test('an export does not replace another system’s file', async () => {
  const path = scratch('users.csv');
  writeFileSync(path, 'email\nonly-copy@example.com\n');
  const { code, stderr } = await users(source.settings.DATABASE_URL, 'export', path);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/is not a Gatehouse export/)]);
  expect(readFileSync(path, 'utf8')).toBe('email\nonly-copy@example.com\n');
});
