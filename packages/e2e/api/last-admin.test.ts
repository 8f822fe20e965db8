import { beforeEach, expect, test } from 'vitest';
import { statusesOf, useSystem, writingUser } from '../src/index.ts';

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
