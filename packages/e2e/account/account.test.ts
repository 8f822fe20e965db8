import { describe, expect, test } from 'vitest';
import { expectSignedIn, newEmail, newPassword, statusesOf, twice, until, useSystem } from '../src/index.ts';

const system = useSystem();

describe.concurrent('name and username', () => {
  test('change one at a time, and show on every device at once', async () => {
    const user = await system.user({ name: 'Before', username: 'before' });
    const phone = await system.browser(user);
    const { json } = await user.device.patch('/api/me', { user: { name: '李 小龙' } }).expect(200);
    expect(json).toMatchObject({ name: '李 小龙', username: 'before' });
    await user.device.patch('/api/me', { username: 'After' }).expect(200);
    expect((await phone.get('/api/me')).json).toMatchObject({ name: '李 小龙', username: 'after' });
    await system.device().post('/api/signin', { username: 'after', password: user.password }).expect(200);
    await system.account({ username: 'before' });
  });

  test.each(['', null])('are cleared by %j', async (blank) => {
    const { device } = await system.user({ name: 'Named', username: `named-${blank}` });
    const { json } = await device.patch('/api/me', { name: blank, username: blank }).expect(200);
    expect(json).toMatchObject({ name: null, username: null });
  });

  test('are all that PATCH /api/me changes', async () => {
    const { device } = await system.user({ confirmed_at: null });
    const before = (await device.get('/api/me')).json;
    const fields = {
      name: null,
      role: 'admin',
      email: newEmail(),
      confirmed: true,
      disabled: true,
      ...twice(newPassword()),
    };
    expect((await device.patch('/api/me', fields).expect(200)).json).toEqual(before);
  });

  test('a taken username is a 422 that changes nothing, and a race for one has one winner', async () => {
    const [ann, bob] = [await system.user(), await system.user()];
    const calls = [ann, bob].map(({ device }) => device.patch('/api/me', { username: 'prize', name: 'Winner' }));
    expect(await statusesOf(calls)).toEqual([200, 422]);
    const loser = (await calls[0]).status === 422 ? ann : bob;
    expect((await loser.device.get('/api/me').expect(200)).json).toMatchObject({ username: null, name: null });
  });
});

describe.concurrent('a password change', () => {
  test.each([
    ['current_password', () => ({ current_password: newPassword() })],
    ['password', () => twice('sunshine')],
    ['password', (user) => twice(user.email)],
    ['password_confirmation', () => ({ password_confirmation: newPassword() })],
  ])('with a bad %s is a 422 that signs nobody out (%#)', async (field, fault) => {
    const user = await system.user();
    const phone = await system.browser(user);
    const body = { current_password: user.password, ...twice(newPassword()), ...fault(user) };
    expect((await user.device.put('/api/me/password', body).expect(422)).json.fields).toHaveProperty(field);
    await expectSignedIn(phone);
  });

  test('can be followed by another from the same session', async () => {
    const [user, second] = [await system.user(), newPassword()];
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(second) }).expect(200);
    await user.device.put('/api/me/password', { current_password: second, ...twice(newPassword()) }).expect(200);
    await user.device.refresh().expect(200);
  });
});

describe.concurrent('deleting the account', () => {
  test('needs the password', async () => {
    const { device } = await system.user();
    await device.delete('/api/me').expect(400);
    await device.delete('/api/me', { current_password: newPassword() }).expect(422);
    await expectSignedIn(device);
  });

  test('removes the row, todos and links, frees the email address, and leaves no email address in the audit log', async () => {
    const [user, next] = [await system.signUp({ name: 'Forget Me' }), newEmail()];
    await system.sql(`insert into todos (user_id, title) values ($1, 'Leave')`, user.id);
    await user.device.post('/api/me/email', { current_password: user.password, email: next }).expect(200);
    await user.device.patch(`/api/confirmations/${await system.mail.takeLink(next, 'confirmations')}`, {}).expect(200);
    await system.resetToken(next);
    const rowsIn = (table) => system.sql(`select from ${table} where user_id = $1`, user.id);
    for (const table of ['todos', 'links']) expect(await rowsIn(table)).not.toEqual([]);
    await user.device.delete('/api/me', { current_password: user.password }).expect(200);

    expect(await system.sql('select from users where id = $1', user.id)).toEqual([]);
    for (const table of ['todos', 'links']) expect(await rowsIn(table)).toEqual([]);
    const events = JSON.stringify(await system.sql('select * from events where user_id = $1', user.id));
    expect(events).toContain('"deleted"');
    for (const personal of [user.email, next, 'Forget Me']) expect(events).not.toContain(personal);
    expect((await system.signUp({ email: next })).id).not.toBe(user.id);
  });

  test.each(['the owner', 'an admin'])('by %s leaves the events, with no IP address but an admin’s', async (who) => {
    const [user, admin, newDevice] = [await system.signUp(), await system.admin(), system.device()];
    await newDevice.post('/api/signin', { ...user, password: newPassword() }).expect(401);
    await newDevice.post('/api/signin', user).expect(200);
    await user.device.patch('/api/me', { name: 'Renamed' }).expect(200);
    await admin.device.post(`/api/admin/users/${user.id}/password_resets`).expect(200);
    const ips = async () => {
      const events = await system.sql('select type, ip from events where user_id = $1', user.id);
      return Object.fromEntries(events.map(({ type, ip }) => [type, ip]));
    };
    const [first, second] = [user.device.ip, newDevice.ip];
    const theirs = { signed_up: first, profile_changed: first, sign_in_failed: second, signed_in: second };
    const admins = { password_reset_mailed: admin.device.ip };
    await until('every event', async () => Object.keys(await ips()).length >= 5);
    expect(await ips()).toEqual({ ...theirs, ...admins });

    if (who === 'an admin') await admin.device.delete(`/api/admin/users/${user.id}`).expect(200);
    else await user.device.delete('/api/me', { current_password: user.password }).expect(200);
    const forgotten = Object.fromEntries(Object.keys(theirs).map((type) => [type, null]));
    const deleted = who === 'an admin' ? admin.device.ip : null;
    expect(await ips()).toEqual({ ...forgotten, ...admins, deleted });
  });
});
