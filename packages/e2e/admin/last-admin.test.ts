import { beforeEach, describe, expect, test } from 'vitest';
import { newEmail, newPassword, statusesOf, twice, useSystem, writingUser } from '../src/index.ts';

const system = useSystem();

beforeEach(() => system.sql('delete from users'));

const enabledAdmins = () => system.sql(`select id from users where role = 'admin' and not disabled`);

const removals = {
  demote: (actor, other) => [other, () => actor.device.patch(`/api/admin/users/${other.id}`, { role: 'manager' })],
  disable: (actor, other) => [other, () => actor.device.patch(`/api/admin/users/${other.id}`, { disabled: true })],
  delete: (actor, other) => [other, () => actor.device.delete(`/api/admin/users/${other.id}`)],
  leave: (actor) => [actor, () => actor.device.delete('/api/me', { current_password: actor.password })],
};

test('an admin cannot demote, disable or delete themselves from the dashboard', async () => {
  const [admin] = [await system.admin(), await system.admin()];
  for (const id of [admin.id, admin.id.toUpperCase()]) {
    for (const name of ['demote', 'disable', 'delete']) await removals[name](admin, { id })[1]().expect(400);
    await admin.device.delete(`/api/admin/users/${id}/factors`).expect(400);
  }
  expect(await enabledAdmins()).toHaveLength(2);
});

test('the last admin cannot delete their account, and a disabled admin does not count', async () => {
  const admin = await system.admin();
  await system.account({ role: 'admin', disabled: true });
  await removals.leave(admin)[1]().expect(422, 'last_admin');
  await admin.device.get('/api/admin/users').expect(200);
  await system.account({ role: 'admin' });
  await removals.leave(admin)[1]().expect(200);
});

test('an invitation counts as another admin only once it is accepted', async () => {
  const [admin, email] = [await system.admin(), newEmail()];
  await admin.device.post('/api/admin/users', { email, role: 'admin' }).expect(201);
  await system.account({ role: 'admin', password_hash: null });
  await removals.leave(admin)[1]().expect(422, 'last_admin');
  const link = `/api/password_resets/${await system.mail.takeLink(email, 'password_resets')}`;
  await system.device().patch(link, twice(newPassword())).expect(200);
  await removals.leave(admin)[1]().expect(200);
});

test.each(Object.keys(removals))('two admins who both "%s" at once leave one', async (name) => {
  const [ann, bob] = [await system.admin(), await system.admin()];
  const moves = [removals[name](ann, bob), removals[name](bob, ann)];
  const traps = moves.map(([target]) => system.proxy.trap('hold', writingUser(target.id)));
  // The pause keeps the first transaction open until the second has begun.
  await system.sql(`create or replace function linger() returns trigger language plpgsql
    as 'begin perform pg_sleep(0.2); return null; end'`);
  await system.sql('create trigger linger after update or delete on users for each row execute function linger()');
  const calls = moves.map(([, request]) => request());
  await Promise.all(traps.map(({ reached }) => reached));
  await Promise.all(traps.map((trap) => trap.release()));
  const statuses = await statusesOf(calls);
  await system.sql('drop trigger linger on users');

  expect(statuses).toEqual([200, 422]);
  const left = await enabledAdmins();
  expect(left).toHaveLength(1);
  await [ann, bob]
    .find(({ id }) => id === left[0].id)
    .device.get('/api/admin/users')
    .expect(200);
});

describe('the other admins are notified of a new admin', () => {
  const noticeOf = (reader, { email }) => system.mail.take(reader.email, new RegExp(`${email} has become an admin`));
  const noticesTo = (reader) => system.mail.to(reader.email).filter(({ subject }) => subject.includes('new admin'));

  test('when an API key invites them, and not again when they accept', async () => {
    const [owner, email] = [await system.admin(), newEmail()];
    const [colleague, manager] = [await system.account({ role: 'admin' }), await system.account({ role: 'manager' })];
    const script = await system.script(owner);
    await script.post('/api/admin/users', { email: newEmail(), role: 'manager' }).expect(201);
    const { id } = (await script.post('/api/admin/users', { email, role: 'admin' }).expect(201)).json;
    for (const reader of [owner, colleague])
      expect((await noticeOf(reader, { email })).text).toContain(`${system.url}/admin/users/${id}`);

    await system.browser({ email, password: await system.resetPassword(email) });
    await noticeOf(owner, await system.admin());
    expect(noticesTo(owner)).toHaveLength(2);
    expect(noticesTo(manager)).toEqual([]);
  });

  test.for([
    ['promoted', {}, { role: 'admin' }],
    ['enabled again', { role: 'admin', disabled: true }, { disabled: false }],
  ])('when they are %s', async ([, columns, change]) => {
    const [admin, account] = [await system.admin(), await system.account(columns)];
    await admin.device.patch(`/api/admin/users/${account.id}`, change).expect(200);
    expect((await noticeOf(admin, account)).text).toContain(account.id);
  });

  test('at their next sign-in, when they were made in the database', async () => {
    const [admin, edited] = [await system.admin(), await system.user()];
    await system.sql(`update users set role = 'admin' where id = $1`, edited.id);
    for (const account of [edited, await system.account({ role: 'admin' })]) {
      await system.browser(account);
      expect((await noticeOf(admin, account)).text).toContain(account.id);
    }
  });
});

test('where confirmation is required, an unconfirmed admin does not count', async () => {
  await system.restart({ EMAIL_CONFIRMATION: 'required' });
  const admin = await system.admin();
  await system.account({ role: 'admin', confirmed_at: null });
  await removals.leave(admin)[1]().expect(422, 'last_admin');
  await system.restart();
  await removals.leave(admin)[1]().expect(200);
});
