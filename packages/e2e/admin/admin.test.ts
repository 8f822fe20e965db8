import { beforeAll, describe, expect, test } from 'vitest';
import { enableTotp, expectSignedIn, newEmail, newPassword, storedKeys, twice, useSystem } from '../src/index.ts';

// The minimum role, the method, and the path under /api/admin. ID stands for another user's id.
const ROUTES = [
  ['manager', 'GET', '/users'],
  ['manager', 'GET', '/users/ID'],
  ['manager', 'GET', '/stats'],
  ['admin', 'POST', '/users'],
  ['admin', 'PATCH', '/users/ID'],
  ['admin', 'GET', '/users/ID/sessions'],
  ['admin', 'DELETE', '/users/ID/sessions'],
  ['admin', 'POST', '/users/ID/password_resets'],
  ['admin', 'DELETE', '/users/ID/factors'],
  ['admin', 'DELETE', '/users/ID'],
  ['admin', 'GET', '/events'],
];

const call = (device, method, path, id) =>
  device.call(
    method,
    `/api/admin${path.replace('ID', id)}`,
    method === 'GET' ? undefined : { email: newEmail(), role: 'manager' },
  );

describe.concurrent('administration', () => {
  const system = useSystem();
  let user, manager, admin;

  beforeAll(async () => {
    [user, manager, admin] = await Promise.all(['user', 'manager', 'admin'].map((role) => system.user({ role })));
  });

  test.each(ROUTES)('requires the role %s for %s %s', async (least, method, path) => {
    const { id } = await system.account();
    await call(system.device(), method, path, id).expect(401);
    await call(user.device, method, path, id).expect(403);
    await call(user.device, method, path, user.id).expect(403);
    await call(manager.device, method, path, id).expect(least === 'manager' ? 200 : 403);
    await call(admin.device, method, path, id).expect(method === 'POST' && path === '/users' ? 201 : 200);
  });

  test('answers 404 for an unknown user, and stores nothing for them', async () => {
    const { device } = admin;
    const missing = crypto.randomUUID();
    for (const [, method, path] of ROUTES.filter((route) => route[2].includes('ID'))) {
      for (const id of [missing, '7', '%00', `${missing}0`]) await call(device, method, path, id).expect(404);
    }
    expect(await storedKeys(system, missing)).toEqual([]);
  });

  test('shows a user as they see themselves, and none of their secrets', async () => {
    const user = await system.user();
    const { json } = await admin.device.get(`/api/admin/users/${user.id}`).expect(200);
    expect(json).toEqual((await user.device.get('/api/me')).json);
    expect(JSON.stringify(json)).not.toMatch(/argon2|stamp|secret|hash/);
  });

  test('reaches the same user by an id in capitals', async () => {
    const user = await system.user();
    await admin.device.patch(`/api/admin/users/${user.id.toUpperCase()}`, { disabled: true }).expect(200);
    await user.device.get('/api/me').expect(401);
  });

  test('changes a role and disables in one request, and ignores fields that an admin may not set', async () => {
    const { id, email } = await system.account();
    const patch = (user) => admin.device.patch(`/api/admin/users/${id}`, { user });
    expect((await patch({ role: 'owner' }).expect(422)).json.fields).toHaveProperty('role');
    await patch({ disabled: 'yes' }).expect(400);
    const { json } = await patch({ role: 'manager', disabled: true, confirmed: false }).expect(200);
    expect(json).toMatchObject({ email, role: 'manager', disabled: true, confirmed: true });
  });

  test('sets and removes a name and username by the usual rules, and signs nobody out', async () => {
    const [{ id, device }] = [await system.user(), await system.account({ username: 'spoken-for' })];
    const patch = (body) => admin.device.patch(`/api/admin/users/${id}`, body);
    await patch({ name: ' Ada ', username: 'Countess' }).expect(200);
    for (const username of ['spoken-for', 'no spaces'])
      expect((await patch({ name: 'Lost', username }).expect(422)).json.fields).toHaveProperty('username');
    expect((await device.get('/api/me').expect(200)).json).toMatchObject({ name: 'Ada', username: 'countess' });
    expect((await patch({ name: null }).expect(200)).json).toMatchObject({ name: null, username: 'countess' });
    const { json } = await admin.device.get(`/api/admin/events?user_id=${id}&type=profile_changed`).expect(200);
    expect(json.map(({ actor_id }) => actor_id)).toEqual([admin.id, admin.id]);
  });

  test('lists the sessions of a user, none of them as current', async () => {
    const [user, never] = [await system.user(), await system.account()];
    const sessionsOf = async ({ id }) => (await admin.device.get(`/api/admin/users/${id}/sessions`).expect(200)).json;
    expect(await sessionsOf(user)).toMatchObject([{ current: false, ip: user.device.ip }]);
    expect(await sessionsOf(never)).toEqual([]);
  });

  test('mails a reset link to the user, and signs nobody out by that', async () => {
    const user = await system.user();
    expect((await admin.device.post(`/api/admin/users/${user.id}/password_resets`).expect(200)).json).toBe('ok');
    const token = await system.mail.takeLink(user.email, 'password_resets');
    await expectSignedIn(user.device);
    await system.device().patch(`/api/password_resets/${token}`, twice(newPassword())).expect(200);
  });

  test('invites a plain user unless told otherwise, and never with a password', async () => {
    const [email, password] = [newEmail(), newPassword()];
    await admin.device.post('/api/admin/users', { email, role: 'owner' }).expect(422);
    expect((await admin.device.post('/api/admin/users', { email, password }).expect(201)).json.role).toBe('user');
    await system.device().post('/api/signin', { email, password }).expect(401);
  });
});

describe('stats', () => {
  const system = useSystem();

  test('count users as they are now, and what happened on each of thirty days', async () => {
    const admin = await system.admin();
    const [promoted, disabled, deleted] = [await system.signUp(), await system.signUp(), await system.signUp()];
    await admin.device.patch(`/api/admin/users/${promoted.id}`, { role: 'manager' }).expect(200);
    await admin.device.patch(`/api/admin/users/${disabled.id}`, { disabled: true }).expect(200);
    await admin.device.delete(`/api/admin/users/${deleted.id}`).expect(200);
    await system
      .device()
      .post('/api/signin', { ...admin, password: newPassword() })
      .expect(401);

    const stats = async () => (await admin.device.get('/api/admin/stats').expect(200)).json;
    const total = async (name) => (await stats()).days.reduce((sum, day) => sum + day[name], 0);
    await expect.poll(() => total('failures')).toBe(1);
    expect(await total('signups')).toBe(3);
    await expect.poll(() => total('signins')).toBe(1);
    const { days, ...counts } = await stats();
    expect(counts).toEqual({ users: 3, admins: 1, managers: 1, disabled: 1, unconfirmed: 2, second_factor: 0 });
    expect(new Set(days.map(({ day }) => day)).size).toBe(30);
    expect(days[0].day < days[29].day).toBe(true);
    await enableTotp(admin);
    expect((await stats()).second_factor).toBe(1);
  });
});
