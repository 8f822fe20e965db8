// An admin can answer what happened, and who did it.
import { beforeAll, expect, test } from 'vitest';
import { newEmail, pagesOf, registerApp, useSystem, WebhookReceiver } from '../src/index.ts';

const system = useSystem();
let admin;

const get = (query) => admin.device.get(`/api/admin/events?${new URLSearchParams(query)}`);
const events = async (query) => (await get(query).expect(200)).json;

beforeAll(async () => void (admin = await system.sharedAdmin()));

test('the log has what an actor did to their own account and to others, also after they are deleted', async () => {
  const [actor, other] = [await system.admin(), await system.user()];
  await events({ user_id: actor.id });
  await actor.device.patch(`/api/admin/users/${other.id}`, { role: 'manager' }).expect(200);
  await actor.device.patch('/api/me', { name: 'Ada' }).expect(200);
  await system.manage('DELETE', actor.id);
  const pages = await pagesOf(admin.device, `/api/admin/events?actor_id=${actor.id}&limit=1`);
  expect(pages.flat().map(({ type }) => type)).toEqual(['profile_changed', 'role_changed', 'signed_in']);
  expect(await events({ actor_id: actor.id, user_id: other.id })).toMatchObject([{ type: 'role_changed' }]);
});

test('a range of dates includes both days, and a range of times ends before `until`', async () => {
  const user_id = crypto.randomUUID();
  const day = (ago) => new Date(Date.now() - ago * 86_400_000).toISOString().slice(0, 10);
  const times = {
    a: `${day(4)}T23:59:59.999Z`,
    b: `${day(3)}T00:00:00Z`,
    c: `${day(3)}T23:59:59.999Z`,
    d: `${day(2)}T00:00:00Z`,
  };
  for (const [type, at] of Object.entries(times))
    await system.sql(
      'insert into events (id, type, user_id, created_at) values (gen_random_uuid(), $1, $2, $3)',
      type,
      user_id,
      at,
    );
  const between = async (since, until) => (await events({ user_id, since, until })).map(({ type }) => type).join('');
  expect(await between(day(3), day(3))).toBe('cb');
  expect(await between(times.a, `${day(3)}T02:00:00+02:00`)).toBe('a');
  expect(await between('0000-01-01', '9999-12-31')).toBe('dcba');
  for (const query of [
    { since: 'yesterday' },
    { until: '2026-02-30' },
    { since: '2026-01-01T10:00:00' },
    { actor_id: 'x' },
  ])
    await get(query).expect(400);
});

test('the filter by actor reads no more than that actor’s events', async () => {
  await system.sql(`insert into events (id, type, user_id, actor_id)
    select id, 'signed_in', id, id from (select gen_random_uuid() as id from generate_series(1, 5000)) as ids`);
  await system.sql('analyze events');
  await events({ actor_id: admin.id });
  const { sql, params } = system.proxy.statements.findLast((each) => each.sql.includes('union all'));
  const plan = JSON.stringify(await system.sql(`explain ${sql}`, ...params));
  for (const index of ['events_actor_id', 'events_user_id']) expect(plan).toContain(index);
  expect(plan).not.toContain('Seq Scan on events');
});

test('an invitation records its role', async () => {
  const { json } = await admin.device.post('/api/admin/users', { email: newEmail(), role: 'admin' }).expect(201);
  expect(await events({ user_id: json.id })).toMatchObject([{ type: 'invited', details: { role: 'admin' } }]);
});

test('a changed webhook names the fields that changed', async () => {
  const receiver = await WebhookReceiver.start(system);
  await receiver.manage('PATCH', '', { url: receiver.url, enabled: false });
  const [{ details }] = await events({ user_id: admin.id, type: 'webhook_changed' });
  expect(details).toEqual({ webhook_id: receiver.id, fields: 'enabled' });
});

test('a changed app names the fields that changed, and a removed one keeps its name', async () => {
  const app = await registerApp(system);
  await app.manage('PATCH', { name: 'Sales', groups: ['staff'], confidential: true });
  await app.manage('DELETE');
  const ofApp = (await events({ actor_id: admin.id })).filter(({ details }) => details.client_id === app.id);
  expect(ofApp).toMatchObject(
    ['app_removed', 'app_changed', 'app_registered'].map((type) => ({ type, app_name: 'Sales', app_removed: true })),
  );
  expect(ofApp[1].details.fields.split(',').sort()).toEqual(['groups', 'name']);
});
