import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import {
  addPasskey,
  CALLBACK,
  claimsOf,
  enableTotp,
  expectSignedOut,
  OAuthApp,
  totpCode,
  useSystem,
} from '../src/index.ts';

const system = useSystem({ settings: { ADMIN_SECOND_FACTOR: 'required' } });

async function expectKeptOut(device) {
  for (const path of ['/api/admin/users', '/api/admin/stats', '/api/verify?role=manager']) {
    await device.get(path).expect(403, 'admin_second_factor_required');
  }
  await device.get('/api/verify').expect(200);
}

/** An admin with TOTP on. `strong` is a session that was opened with a TOTP code. */
async function guardedAdmin() {
  const [admin, strong] = [await system.admin(), system.device()];
  const factor = await enableTotp(admin);
  const { challenge } = (await strong.post('/api/signin', admin)).json;
  await strong.post('/api/signin', { challenge, code: totpCode(factor.secret, 1) }).expect(200);
  return { ...admin, ...factor, strong };
}

describe.concurrent('with ADMIN_SECOND_FACTOR=required', () => {
  test.each(['admin', 'manager'])('a password alone does not open the dashboard to the role %s', async (role) => {
    await expectKeptOut((await system.user({ role })).device);
  });

  test('a plain user is told about the role, not the factor', async () => {
    await (await system.user()).device.get('/api/admin/users').expect(403, 'forbidden');
  });

  test('a session opened with a code gets in, also after a refresh, and the one that set it up does not', async () => {
    const { device, strong } = await guardedAdmin();
    await strong.refresh().expect(200);
    await strong.get('/api/admin/users').expect(200);
    await strong.get('/api/verify?role=admin').expect(200);
    await device.refresh().expect(200);
    await expectKeptOut(device);
  });

  test('an API key never counts', async () => {
    const admin = await guardedAdmin();
    await expectKeptOut(await system.script({ ...admin, device: admin.strong }));
  });

  test('a passkey counts once TOTP is on', async () => {
    const [admin, device] = [await system.admin(), system.device()];
    const passkey = await addPasskey(admin);
    await device.post('/api/signin', await passkey.signInBody(device)).expect(200);
    await expectKeptOut(device);
    await enableTotp(admin);
    await device.post('/api/signin', await passkey.signInBody(device)).expect(200);
    await device.get('/api/admin/users').expect(200);
  });

  test('turning TOTP off denies access to the dashboard at once', async () => {
    const { strong, password, recoveryCodes } = await guardedAdmin();
    await strong.delete('/api/me/totp', { current_password: password, code: recoveryCodes[0] }).expect(200);
    await expectKeptOut(strong);
  });
});

test('an admin sees who has a second factor, and removing it revokes all access and notifies the owner', async () => {
  const [{ strong: admin }, user] = [await guardedAdmin(), await system.user()];
  const [script, passkey] = [await system.script(user), await addPasskey(user), await enableTotp(user)];
  const path = `/api/admin/users/${user.id}`;
  expect((await admin.get(path)).json).toMatchObject({ totp: true, passkeys: 1 });

  await admin.delete(`${path}/factors`).expect(200);
  expect((await admin.get(path)).json).toMatchObject({ totp: false, passkeys: 0 });
  await expectSignedOut(user.device, script);
  await system
    .device()
    .post('/api/signin', await passkey.signInBody(system.device()))
    .expect(401);
  await system.browser(user);
  await system.mail.take(user.email, /admin.* removed|removed.* admin/i);
  expect((await admin.get(`/api/admin/events?user_id=${user.id}&type=factors_removed`)).json).toHaveLength(1);
});

test('apps and services are told a role only if the sign-in has earned it', async () => {
  const { device: weak, strong } = await guardedAdmin();
  const { json } = await strong
    .post('/api/admin/apps', { name: 'Reports', redirect_uris: [CALLBACK], trusted: true })
    .expect(201);
  const app = new OAuthApp(system, json.client_id, json.client_secret);
  for (const [device, role] of [
    [weak, 'user'],
    [strong, 'admin'],
  ]) {
    await device.refresh().expect(200);
    const [tokens, check] = [await app.tokens(device), await device.get('/api/verify').expect(200)];
    const told = [
      claimsOf(device),
      check.json,
      { role: check.headers.get('X-User-Role') },
      decodeJwt(tokens.id_token),
      (await app.userinfo(tokens)).json,
      (await app.check(tokens)).json,
      await app.introspect(tokens.access_token),
    ];
    expect(told.map((each) => each.role)).toEqual(told.map(() => role));
    expect((await device.get('/api/me')).json.role).toBe('admin');
  }
});
