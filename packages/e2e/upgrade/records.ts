import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { addPasskey, enableTotp, pagesOf, System, totpCode, until } from '../src/index.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

export function records(world) {
  const { site, folder } = world;

  acrossUpgrade('the first admin and the keys are the same', async (upgrade) => {
    const [keys, published] = [site.keys, (await site.device().get('/api/jwks').expect(200)).json.keys];
    await upgrade();
    expect(site.output).toContain(`password ${site.admin.password}`);
    expect(site.output).not.toContain('Bad setting');
    expect(site.keys).toMatchObject(keys);
    expect((await site.device().get('/api/jwks')).json.keys).toEqual(expect.arrayContaining(published));
    expect((await site.device().get('/api/oauth/jwks').expect(200)).json.keys).toMatchObject([{ alg: 'RS256' }]);
  });

  acrossUpgrade('todos are whole and their owner’s, and a cursor leads on', async (upgrade) => {
    const [{ device }, stranger, todos] = [await site.signUp(), await site.signUp(), []];
    for (const title of ['Milk', `'; -- 買い物`, 'Tea'])
      todos.push((await device.post('/api/todos', { title }).expect(201)).json);
    const [, next] = /<(.+?)>/.exec((await device.get('/api/todos?limit=1')).headers.get('Link'));
    await upgrade();
    expect((await device.get('/api/todos')).json).toMatchObject(todos);
    expect((await pagesOf(device, next)).flat()).toMatchObject(todos.slice(1));
    await stranger.device.get(`/api/todos/${todos[0].id}`).expect(404);
    await device.patch(`/api/todos/${todos[0].id}`, { title: 'Oat milk' }).expect(200);
  });

  acrossUpgrade('the audit log keeps its events and goes on, and the dashboard finds the user', async (upgrade) => {
    const { admin } = site;
    const user = await site.signUp({ name: 'Wilhelmina Upgrade' });
    await site.script(user);
    const eventsWith = (wanted) =>
      until(`the event ${wanted}`, async () => {
        const { json } = await user.device.get('/api/me/events').expect(200);
        return json.some(({ type }) => type === wanted) && json;
      });
    const events = await eventsWith('key_created');
    await upgrade();
    await user.device.patch('/api/me', { username: 'mina' }).expect(200);
    expect((await eventsWith('profile_changed')).slice(1)).toMatchObject(events);
    expect((await admin.device.get('/api/admin/users?q=helmina')).json).toMatchObject([{ id: user.id }]);
    const everybody = (await pagesOf(admin.device, '/api/admin/users')).flat();
    expect((await admin.device.get('/api/admin/stats')).json).toMatchObject({ users: everybody.length });
  });

  acrossUpgrade('the IP address of an admin who was deleted earlier is erased from the audit log', async (upgrade) => {
    const { device } = site.admin;
    const [leaver, user] = [await site.user(), await site.signUp()];
    const [passkey, laptop] = [await addPasskey(leaver), site.device()];
    await enableTotp(leaver);
    await device.patch(`/api/admin/users/${leaver.id}`, { role: 'admin' }).expect(200);
    await laptop.post('/api/signin', await passkey.signInBody(laptop)).expect(200);
    await laptop.patch(`/api/admin/users/${user.id}`, { role: 'manager' }).expect(200);
    await device.patch(`/api/admin/users/${user.id}`, { role: 'user' }).expect(200);
    await device.delete(`/api/admin/users/${leaver.id}`).expect(200);
    await upgrade();
    const { json } = await device.get(`/api/admin/events?type=role_changed&user_id=${user.id}`).expect(200);
    expect(json).toMatchObject([{ ip: expect.any(String) }, { actor_id: leaver.id, ip: null }]);
  });

  acrossUpgrade('a user who was imported with another system’s hash signs in', async (upgrade) => {
    await site.gatehouse(['users', 'import', join(site.checkout, 'packages/e2e/moving-in/fixtures/rails.csv')]);
    await upgrade();
    const device = await site.signIn({ email: 'plain@rails.example', password: 'tide pool at noon' });
    expect((await device.get('/api/me')).json).toMatchObject({ name: 'Zoë Müller', external_id: '1' });
  });

  for (const format of ['csv', 'json']) {
    acrossUpgrade(`a ${format} export imports elsewhere, with passwords and second factors`, async (upgrade) => {
      const [user, file] = [await site.user({ name: '=Ada' }), join(folder, `users.${format}`)];
      const [passkey, { secret, recoveryCodes }] = [await addPasskey(user), await enableTotp(user)];
      await site.gatehouse(['users', 'export', file]);
      await upgrade();
      const target = new System({ settings: { ENCRYPTION_KEYS: site.keys.ENCRYPTION_KEYS } });
      onTestFinished(() => target.stop());
      await target.start();
      await site.gatehouse(['users', 'import', file], { DATABASE_URL: target.settings.DATABASE_URL });
      const device = target.device();
      for (const code of [totpCode(secret), recoveryCodes[0]]) {
        const { challenge } = (await device.post('/api/signin', user).expect(401, 'second_factor_required')).json;
        await device.post('/api/signin', { challenge, code }).expect(200);
      }
      await device.post('/api/signin', await passkey.signInBody(device, { origin: target.url })).expect(200);
      expect((await device.get('/api/me')).json).toMatchObject({ id: user.id, name: '=Ada' });
    });
  }

  acrossUpgrade('a new export takes the place of the release’s, and says the same of a user', async (upgrade) => {
    const [user, file] = [await site.user(), join(folder, 'nightly.json')];
    await addPasskey(user);
    await enableTotp(user);
    async function exported() {
      await site.gatehouse(['users', 'export', file]);
      const { gatehouse_export, ...fields } = JSON.parse(readFileSync(file, 'utf8')).find(({ id }) => id === user.id);
      return fields;
    }
    const before = await exported();
    await upgrade();
    expect(await exported()).toMatchObject(before);
  });
}
