import { describe, expect, test } from 'vitest';
import { expectSignedIn, newEmail, newPassword, sleep, storedKeys, useSystem } from '../src/index.ts';

const system = useSystem();
const create = (user, fields) =>
  user.device.post('/api/me/keys', { current_password: user.password, name: 'ci', ...fields });
const list = async (user) => (await user.device.get('/api/me/keys').expect(200)).json;

describe.concurrent('an API key', () => {
  test('is shown once, and listed with its last use', async () => {
    const user = await system.user();
    const { id, name, key } = (await create(user).expect(201)).json;
    const listed = { id, name, created_at: expect.any(String), expires_at: null, last_used_at: null };
    expect(await list(user)).toEqual([listed]);
    await system
      .device()
      .get('/api/me', { authorization: `Bearer ${key}` })
      .expect(200);
    await system.evict(user.id);
    expect(await list(user)).toEqual([{ ...listed, last_used_at: expect.stringMatching(/Z$/) }]);
  });

  test.each([
    ['current_password', newPassword()],
    ['role', 'owner'],
    ['role', ''],
    ['name', '  '],
    ['name', 'a\u0000b'],
    ['expires_at', '2001-01-01T00:00:00Z'],
    ['expires_at', 'next week'],
    ['expires_at', '2099-02-30T00:00:00Z'],
  ])('is not made with a bad %s (%#)', async (field, value) => {
    const user = await system.user();
    expect((await create(user, { [field]: value }).expect(422)).json.fields).toHaveProperty(field);
    expect(await list(user)).toEqual([]);
  });

  test('stops at its expiry, which may be given in any time zone', { concurrent: false }, async () => {
    const user = await system.user();
    await expectSignedIn(await system.script(user, { expires_at: '2099-01-01T03:00:00+05:00' }));
    expect(await list(user)).toMatchObject([{ expires_at: '2098-12-31T22:00:00.000Z' }]);

    const expiry = Date.now() + 5000;
    const brief = await system.script(user, { expires_at: new Date(expiry) });
    await sleep(expiry - Date.now() + 20);
    await brief.get('/api/me').expect(401);
    expect(await list(user)).toHaveLength(1);
  });

  test('can be revoked only by its owner, whose other keys keep working', async () => {
    const [user, stranger] = [await system.user(), await system.user()];
    const [revoked, sibling] = [await system.script(user, { name: 'revoked' }), await system.script(user)];
    const path = `/api/me/keys/${(await list(user)).find(({ name }) => name === 'revoked').id}`;
    await stranger.device.delete(path).expect(404);
    await user.device.delete('/api/me/keys/7').expect(404);
    await user.device.delete(path).expect(200);
    await revoked.get('/api/me').expect(401);
    await user.device.delete(path).expect(404);
    await expectSignedIn(sibling);
  });

  test('acts with the present role of its owner, and outlives the session that made it', async () => {
    const [user, admin] = [await system.user(), await system.admin()];
    const script = await system.script(user);
    await user.device.delete('/api/signin').expect(200);
    await script.get('/api/admin/users').expect(403);
    await admin.device.patch(`/api/admin/users/${user.id}`, { role: 'admin' }).expect(200);
    await script.patch(`/api/admin/users/${admin.id}`, { role: 'manager' }).expect(200);
  });

  test('that is limited to a role acts with that or its owner’s, whichever is lower', async () => {
    const admin = await system.admin();
    const script = await system.script(admin, { role: 'manager' });
    const roleOf = async () => (await script.get('/api/verify').expect(200)).headers.get('X-User-Role');
    await script.get('/api/admin/users').expect(200);
    await system.evict(admin.id);
    expect(await list(admin)).toMatchObject([{ role: 'manager', last_used_at: expect.any(String) }]);
    await script.get('/api/admin/events').expect(403, 'forbidden');
    await script.get('/api/verify?role=admin').expect(403, 'forbidden');
    expect([await roleOf(), (await script.get('/api/me')).json.role]).toEqual(['manager', 'manager']);
    expect((await admin.device.get('/api/me')).json.role).toBe('admin');

    await system.manage('PATCH', admin.id, { role: 'user' });
    expect(await roleOf()).toBe('user');
    await system.manage('PATCH', admin.id, { role: 'admin' });
    expect(await roleOf()).toBe('manager');
  });

  test('that is limited to a role is revoked like any other, and leaves nothing stored', async () => {
    const user = await system.user();
    const revoked = await system.script(user, { role: 'user' });
    await user.device.delete(`/api/me/keys/${(await list(user))[0].id}`).expect(200);
    await revoked.get('/api/me').expect(401);
    const revokedByReset = await system.script(user, { role: 'user' });
    await system.resetPassword(user.email);
    await revokedByReset.get('/api/me').expect(401);
    expect((await storedKeys(system, user.id)).filter((key) => key.includes('key.'))).toEqual([]);
  });

  test('of an admin reaches the sessions of others, and not its owner’s', async () => {
    const [admin, user] = [await system.admin(), await system.user()];
    const script = await system.script(admin);
    for (const method of ['GET', 'DELETE']) {
      for (const id of [admin.id, admin.id.toUpperCase()])
        await script.call(method, `/api/admin/users/${id}/sessions`).expect(403, 'session_required');
      await script.call(method, `/api/admin/users/${user.id}/sessions`).expect(200);
    }
    expect((await admin.device.get(`/api/admin/users/${admin.id}/sessions`).expect(200)).json).toHaveLength(1);
  });

  test('is named in every event that it causes', async () => {
    const admin = await system.admin();
    const script = await system.script(admin);
    const { id } = (await script.post('/api/admin/users', { email: newEmail() }).expect(201)).json;
    const path = `/api/admin/users/${id}`;
    await script.patch(path, { role: 'manager' }).expect(200);
    await script.post(`${path}/password_resets`).expect(200);
    for (const part of ['/sessions', '/factors']) await script.delete(path + part).expect(200);
    await admin.device.patch(path, { disabled: true }).expect(200);
    await script.delete(path).expect(200);

    const [{ id: key }] = await list(admin);
    const { json } = await admin.device.get(`/api/admin/events?user_id=${id}`).expect(200);
    expect(Object.fromEntries(json.map(({ type, details }) => [type, details]))).toEqual({
      invited: { role: 'user', key_id: key },
      role_changed: { from: 'user', to: 'manager', key_id: key },
      password_reset_mailed: { key_id: key },
      signed_out_everywhere: { key_id: key },
      factors_removed: { key_id: key },
      disabled: {},
      deleted: { key_id: key },
    });
  });

  test('cannot manage the account, even with the password', async () => {
    const user = await system.user();
    const [script, id] = [await system.script(user), crypto.randomUUID()];
    const routes = {
      GET: ['/sessions', '/keys', '/events', '/totp', '/passkeys', '/live'],
      POST: ['/keys', '/email', '/totp', '/totp/recovery_codes', '/passkeys', '/passkeys/options'],
      PUT: ['/password'],
      PATCH: ['', '/totp', `/passkeys/${id}`],
      DELETE: ['', '/sessions', `/sessions/${id}`, `/keys/${id}`, '/totp', `/passkeys/${id}`],
    };
    for (const [method, paths] of Object.entries(routes)) {
      const body = method === 'GET' ? undefined : { current_password: user.password, name: 'mine' };
      for (const path of paths) await script.call(method, `/api/me${path}`, body).expect(403);
    }
  });
});
