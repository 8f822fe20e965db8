import { beforeAll, expect, test } from 'vitest';
import { until, useSystem, WebhookReceiver } from '../src/index.ts';

const USER_EVENTS = ['user.created', 'user.updated', 'user.deleted'];
const ORG_EVENTS = ['org', 'membership'].flatMap((kind) => USER_EVENTS.map((type) => type.replace('user', kind)));

const system = useSystem();
let admin, receiver, unnamed;

beforeAll(async () => {
  admin = await system.sharedAdmin();
  receiver = await WebhookReceiver.start(system, { events: [...USER_EVENTS, ...ORG_EVENTS] });
  unnamed = await WebhookReceiver.start(system);
});

const createOrg = async () => (await admin.device.post('/api/admin/orgs', { name: 'Acme' }).expect(201)).json;
const setMember = (org, user, body) =>
  admin.device.put(`/api/admin/orgs/${org.id}/members/${user.id}`, body).expect(200);
const deleteOrg = ({ id }) => admin.device.delete(`/api/orgs/${id}`, { current_password: admin.password }).expect(200);

/** Adds a member, and returns the data of the event. */
async function join(org, user) {
  await setMember(org, user, { role: 'member' });
  const isNew = ({ type, data }) =>
    type === 'membership.created' && data.user_id === user.id && !receiver.about(data.id, 'membership.deleted')[0];
  const { data } = await until('the new membership', () => receiver.received.find(isNew));
  return (await receiver.take(data.id, 'membership.created')).data;
}

test('an organisation is sent when it is created and changed, and its deletion ends its memberships', async () => {
  const org = await createOrg();
  expect((await receiver.take(org.id, 'org.created')).data).toEqual({ ...org, version: 1 });
  await admin.device.patch(`/api/orgs/${org.id}`, { name: 'Acme Ltd' }).expect(200);
  expect((await receiver.take(org.id, 'org.updated')).data).toEqual({ ...org, name: 'Acme Ltd', version: 2 });

  const membership = await join(org, await system.account());
  await deleteOrg(org);
  expect((await receiver.take(org.id, 'org.deleted')).data).toEqual({ id: org.id, slug: org.slug, version: 3 });
  await receiver.take(membership.id, 'membership.deleted');
});

test('a membership is sent with a rising version, has a new id after rejoining, and is no change of the user', async () => {
  const [org, user] = [await createOrg(), await system.account()];
  const { id, version, ...created } = await join(org, user);
  const fields = { org_id: org.id, org_slug: org.slug, user_id: user.id, sso_exempt: false };
  expect(created).toEqual({ ...fields, role: 'member', groups: [] });

  const change = { role: 'admin', groups: ['billing'] };
  await setMember(org, user, change);
  const updated = { id, ...fields, ...change };
  expect((await receiver.take(id, 'membership.updated')).data).toEqual({ ...updated, version: version + 1 });
  await admin.device.delete(`/api/orgs/${org.id}/members/${user.id}`).expect(200);
  expect((await receiver.take(id, 'membership.deleted')).data).toEqual({ ...updated, version: version + 2 });

  const again = await join(org, user);
  expect(again.id).not.toBe(id);
  await system.manage('DELETE', user.id);
  expect((await receiver.take(again.id, 'membership.deleted')).data.version).toBeGreaterThan(again.version);
  await receiver.take(user.id, 'user.deleted');
  expect(receiver.about(user.id, 'user.updated')).toEqual([]);
});

test('a webhook that does not name these events gets none of them', async () => {
  const user = await system.account();
  await join(await createOrg(), user);
  await system.manage('DELETE', user.id);
  await unnamed.take(user.id, 'user.deleted');
  expect((await unnamed.manage('GET')).events).toEqual(USER_EVENTS);
  expect(new Set((await unnamed.manage('GET', '/deliveries')).map(({ type }) => type))).toEqual(
    new Set(['user.deleted']),
  );
});
