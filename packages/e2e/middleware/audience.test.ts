import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundle, example } from '../src/programs/examples.ts';
import { registerApp, RESOURCE, ROOT, useSystem } from '../src/index.ts';
import { AUTH } from '../src/workers.ts';

const MCP = 'http://localhost:3000/mcp';
const METADATA = 'http://localhost:3000/.well-known/oauth-protected-resource/mcp';
const STAFF = `app.get('/staff', requireUser({ ...resource, role: 'manager' }), (c) => c.json(c.var.user));`;

const script = await bundle(example('docs/apps.md', 'ts', 'resourceMetadata') + STAFF, join(ROOT, 'packages/e2e'));
const GATEHOUSE = { name: AUTH, entrypoint: 'Checks' };
const bound = { name: 'mcp', modules: true, script, compatibilityDate: '2026-12-01', serviceBindings: { GATEHOUSE } };
const system = useSystem({ extraWorkers: [bound] });

async function overHttp(url, init) {
  const { default: app } = await import(`data:text/javascript,${encodeURIComponent(script)}`);
  return app.request(url, init, { GATEHOUSE_URL: system.url });
}

const overBinding = async (url, init) => (await system.miniflare.getWorker('mcp')).fetch(url, init);

let app;
async function tokenOf({ device }, scope, resource = MCP) {
  app ??= await registerApp(system, { resources: [MCP, RESOURCE], scopes: ['notes:read'] });
  return (await app.tokens(device, { scope, resource })).access_token;
}

describe.each([
  ['over HTTP', overHttp],
  ['over the binding', overBinding],
])('a service with an audience, checking %s', (_, fetch) => {
  async function ask(token?, url = MCP) {
    const reply = await fetch(url, { headers: token ? { authorization: `Bearer ${token}` } : {} });
    return [reply.status, reply.headers.get('WWW-Authenticate'), await reply.json()];
  }
  const challenge = (error, scope = 'notes:read') =>
    `Bearer ${error ? `error="${error}", ` : ''}scope="${scope}", resource_metadata="${METADATA}"`;

  test('passes a token for it until a reset, and no other credential', async () => {
    const user = await system.user();
    const token = await tokenOf(user, 'notes:read');
    expect(await ask(token)).toEqual([200, null, { user: user.id }]);
    expect(await ask()).toMatchObject([401, challenge(), { code: 'unauthorized' }]);
    expect((await fetch(MCP, { headers: user.device.requestHeaders() })).status).toBe(401);
    const others = [user.device.accessToken, (await system.script(user)).bearer];
    for (const other of [...others, await tokenOf(user, 'notes:read', RESOURCE)])
      expect(await ask(other)).toMatchObject([401, challenge('invalid_token'), {}]);
    await system.resetPassword(user.email);
    expect(await ask(token)).toMatchObject([401, challenge('invalid_token'), {}]);
  });

  test('names the scopes that are needed, and none when only the role is too low', async () => {
    const [user, admin] = [await system.user(), await system.admin()];
    const lacking = (scope) => [403, challenge('insufficient_scope', scope), { code: 'insufficient_scope' }];
    const askStaff = async (who, scope) => ask(await tokenOf(who, scope), 'http://localhost:3000/staff');
    expect(await ask(await tokenOf(user, 'email'))).toMatchObject(lacking('notes:read'));
    expect(await askStaff(admin, 'notes:read')).toMatchObject(lacking('notes:read profile'));
    expect(await askStaff(user, 'notes:read profile')).toMatchObject([403, null, { code: 'forbidden' }]);
    expect(await askStaff(admin, 'notes:read profile')).toMatchObject([200, null, { role: 'admin', audience: MCP }]);
  });
});

test("a service's metadata names Gatehouse to a page on any origin, or is a 503 without its URL", async () => {
  const [reply, preflight] = [await overHttp(METADATA), await overHttp(METADATA, { method: 'OPTIONS' })];
  expect(await reply.json()).toEqual({
    resource: MCP,
    authorization_servers: [system.url],
    bearer_methods_supported: ['header'],
    scopes_supported: ['notes:read'],
  });
  for (const { ok, headers } of [reply, preflight])
    expect([ok, headers.get('Access-Control-Allow-Origin')]).toEqual([true, '*']);
  expect((await overBinding(METADATA)).status).toBe(503);
});
