import { expect } from 'vitest';
import { Authenticator, newEmail, newPassword, totpCode, twice, until } from '../src/index.ts';
import { breaches, isCallTo, operationsOf } from '../src/scenarios/contract.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';
import { tourOfLaterRoutes } from './support/later-routes.ts';

const jsonOf = (response) => (response.status === 303 ? undefined : response.clone().json());

export function client(world) {
  const { site } = world;

  acrossUpgrade('keeps its session, refreshes by itself, and is notified when the session ends', async (upgrade) => {
    const { createClient, memoryTokens } = world.released.client;
    const { id, email, password } = await site.signUp();
    const [browser, app] = [{}, { tokens: memoryTokens() }].map((options) =>
      createClient({ url: site.url, ...options }),
    );
    for (const each of [browser, app]) await each.signIn({ email, password });
    await upgrade();
    await site.admin.device.patch(`/api/admin/users/${id}`, { role: 'manager' }).expect(200);
    for (const each of [browser, app])
      expect(await each.me.update({ name: 'Ada' })).toMatchObject({ id, role: 'manager' });
    await expect(app.admin.stats()).rejects.toMatchObject({ code: 'admin_second_factor_required' });
    const received = [];
    await app.me.watch((event) => received.push(event));
    await browser.sessions.endAll();
    expect(await until('an event', () => received[0])).toMatchObject({ type: 'signed_out', reason: 'everywhere' });
    expect(await app.refresh()).toBe(false);
  });

  acrossUpgrade(
    'reaches every route of the release, with replies as its OpenAPI document gave them',
    async (upgrade) => {
      // The API's promise is that objects may gain fields.
      const opened = (key, value) => (key === 'additionalProperties' && value === false ? undefined : value);
      const document = JSON.parse((await site.device().get('/api/openapi.json').expect(200)).text, opened);
      await upgrade();
      const exchanges = [];
      async function recorded(url, init) {
        const response = await fetch(url, init);
        const { method, body } = init;
        const exchange = { method, url: new URL(url), body: body && JSON.parse(body), status: response.status };
        if (!url.includes('/todos')) exchanges.push({ ...exchange, reply: await jsonOf(response) });
        return response;
      }
      const connect = (options) => world.released.client.createClient({ url: site.url, fetch: recorded, ...options });
      await tour(world, connect);
      if (world.release === 'e07b2b3') await tourOfLaterRoutes(world, connect);
      expect(breaches(document, exchanges, { isEarlier: true })).toEqual([]);
      const names = operationsOf(document).map(({ name }) => name);
      const reached = (name) => exchanges.some((exchange) => exchange.status < 400 && isCallTo(name, exchange));
      // The test above opens the WebSocket, and only a proxy calls the routes for sites.
      const forProxies = world.release === 'f82d205' ? [] : ['GET /api/sites/answer', 'GET /api/sites/check'];
      expect(names.filter((name) => !reached(name)).sort()).toEqual(['GET /api/me/live', ...forProxies]);
    },
  );
}

/** One account's life, from sign-up to deletion, by the methods that the released client has. */
async function tour(world, connect) {
  const { site } = world;
  const [own, email, password] = [connect(), newEmail(), newPassword()];
  const proof = { current_password: password };
  for (const open of [own.site, own.health, own.jwks, own.openApi]) await open();

  await own.signUp({ email, ...twice(newPassword()) });
  await own.confirmations.request({ email });
  await own.passwordResets.request({ email });
  for (const [routes, kind, body] of [
    [own.confirmations, 'confirmations'],
    [own.passwordResets, 'password_resets', twice(`${password}!`)],
  ]) {
    const token = await site.link(email, kind);
    await routes.check(token);
    await routes.complete(token, body);
  }
  await own.signIn({ email, password: `${password}!` });
  await own.me.changePassword({ current_password: `${password}!`, ...twice(password) });
  await own.me.changeEmail({ ...proof, email: newEmail() });
  await own.me.update({ name: 'Grace' });

  const app = connect({ tokens: world.released.client.memoryTokens() });
  await app.signIn({ email, password });
  for (const each of [own, app]) await each.refresh();
  await own.sessions.end((await app.sessions.list()).find(({ current }) => current).id);
  const key = await own.keys.create({ ...proof, name: 'cron' });
  const user = await connect({ apiKey: key.key }).verify();
  await own.keys.revoke((await own.keys.list())[0].id);

  const todo = await own.todos.create({ title: 'Rye' });
  await own.todos.update(todo.id, { title: 'Spelt' });
  expect((await own.todos.list()).items).toMatchObject([{ id: todo.id, title: 'Spelt' }]);
  await own.todos.delete((await own.todos.get(todo.id)).id);

  await useFactors(own, new Authenticator(site.url), email, proof);
  // The session that the release gave the first admin, as a bearer token.
  await administer(connect({ apiKey: site.admin.device.accessToken }).admin, user);
  await own.signIn({ email, password });
  await own.sessions.endAll();
  await own.signIn({ email, password });
  await own.me.events();
  await own.me.delete(proof);
}

async function useFactors({ passkeys, totp, signIn, signOut }, passkey, email, proof) {
  const added = await passkeys.add({ name: 'Key', credential: passkey.create(await passkeys.creationOptions(proof)) });
  await signIn({ passkey: passkey.get(await passkeys.signInOptions()) });
  await passkeys.rename(added.id, { name: 'Spare key' });
  await passkeys.remove((await passkeys.list())[0].id, proof);

  const { secret } = await totp.start(proof);
  const { recovery_codes: first } = await totp.enable({ code: totpCode(secret) });
  await signOut();
  const { challenge } = await signIn({ email, password: proof.current_password }).catch((refusal) => refusal);
  await signIn({ challenge, code: totpCode(secret, 1) });
  const { recovery_codes: second } = await totp.replaceRecoveryCodes({ ...proof, code: first[0] });
  await totp.get();
  await totp.disable({ ...proof, code: second[0] });
}

async function administer({ users, events, stats }, { id }) {
  for (const act of ['get', 'sessions', 'todos', 'mailPasswordReset', 'endSessions', 'removeFactors'])
    await users[act](id);
  const guest = await users.invite({ email: newEmail() });
  await users.update(guest.id, { role: 'manager' });
  await users.delete(guest.id);
  for (const read of [users.list, events, stats]) await read();
}
