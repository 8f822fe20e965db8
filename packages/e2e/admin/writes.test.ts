// A write does what it says, or says why not.
import { beforeAll, describe, expect, test } from 'vitest';
import { CALLBACK, freePort, newEmail, registerApp, times, useSystem } from '../src/index.ts';

const system = useSystem();
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
let admin;

beforeAll(async () => void (admin = await system.sharedAdmin()));

describe('add_groups and remove_groups', () => {
  test('lose no concurrent change', async () => {
    const { id } = await system.account({ groups: '["old", "kept"]' });
    const edits = [{ add_groups: ['A'] }, { add_groups: ['b', 'kept'] }, { remove_groups: ['old', 'absent'] }];
    await Promise.all(edits.map((edit) => system.manage('PATCH', id, edit)));
    expect((await system.manage('GET', id)).json.groups.sort()).toEqual(['a', 'b', 'kept']);
  });

  test('refuse a contradiction, and a group beyond the fiftieth', async () => {
    const { id } = await system.account({ groups: JSON.stringify(times(50, (index) => `g${index}`)) });
    for (const edit of [{ add_groups: ['g1'], remove_groups: ['g1'] }, { add_groups: ['new'] }])
      await admin.device.patch(`/api/admin/users/${id}`, edit).expect(422);
    await system.manage('PATCH', id, { add_groups: ['new'], remove_groups: ['g1'] });
  });

  test('are allowed on an admin’s own account, but not with another field', async () => {
    const { id, device } = await system.admin();
    await device.patch(`/api/admin/users/${id}`, { add_groups: ['a'], role: 'user' }).expect(400, 'own_account');
    const { json } = await device
      .patch(`/api/admin/users/${id}`, { add_groups: ['a'], remove_groups: ['b'] })
      .expect(200);
    expect(json.groups).toEqual(['a']);
  });
});

describe('a body with no known field', () => {
  test('is a 422 wherever it would pass as no change, or as the defaults', async () => {
    const [user, app] = [await system.account(), await registerApp(system)];
    const hook = { url: `http://127.0.0.1:${await freePort()}/hook`, events: ['user.deleted'] };
    const webhook = (await admin.device.post('/api/admin/webhooks', hook).expect(201)).json;
    for (const [method, path, json] of [
      ['PATCH', `admin/users/${user.id}`, { disabled: true }],
      ['PATCH', `admin/apps/${app.id}`, { trusted: false }],
      ['PATCH', `admin/webhooks/${webhook.id}`, { enabled: false }],
      ['POST', `admin/apps/${app.id}/secrets`, { overlap_seconds: 0 }],
      ['POST', `admin/webhooks/${webhook.id}/secrets`, { overlap_seconds: 0 }],
      ['POST', `admin/webhooks/${webhook.id}/deliveries`, { delivery_id: 'x' }],
      ['PATCH', 'me', { name: 'Ada' }],
    ]) {
      const send = (body, headers) => admin.device.call(method, `/api/${path}`, body, headers).expect(422, 'invalid');
      for (const body of [{ disable: true }, { user: { disable: true } }, new URLSearchParams({ disable: '1' })])
        expect((await send(body)).json.error).toContain(Object.keys(json)[0]);
      expect((await send(JSON.stringify(json), FORM)).json.error).toContain('application/json');
    }
  });

  test('passes if it is empty, or where the route does its work all the same', async () => {
    const user = await system.signUp();
    for (const [body, headers] of [[undefined], [{}], [{ user: {} }], ['{}', FORM], [{ name: 'Ada', other: 1 }]])
      await admin.device.patch(`/api/admin/users/${user.id}`, body, headers).expect(200);
    const token = await system.mail.takeLink(user.email, 'confirmations');
    await user.device.patch(`/api/confirmations/${token}`, { utm: 'mail' }).expect(200);
  });
});

test('names lose overrides, embeddings and isolates, and keep what scripts and emoji need', async () => {
  const user = await system.user();
  const writes = [
    (name) => user.device.patch('/api/me', { name }),
    (name) => user.device.post('/api/me/keys', { name, current_password: user.password }),
    (name) => admin.device.post('/api/admin/apps', { name, redirect_uris: [CALLBACK] }),
  ];
  const kept = 'علی\u200cرضا 👩\u200d💻 محمد\u200f (2)';
  for (const write of writes) {
    expect((await write('a\u202a\u202b\u202c\u202d\u202eb\u2066\u2067\u2068\u2069c')).json.name).toBe('abc');
    expect((await write(kept)).json.name).toBe(kept);
  }
});

test('an invitation can be sent again until it is accepted', async () => {
  const email = newEmail();
  const { id } = (await admin.device.post('/api/admin/users', { email }).expect(201)).json;
  await system.mail.take(email);
  await system.manage('POST', `${id}/invitations`);
  await system.mail.takeLink(email, 'password_resets');
  const { json } = await admin.device.get(`/api/admin/events?user_id=${id}&type=invitation_resent`);
  expect(json).toMatchObject([{ actor_id: admin.id }]);

  await (await system.user({ role: 'manager' })).device.post(`/api/admin/users/${id}/invitations`).expect(403);
  await system.manage('PATCH', id, { disabled: true });
  for (const other of [id, admin.id]) await admin.device.post(`/api/admin/users/${other}/invitations`).expect(422);
});
