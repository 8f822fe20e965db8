import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TestOrg } from '../organizations/support.ts';
import { expectSignedOut, registerApp, ROOT, useSystem } from '../src/index.ts';

const system = useSystem();

test('the statement that removes a password invalidates its links, and the owner regains access by a reset', async () => {
  const user = await system.user({ email: 'someone@example.com' });
  const link = `/api/password_resets/${await system.resetToken(user.email)}`;
  await system.sql(/```sql\n([^`]+)```/.exec(readFileSync(join(ROOT, 'docs/runbook.md'), 'utf8'))[1]);

  await system.device().get(link).expect(401);
  await system.device().post('/api/signin', { email: user.email, password: user.password }).expect(401);
  await system.browser({ email: user.email, password: await system.resetPassword(user.email) });
  await expectSignedOut(user.device);
});

test('a restore changes only the list of apps, and the API can correct the entry of a removed one', async () => {
  const [{ device }, admin] = [await system.user(), await system.sharedAdmin()];
  const listed = async () => (await admin.device.get('/api/admin/apps')).json.map(({ client_id }) => client_id);
  const removed = await registerApp(system);
  await system.sql('create table apps_backup as table apps');
  await removed.manage('DELETE');
  const later = await registerApp(system);

  await system.sql('delete from apps');
  await system.sql('insert into apps table apps_backup');
  await system.restart();

  expect(await listed()).toEqual([removed.id]);
  await device.post('/api/me/authorizations', { request: removed.request().request }).expect(400);
  expect((await removed.manage('DELETE')).status).toBe(404);
  expect(await listed()).toEqual([]);

  const tokens = await later.tokens(device);
  expect((await later.manage('DELETE')).status).toBe(200);
  await later.expectEnded(tokens);
});

test('after a restore and SESSIONS_NOT_BEFORE, only the restored row counts, and it can be changed again', async () => {
  const account = await system.account();
  const link = `/api/password_resets/${await system.resetToken(account.email)}`;
  await system.sql('create table users_backup as table users');
  await system.sql('create table links_backup as table links');
  await system.manage('PATCH', account.id, { role: 'manager' });
  const later = { email: account.email, password: await system.resetPassword(account.email) };
  const device = await system.browser(later);

  await system.sql('delete from users');
  await system.sql('insert into users table users_backup');
  await system.sql('insert into links table links_backup');
  await system.restart({ SESSIONS_NOT_BEFORE: new Date().toISOString() });

  await expectSignedOut(device);
  await system.device().get(link).expect(401);
  await system.device().post('/api/signin', later).expect(401);
  const restored = await system.browser(account);
  expect((await restored.patch('/api/me', { name: 'Back' }).expect(200)).json).toMatchObject({
    role: 'user',
    name: 'Back',
  });
});

describe('after a restore', () => {
  const system = useSystem();

  test('an organisation stays suspended, and a later one can be created again', async () => {
    const suspended = await TestOrg.create(system);
    await system.sql('create table orgs_backup as table orgs');
    await suspended.manage('PATCH', { suspended: true });
    const later = await TestOrg.create(system);

    await system.sql(`update users set memberships = '[]' where id = $1`, later.owner.id);
    await system.sql('delete from orgs where id = $1', later.id);
    await system.sql('update orgs set (suspended, version) = (select suspended, version from orgs_backup)');
    await system.restart({ SESSIONS_NOT_BEFORE: new Date().toISOString() });

    await suspended.check(await system.browser(suspended.owner)).expect(403);
    const [{ device }, owner] = [await system.admin(), await system.browser(later.owner)];
    await later.check(owner).expect(403);
    await device.post('/api/admin/orgs', { name: 'Again', slug: later.slug }).expect(201);
    await device.put(`/api/admin/orgs/${later.slug}/members/${later.owner.id}`, { role: 'owner' }).expect(200);
    await later.check(owner).expect(200);
  });
});
