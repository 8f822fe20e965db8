import { expect, test } from 'vitest';
import { addPasskey, enableTotp, registerApp, statement, useSystem } from '../src/index.ts';

const system = useSystem();

test('an export has all of a user’s data, no secret, and nothing of anybody else', async () => {
  const createdAt = new Date().toISOString();
  const identity = {
    id: crypto.randomUUID(),
    provider: 'acme',
    issuer: 'https://acme.example',
    subject: 's1',
    email: null,
    createdAt,
  };
  const moves = [{ id: crypto.randomUUID(), from: 'former@example.com', at: Date.now() }];
  const user = await system.user({ identities: JSON.stringify([identity]), moves: JSON.stringify(moves) });
  const [admin, stranger, app] = [
    await system.sharedAdmin(),
    system.device(),
    await registerApp(system, { trusted: false }),
  ];
  await app.authorize(user.device, {}, 'allow');
  const tokens = await app.tokens(user.device);
  const script = await system.script(user, { name: 'Backup' });
  await addPasskey(user);
  const { secret } = await enableTotp(user);
  await stranger.post('/api/signin', { email: user.email, password: 'a wrong password' }).expect(401);
  await system.manage('PATCH', user.id, { name: 'Ada' });
  await system.sql(`insert into todos (user_id, title) values ($1, 'Mine'), ($2, 'Theirs')`, user.id, admin.id);

  const { json, text, headers } = await user.device.get('/api/me/export').expect(200);
  expect(headers.get('Content-Disposition')).toMatch(/^attachment/);
  expect(headers.get('Cache-Control')).toBe('no-store');
  expect(json).toMatchObject({
    format: 1,
    user: { id: user.id, email: user.email, name: 'Ada', totp: true },
    email_changes: [{ from: 'former@example.com' }],
    identities: [{ provider: 'acme', subject: 's1' }],
    passkeys: [{ name: expect.any(String) }],
    sessions: [{ ip: user.device.ip }],
    api_keys: [{ name: 'Backup' }],
    grants: [{ client_id: app.id }],
    consents: [{ client_id: app.id }],
    todos: [{ title: 'Mine' }],
  });
  expect(json.events).toContainEqual(expect.objectContaining({ type: 'signed_in', ip: user.device.ip }));
  expect(json.events.map(({ type }) => type)).toEqual(
    expect.arrayContaining(['sign_in_failed', 'profile_changed', 'data_exported']),
  );

  const [row] = await system.sql('select * from users where id = $1', user.id);
  const secrets = [row.password_hash, row.password_stamp, row.link_stamp, row.totp_secret, ...row.recovery_code_hashes];
  secrets.push(row.passkeys[0].publicKey, moves[0].id, secret, script.bearer, tokens.access_token);
  for (const hidden of [...secrets, admin.email, admin.device.ip, stranger.ip]) expect(text).not.toContain(hidden);
  expect(text).not.toMatch(/hash|secret|stamp|csrf|challenge/i);

  const byAdmin = (await system.manage('GET', `${user.id}/export`)).json;
  expect(byAdmin.events.at(-1)).toMatchObject({ type: 'data_exported', actor_id: admin.id, ip: null });
  expect(byAdmin.api_keys).toEqual(json.api_keys);
  const ofAdmin = await admin.device.get('/api/me/export').expect(200);
  expect(ofAdmin.json.events).toContainEqual(expect.objectContaining({ type: 'profile_changed', user_id: user.id }));
  expect(ofAdmin.text).not.toContain(user.email);
});

test('one’s own export needs a session, and anybody else’s needs an admin', async () => {
  const [admin, manager] = [await system.admin(), await system.user({ role: 'manager' })];
  const script = await system.script(admin);
  for (const path of ['/api/me/export', `/api/admin/users/${admin.id}/export`])
    await script.get(path).expect(403, 'session_required');
  await manager.device.get(`/api/admin/users/${admin.id}/export`).expect(403, 'forbidden');
  await admin.device.get(`/api/admin/users/${crypto.randomUUID()}/export`).expect(404);
});

test.for([4000, 4001])('a list of %i items is exported whole', async (count) => {
  const user = await system.user();
  await system.sql(
    'insert into todos (user_id, title) select $1, n from generate_series(1, $2::int) as n',
    user.id,
    count,
  );
  const titles = (await user.device.get('/api/me/export').expect(200)).json.todos.map(({ title }) => title);
  expect([titles.length, new Set(titles).size]).toEqual([count, count]);
});

test('an export that an outage interrupts is not valid JSON', async () => {
  const user = await system.user();
  const endOutage = system.proxy.outage(statement(/from "todos"/));
  await expect(user.device.get('/api/me/export')).rejects.toThrow(SyntaxError);
  endOutage();
});
