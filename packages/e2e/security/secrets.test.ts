import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  enableTotp,
  linkToken,
  mentioning,
  newEmail,
  newPassword,
  twice,
  useSystem,
  writingUser,
} from '../src/index.ts';

const system = useSystem();
const secrets = [];
let user;
let failed;

function secret(value) {
  expect(value.length).toBeGreaterThan(8);
  secrets.push(value);
  return value;
}

const leaksIn = (text) => secrets.filter((each) => text.includes(each));

/** Creates every kind of secret, and sends each in a request that fails. */
beforeAll(async () => {
  user = await system.signUp({ password: secret(newPassword()) });
  const { device, email, id, password } = user;
  await device
    .patch(`/api/confirmations/${secret(await system.mail.takeLink(email, 'confirmations'))}`, {})
    .expect(200);
  const [app, script] = [await system.app(user), await system.script(user)];
  const { secret: totpSecret, recoveryCodes } = await enableTotp(user);
  const [other, reset] = [await system.user(), `/api/password_resets/${secret(await system.resetToken(email))}`];
  const unfinished = (await other.device.post('/api/me/totp', { current_password: other.password })).json.secret;
  const { challenge } = (await system.device().post('/api/signin', user)).json;
  const issued = [app.bearer, app.refreshToken, script.bearer, challenge, totpSecret, unfinished, ...recoveryCodes];
  [...issued, ...Object.values(device.cookies), ...recoveryCodes.map((code) => code.replaceAll('-', ''))].forEach(
    secret,
  );
  const { SIGNING_KEYS, MAC_KEYS, ENCRYPTION_KEYS, DATABASE_URL } = system.settings;
  [SIGNING_KEYS, MAC_KEYS, ENCRYPTION_KEYS, new URL(DATABASE_URL).password].forEach(secret);

  const next = twice(secret(newPassword()));
  await system
    .device()
    .post('/api/signin', { email, password: secret(newPassword()) })
    .expect(401);
  await system
    .device()
    .post('/api/signin', { username: secret(newPassword()), password })
    .expect(401);
  await system.device().post('/api/signin', `{"password":"${password}",`).expect(400);
  await system
    .device()
    .post('/api/signup', { email, ...next })
    .expect(422);
  await system.device().get(`${reset}/more`).expect(404);
  failed = [];
  for (const fault of ['drop', 'no_code']) {
    system.proxy.trap(fault, writingUser(id));
    failed.push(await system.device().patch(reset, next).expect(503));
    const fresh = newEmail();
    system.proxy.trap(fault, mentioning(fresh));
    failed.push(
      await system
        .device()
        .post('/api/signup', { email: fresh, ...next })
        .expect(503),
    );
  }
  // Postgres quotes the whole row when it breaks a constraint.
  await system.sql('alter table users add constraint frozen check (false) not valid');
  failed.push(await system.device().patch(reset, next));
  failed.push(await system.device().post('/api/signup', { email: newEmail(), ...next }));
  await system.sql('alter table users drop constraint frozen');
  // The provider's error quotes the whole mail.
  system.mail.refuse(email, 'E_INTERNAL_SERVER_ERROR', 1);
  secret(await system.resetToken(email));
  secret(linkToken(system.mail.refused[0], 'password_resets'));
});

describe('a stolen', () => {
  test('database holds no password, token, key or TOTP secret', async () => {
    const tables = await system.sql(`select tablename from pg_tables where schemaname = 'public'`);
    const dump = JSON.stringify(
      await Promise.all(tables.map(({ tablename }) => system.sql(`select * from ${tablename}`))),
    );
    expect(dump).toContain(user.email);
    expect(leaksIn(dump)).toEqual([]);
  });

  test('database holds no link that can be used as it is stored', async () => {
    const links = await system.sql('select token_hash from links');
    expect(links).not.toEqual([]);
    for (const { token_hash } of links)
      await system
        .device()
        .get(`/api/password_resets/${encodeURIComponent(token_hash)}`)
        .expect(401);
  });

  test('Durable Object holds none, and no password hash', async () => {
    const files = await readdir(system.storageDir, { recursive: true, withFileTypes: true });
    const stores = files.filter(({ name }) => /\.sqlite(-wal)?$/.test(name));
    const ours = stores.filter(({ parentPath }) => parentPath.includes('gatehouse-auth'));
    const dump = (
      await Promise.all(ours.map(({ parentPath, name }) => readFile(join(parentPath, name), 'latin1').catch(() => '')))
    ).join();
    expect(dump).toContain(user.email);
    expect(leaksIn(dump)).toEqual([]);
    expect(dump).not.toContain('$argon2');
  });

  test('log holds none, nor a hash, an email address or any other SQL parameter', () => {
    const log = system.log.join('\n');
    expect(leaksIn(log)).toEqual([]);
    expect(log).not.toMatch(/\$argon2|@example\.com|params/);
  });
});

describe('the log', () => {
  test('is one JSON object a line', () => {
    expect(system.log).not.toEqual([]);
    for (const line of system.log)
      expect(JSON.parse(line)).toMatchObject({ level: expect.any(String), event: expect.any(String) });
  });

  test('has the request id of each failure, whose reply gives nothing away', () => {
    for (const { status, headers, text } of failed) {
      expect(status).toBeGreaterThanOrEqual(500);
      expect(system.log.join('\n')).toContain(headers.get('X-Request-Id'));
      expect(text).not.toMatch(/argon2|frozen|users/);
    }
  });
});
