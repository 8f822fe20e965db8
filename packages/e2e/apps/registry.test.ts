import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import {
  CALLBACK,
  expectSoon,
  formOf,
  mentioning,
  OAuthApp,
  pagesOf,
  registerApp,
  RESOURCE,
  useSystem,
} from '../src/index.ts';

// A change to an app that is in use takes five seconds, so these tests run concurrently.
vi.setConfig({ maxConcurrency: 20 });

const system = useSystem();
let admin, user;
beforeAll(async () => {
  [admin, user] = [await system.sharedAdmin(), await system.user()];
});

const register = (fields) =>
  admin.device.post('/api/admin/apps', { name: 'Reports', redirect_uris: [CALLBACK], ...fields });

async function manage(app, method, body, suffix) {
  const { status, json } = await app.manage(method, body, suffix);
  expect(status, JSON.stringify(json)).toBe(method === 'POST' ? 201 : 200);
  return json;
}

const listed = async ({ id }) =>
  (await pagesOf(admin.device, '/api/admin/apps?limit=7')).flat().filter(({ client_id }) => client_id === id);
const eventsOf = ({ id }) =>
  system.sql(
    `select type, actor_id from events where details->>'client_id' = $1 and user_id = $2 order by created_at`,
    id,
    admin.id,
  );

describe.concurrent('the registry', () => {
  test('gives an app its defaults, and shows its secret once', async () => {
    const { client_secret, ...app } = (await register({ redirect_uris: [` ${CALLBACK} `, CALLBACK] }).expect(201)).json;
    expect(client_secret).toMatch(/^ghs_[\da-f]{64}$/);
    expect(app).toMatchObject({
      redirect_uris: [CALLBACK],
      confidential: true,
      trusted: false,
      device: false,
      resources: [],
      scopes: [],
      backchannel_logout_uri: null,
    });
    const held = new OAuthApp(system, app.client_id);
    expect([await manage(held, 'GET'), ...(await listed(held))]).toEqual([app, app]);
    expect((await register({ confidential: false }).expect(201)).json).not.toHaveProperty('client_secret');
  });

  test('refuses invalid fields in a new app or a change, and names them', async () => {
    const uris = [
      'javascript:alert(1)',
      'JavaScript:alert(1)',
      'data:text/html,x',
      'http://app.example.com/cb',
      'http://localhost.example.com/cb',
      'localhost:3000/cb',
      '/cb',
      `${CALLBACK}#x`,
      'https://*.example.com/cb',
      'https://me:pw@app.example.com/cb',
      `${CALLBACK}"><script>`,
      'https:///cb',
      `${CALLBACK}/${'x'.repeat(500)}`,
    ];
    const faults = [
      ...uris.flatMap((uri) => [{ redirect_uris: [uri] }, { post_logout_redirect_uris: [uri] }]),
      ...['', ' ', 'x'.repeat(500), 'a\u0000b'].map((name) => ({ name })),
      ...[system.url, `${system.url}/`, system.url.toUpperCase(), 'reports'].map((resource) => ({
        resources: [resource],
      })),
      ...['two words', '<b>', ''].map((scope) => ({ scopes: [scope] })),
      ...['http://app.example.com/out', 'com.example.app:/out'].map((uri) => ({ backchannel_logout_uri: uri })),
      { redirect_uris: Array.from({ length: 21 }, (_, index) => `${CALLBACK}/${index}`) },
      { redirect_uris: [], resources: [] },
      { groups: ['two words'] },
    ];
    const app = await registerApp(system);
    const before = await manage(app, 'GET');
    for (const fault of faults) {
      for (const { status, json } of [await register(fault), await app.manage('PATCH', fault)])
        expect([status, Object.keys(json.fields ?? {})], JSON.stringify([fault, json])).toEqual([
          422,
          [Object.keys(fault)[0]],
        ]);
    }
    expect((await app.manage('PATCH', { confidential: false })).status).toBe(422);
    for (const overlap_seconds of [-1, 31 * 86_400])
      expect((await app.manage('POST', { overlap_seconds }, '/secrets')).status).toBe(422);
    expect(await manage(app, 'GET')).toEqual(before);
  });

  test('is for admins alone', async () => {
    const app = await registerApp(system);
    const asApp = Object.assign(system.device(), { bearer: (await app.tokens(admin.device)).access_token });
    const callers = [
      [system.device(), 401],
      [asApp, 401],
      [user.device, 403],
      [(await system.user({ role: 'manager' })).device, 403],
      [await system.script(admin, { role: 'manager' }), 403],
    ];
    const one = `/api/admin/apps/${app.id}`;
    for (const [caller, status] of callers) {
      for (const path of ['/api/admin/apps', one]) await caller.get(path).expect(status);
      for (const path of ['/api/admin/apps', `${one}/secrets`])
        await caller.post(path, { name: 'x', device: true }).expect(status);
      await caller.patch(one, { trusted: true }).expect(status);
      await caller.delete(one).expect(status);
    }
  });

  test('answers 404 for an unknown id', async () => {
    const app = await registerApp(system);
    for (const id of [crypto.randomUUID(), app.id.toUpperCase(), 'x', `open_${'a'.repeat(22)}`]) {
      for (const [method, body, suffix] of [['GET'], ['PATCH', {}], ['POST', {}, '/secrets'], ['DELETE']])
        expect((await new OAuthApp(system, id).manage(method, body, suffix)).status).toBe(404);
    }
  });

  test('audits each change once, and none that changes nothing', async () => {
    const app = await registerApp(system);
    await Promise.all([manage(app, 'PATCH', { name: 'Sales' }), manage(app, 'PATCH', { device: true })]);
    expect(await listed(app)).toMatchObject([
      { name: 'Sales', device: true, scopes: ['read', 'write'], trusted: true },
    ]);
    await manage(app, 'PATCH', { name: 'Sales' });
    await manage(app, 'POST', {}, '/secrets');
    await manage(app, 'DELETE');
    const types = ['app_registered', 'app_changed', 'app_changed', 'app_secret_replaced', 'app_removed'];
    await expectSoon(
      () => eventsOf(app),
      types.map((type) => ({ type, actor_id: admin.id })),
    );
  });

  describe('a new secret', () => {
    const replace = async (app, body) =>
      new OAuthApp(system, app.id, (await manage(app, 'POST', body, '/secrets')).client_secret);
    const accepted = (...apps) =>
      Promise.all(apps.map(async (app) => (await app.post('revoke', { token: 'x' })).status === 200));

    test('works beside the earlier ones during their overlaps, and keeps the grants', async () => {
      const first = await registerApp(system);
      const tokens = await first.tokens(user.device);
      const second = await replace(first, {});
      expect(await accepted(first, second)).toEqual([true, true]);
      const third = await replace(second, {});
      expect(await accepted(first, second, third)).toEqual([true, true, true]);
      await third.refresh(tokens).expect(200);
      const fourth = await replace(third, { overlap_seconds: 0 });
      expect(await accepted(first, second, third, fourth)).toEqual([false, false, false, true]);
    });

    test.for([0, 2])('invalidates the previous one after an overlap of %i seconds', async (overlap_seconds) => {
      const first = await registerApp(system);
      expect(await accepted(first)).toEqual([true]);
      const second = await replace(first, { overlap_seconds });
      if (overlap_seconds > 0) await expectSoon(() => accepted(first), [false]);
      expect(await accepted(first, second)).toEqual([false, true]);
    });

    test('is not for a public app', async () => {
      expect((await (await registerApp(system, { confidential: false })).manage('POST', {}, '/secrets')).status).toBe(
        422,
      );
    });
  });

  describe('what is taken from an app is gone from its grants by the time of the reply, and giving it back restores nothing', () => {
    test('a scope', async () => {
      const app = await registerApp(system);
      const fields = { scope: 'openid read write' };
      const [tokens, { redeem }] = [await app.tokens(user.device, fields), await app.authorize(user.device, fields)];
      for (const scopes of [['read'], ['read', 'write']]) {
        await manage(app, 'PATCH', { scopes });
        await app.check(tokens, { audience: app.id, scope: 'write' }).expect(403, 'insufficient_scope');
        await app.check(tokens, { audience: app.id, scope: 'read' }).expect(200);
        expect((await app.introspect(tokens.access_token)).scope).toBe('openid read');
      }
      for (const reply of [await app.refresh(tokens), await redeem()]) expect(reply.json.scope).toBe('openid read');
      expect((await app.tokens(user.device, fields)).scope).toBe(fields.scope);
    });

    test.for([
      [
        'a resource',
        { resources: [] },
        { resources: [RESOURCE] },
        RESOURCE,
        (app) => app.tokens(user.device, { resource: RESOURCE }),
      ],
      ['the device flow', { device: false }, { device: true }, undefined, (app) => app.deviceTokens(user.device)],
    ])('%s', async ([, taken, given, audience, connect]) => {
      const app = await registerApp(system, { device: true });
      const [used, dormant, spared] = [await connect(app), await connect(app), await app.tokens(user.device)];
      await manage(app, 'PATCH', taken);
      expect(await app.introspect(used.refresh_token)).toEqual({ active: false });
      await app.expectEnded(used, audience);
      await manage(app, 'PATCH', given);
      await app.expectEnded(dormant, audience);
      await app.check(spared).expect(200);
      await app.check(await connect(app), { audience: audience ?? app.id }).expect(200);
    });
  });

  test('removing a redirect URI invalidates the codes that were sent to it', async () => {
    const app = await registerApp(system);
    // An app with only one redirect URI may leave it out of the request.
    const codes = [
      await app.authorize(user.device),
      await app.authorize(user.device, { scope: 'read', redirect_uri: undefined }),
    ];
    const implied = {
      scope: 'read',
      redirect_uri: undefined,
      code_challenge: undefined,
      code_challenge_method: undefined,
    };
    await (
      await app.authorize(user.device, implied)
    )
      .redeem({ redirect_uri: undefined, code_verifier: undefined })
      .expect(200);
    await manage(app, 'PATCH', { redirect_uris: [`${CALLBACK}/new`] });
    for (const { redeem } of codes) await redeem().expect(400, 'invalid_grant');
    await user.device.post('/api/me/authorizations', { request: app.request().request }).expect(400);
  });

  test('removing an app ends every token of it, and a restored backup does not bring it back', async () => {
    const [app, service] = [await registerApp(system, { device: true }), await registerApp(system)];
    const [row] = await system.sql('select to_jsonb(apps) as saved from apps where id = $1', app.id);
    const [tokens, { redeem }] = [
      await app.tokens(user.device, { resource: RESOURCE }),
      await app.authorize(user.device),
    ];
    const device = await app.startDeviceFlow();
    // Either request may find the app already removed. Neither may answer before the cached app has expired.
    const removals = [app.manage('DELETE'), app.manage('DELETE')];
    await Promise.race(removals);
    await app.expectEnded(tokens, RESOURCE);
    expect((await Promise.all(removals)).map(({ status }) => status).sort()).toEqual([200, 404]);
    expect(await service.introspect(tokens.access_token)).toEqual({ active: false });
    await redeem().expect(401, 'invalid_client');
    await device.answer(user.device).expect(401, 'invalid_code');
    expect(await listed(app)).toEqual([]);
    expect((await user.device.get('/api/me/apps').expect(200)).text).not.toContain(app.id);

    await system.sql('insert into apps select * from jsonb_populate_record(null::apps, $1)', row.saved);
    await system.evict(app.id, 'AppObject');
    await app.expectEnded(tokens, RESOURCE);
    expect((await app.manage('DELETE')).status).toBe(404);
    expect(await listed(app)).toEqual([]);
  });

  test('a removal holds when the app’s object has restarted since a Worker cached the app', async () => {
    const app = await registerApp(system);
    const tokens = await app.tokens(user.device);
    await system.evict(app.id, 'AppObject');
    await manage(app, 'DELETE');
    await app.expectEnded(tokens);
  });

  test('a removal holds without Postgres, which is updated afterwards', async () => {
    const app = await registerApp(system);
    const tokens = await app.tokens(user.device);
    const end = system.proxy.outage(
      ({ sql, ...rest }) => /^delete from "apps"/.test(sql) && mentioning(app.id)({ sql, ...rest }),
    );
    await manage(app, 'DELETE');
    await app.expectEnded(tokens);
    expect(await listed(app)).toHaveLength(1);
    end();
    await expectSoon(async () => (await eventsOf(app)).at(-1).type, 'app_removed');
    expect(await listed(app)).toEqual([]);
  });

  test('no secret, code or token of an app is in a log, a statement or an object', async () => {
    const app = await registerApp(system, { device: true });
    const { answer, redeem } = await app.authorize(user.device);
    const tokens = (await redeem().expect(200)).json;
    const { shown, poll } = await app.startDeviceFlow();
    await poll().expect(400);
    await redeem().expect(400);
    await app.expectEnded(tokens);
    await new OAuthApp(system, app.secret, app.id).refresh(tokens).expect(401);
    await system
      .device()
      .post(`/api/oauth/token?${formOf({ client_secret: app.secret })}`, `{"code":"${answer.code}"`)
      .expect(400);
    const { client_secret } = await manage(app, 'POST', {}, '/secrets');

    const folder = join(system.storageDir, 'state/do');
    const files = (await readdir(folder, { recursive: true })).filter((name) => /\.sqlite(-wal)?$/.test(name));
    const stored = await Promise.all(files.map((name) => readFile(join(folder, name), 'latin1').catch(() => '')));
    const places = [system.log.join(), JSON.stringify(system.proxy.statements), stored.join()];
    for (const place of places.slice(1)) expect(place).toContain(app.id);
    expect(places[0]).toContain('invalid_client');
    const secrets = [
      app.secret,
      client_secret,
      answer.code,
      shown.device_code,
      tokens.access_token,
      tokens.refresh_token,
      tokens.id_token,
      system.settings.APP_SIGNING_KEYS,
    ];
    expect(secrets.filter((secret) => places.some((place) => place.includes(secret)))).toEqual([]);
  });
});

test('a logout cannot be sent to loopback from a site that is not on it', async () => {
  await system.restart({ APP_URL: 'https://auth.example.com' });
  const device = await system.app(admin);
  const withUri = (uri) =>
    device.post('/api/admin/apps', { name: 'Reports', device: true, backchannel_logout_uri: uri });
  for (const host of ['http://localhost:8080', 'https://127.0.0.1', 'https://[::1]'])
    await withUri(`${host}/out`).expect(422);
  await withUri('https://app.example.com/out').expect(201);
});
