import { requireUser } from '@gatehouse/token';
import { Hono } from 'hono';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { registerApp, RESOURCE, System } from '../src/index.ts';
import { AUTH } from '../src/workers.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

/** Returns the user's id if the service lets the device through, and otherwise the error's code. */
const checkerFor =
  (fetch) =>
  async (device, path, method = 'GET', headers = {}) => {
    const reply = await (
      await fetch(`http://service${path}`, { method, headers: device.requestHeaders(headers) })
    ).json();
    return reply.id ?? reply.code;
  };

async function expectChecks(check, { id, device }, app, script) {
  for (const holder of [device, app, script]) expect(await check(holder, '/user', 'POST')).toBe(id);
  expect(await check(device, '/user', 'POST', { 'x-csrf-token': undefined })).toBe('invalid_csrf');
  expect(await check(app, '/manager')).toBe('forbidden');
  await app.copy().delete('/api/signin').expect(200);
  expect(await check(app, '/user')).toBe('unauthorized');
}

export function middleware(world) {
  const { site } = world;
  const service = (options) => ({
    name: 'released-service',
    compatibilityDate: '2026-12-01',
    modules: [{ type: 'ESModule', path: 'service.js', contents: world.released.serviceCode }],
    ...options,
  });

  acrossUpgrade('checks the credentials of either version over HTTP, and by signature alone', async (upgrade) => {
    const user = await site.signUp();
    const script = await site.script(user);
    await upgrade();
    const workers = [service({ bindings: { GATEHOUSE_URL: site.url } })];
    const miniflare = new Miniflare(convertV4MiniflareOptions({ cf: false, workers }));
    onTestFinished(() => miniflare.dispose());
    const [check, app] = [checkerFor(miniflare.dispatchFetch), await site.signIn(user, '/api/tokens')];
    for (const holder of [user.device, app]) expect(await check(holder, '/signature', 'POST')).toBe(user.id);
    expect(await check(script, '/signature')).toBe('unauthorized');
    expect(await check(site.admin.device, '/manager')).toBe((await site.admin.device.get('/api/me')).json.id);
    await expectChecks(check, user, app, script);
  });

  // A binding reaches only Workers of the same runtime, so this one runs beside a system of its own.
  test('checks over the Checks binding', async () => {
    const bound = service({ serviceBindings: { GATEHOUSE: { name: AUTH, entrypoint: 'Checks' } } });
    const system = new System({ extraWorkers: [bound] });
    onTestFinished(() => system.stop());
    await system.start();
    const worker = await system.miniflare.getWorker(bound.name);
    const [check, user, admin] = [
      checkerFor((...call) => worker.fetch(...call)),
      await system.user(),
      await system.admin(),
    ];
    expect(await check(admin.device, '/manager')).toBe(admin.id);
    await expectChecks(check, user, await system.app(user), await system.script(user));
  });
}

/** f82d205 knows neither audiences nor groups, and would ignore a service that requires one. */
export function newerMiddleware({ site }) {
  acrossUpgrade('lets nobody pass an audience that the release would ignore', async (upgrade) => {
    const user = await site.signIn(await site.signUp(), '/api/tokens');
    const guard = requireUser({ url: site.url, audience: 'https://notes.example.com', scope: 'read' });
    const check = checkerFor(new Hono().get('/notes', guard, (c) => c.json(c.var.user)).request);
    expect(await check(user, '/notes')).toBe('unavailable');
    await upgrade();
    expect(await check(user, '/notes')).toBe('unauthorized');
  });

  acrossUpgrade('lets nobody pass a group that the release would ignore', async (upgrade) => {
    const user = await site.signIn(await site.signUp(), '/api/tokens');
    const check = checkerFor(new Hono().get('/drafts', requireUser({ url: site.url, group: 'editors' })).request);
    expect(await check(user, '/drafts')).toBe('unavailable');
    await upgrade();
    expect(await check(user, '/drafts')).toBe('forbidden');
  });
}

/** What e07b2b3 added to the middleware. */
export function appMiddleware(world) {
  const { site } = world;

  acrossUpgrade(
    'checks an audience, a scope and a group, and its lease does not delay a revocation',
    async (upgrade) => {
      const [app, user] = [await registerApp(site), await site.user()];
      await site.updateUser(user, { groups: ['editors'] });
      await user.device.refresh().expect(200);
      const tokens = await app.tokens(user.device, { scope: 'openid groups read', resource: RESOURCE });
      await upgrade();
      const guard = (more) => world.released.token.requireUser({ url: site.url, audience: RESOURCE, ...more });
      const service = new Hono()
        .use('/read', guard({ scope: 'read', group: 'editors' }))
        .use('/write', guard({ scope: 'write' }))
        .use('/finance', guard({ group: 'finance' }))
        .get('*', (c) => c.json(c.var.user));
      const [check, holder] = [
        checkerFor(service.request),
        Object.assign(site.device(), { bearer: tokens.access_token }),
      ];
      expect(await check(holder, '/write')).toBe('insufficient_scope');
      expect(await check(holder, '/finance')).toBe('forbidden');
      expect(await check(await site.signIn(user, '/api/tokens'), '/read')).toBe('unauthorized');
      expect(await check(holder, '/read')).toBe(user.id);
      await app.post('revoke', { token: tokens.refresh_token }).expect(200);
      expect(await check(holder, '/read')).toBe('unauthorized');
    },
  );
}
