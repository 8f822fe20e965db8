import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request as forward } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { freePort, useProgram, useSystem } from '../src/index.ts';
import { listen } from '../src/ports.ts';
import { newCustomer } from '../src/programs/customers.ts';
import { createEcho, createEdge } from '../src/programs/neighbours.ts';
import { demandingOrg, PROXIES, recipeOf } from '../src/programs/proxies.ts';

const FRIEND = 'https://friend.example';
const system = useSystem({ settings: { ALLOWED_ORIGINS: FRIEND } });

/** Runs a proxy with its recipe for the tests of a suite. `edit` may change the recipe. */
function useRecipe(name, onStart, edit = (recipe) => recipe) {
  const edge = createEdge(system);
  const service = createEcho();
  let folder, stop;

  useProgram(name, async (program) => {
    folder = mkdtempSync(join(tmpdir(), `gatehouse-${name}-`));
    const ports = { 8080: await freePort(), 3000: await listen(service.server), 8787: await listen(edge.server) };
    stop = await PROXIES[name](program, folder, ports[8080], edit(recipeOf('docs/services.md', name, ports)));
    onStart(`http://localhost:${ports[8080]}/reports`);
  });

  afterAll(async () => {
    await stop?.();
    for (const server of [service.server, edge.server]) server.close();
    if (folder) rmSync(folder, { recursive: true });
  });
  return { edge, service };
}

const forged = {
  'x-user-id': 'somebody',
  'x-user-role': 'admin',
  'x-user-groups': 'somebody',
  'x-user-org-id': 'somebody',
  'x-user-org-role': 'somebody',
  'x-user-org-groups': 'somebody',
  x_user_id: 'somebody',
  // PHP reads these as X-User-Groups.
  'x.user.groups': 'somebody',
  'x-user.groups': 'somebody',
};

const orgHeaders = ({ headers }) => ['id', 'role', 'groups'].map((name) => headers[`x-user-org-${name}`]?.join() ?? '');

describe.each(Object.keys(PROXIES))('the %s recipe', (name) => {
  let url;
  const { edge, service } = useRecipe(name, (started) => (url = started));

  test("tells the service who is calling, whatever the client's own headers claim", async () => {
    const user = await system.user();
    for (const device of [user.device, await system.app(user), await system.script(user)]) {
      const { headers } = (await device.get(url, forged).expect(200)).json;
      expect(headers).toMatchObject({ 'x-user-id': [user.id], 'x-user-role': ['user'] });
      expect(JSON.stringify(headers)).not.toContain('somebody');
      expect(orgHeaders({ headers })).toEqual(['', '', '']);
    }
  });

  test('lets no client remove a header by naming it in Connection', async () => {
    const { id, device } = await system.user({ groups: '["suspended"]' });
    const { json } = await device.get(url, { connection: 'X-User-Id, x-user-role,X-User-Groups' }).expect(200);
    expect(json.headers).toMatchObject({ 'x-user-id': [id], 'x-user-role': ['user'], 'x-user-groups': ['suspended'] });
  });

  test('tells the service of fifty long groups or none, and can ask for one', async () => {
    const groups = ['editors', ...Array.from({ length: 49 }, (_, index) => String(index).padEnd(64, 'g'))];
    const [member, other] = [await system.user({ groups: JSON.stringify(groups) }), await system.user()];
    const groupsSent = async ({ device }) =>
      (await device.get(url, forged).expect(200)).json.headers['x-user-groups']?.join() ?? '';
    expect([await groupsSent(member), await groupsSent(other)]).toEqual([groups.join(), '']);
    onTestFinished(() => void (edge.mode = 'open'));
    edge.mode = 'editors';
    await member.device.get(url).expect(200);
    await other.device.get(url, { 'x-user-groups': 'editors' }).expect(403, 'forbidden');
  });

  test("passes on the service's own query and a large body, and shows neither to Gatehouse", async () => {
    const { device } = await system.user();
    const body = 'x'.repeat(2_000_000);
    for (const headers of [{}, { 'transfer-encoding': 'chunked' }, { expect: '100-continue' }]) {
      const { json } = await device.post(`${url}?role=chef`, body, headers).expect(200);
      expect([json.url, json.body.length]).toEqual(['/reports?role=chef', body.length]);
    }
  });

  test("leaves the service's own errors, and its callers' origins, to the service", async () => {
    const app = await system.app(await system.user());
    for (const status of [200, 401, 403, 500]) {
      const headers = { origin: 'https://service.example', 'x-answer-with': String(status) };
      expect((await app.post(url, {}, headers).expect(status)).json.method).toBe('POST');
    }
  });

  test('opens a WebSocket for a user, and not for a stranger', async () => {
    const user = await system.user();
    const { bearer } = await system.app(user);
    const open = (headers) =>
      forward(url, { family: 4, headers: { connection: 'Upgrade', upgrade: 'websocket', ...headers } }).end();
    const [refusal] = await once(open({}), 'response');
    expect(refusal.resume().statusCode).toBe(401);
    const [{ headers }, socket] = await once(open({ authorization: `Bearer ${bearer}` }), 'upgrade');
    socket.destroy();
    expect(headers['x-for']).toBe(user.id);
  });

  test('keeps out a stranger, a forged form and, at once, a user whose password was reset', async () => {
    const { email, device } = await system.user();
    const before = service.reached;
    const { headers } = await system.device().get(url, forged).expect(401);
    expect(headers.get('WWW-Authenticate')).toMatch(/^Bearer/);
    await device.post(url, {}, { 'x-csrf-token': undefined, 'x-forwarded-method': 'GET' }).expect(401);
    await system
      .device()
      .get(url.replace('/reports', '/_gatehouse'))
      .expect(name === 'nginx' ? 404 : 401);
    await system.resetPassword(email);
    await device.get(url).expect(401);
    expect(service.reached).toBe(before);
  });

  test('lets a preflight through, without a user', async () => {
    const { device } = await system.user();
    const asked = {
      origin: FRIEND,
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'authorization',
    };
    for (const caller of [system.device(), device]) {
      const claims = { ...forged, 'x-user-email': 'somebody', 'x-user_role': 'admin' };
      const { json } = await caller.call('OPTIONS', `${url}?a=1`, undefined, { ...asked, ...claims }).expect(200);
      expect(json).toMatchObject({ method: 'OPTIONS', url: '/reports?a=1' });
      for (const [header, value] of Object.entries(asked)) expect(json.headers[header]).toEqual([value]);
      expect(Object.keys(json.headers).filter((header) => /^x.user/.test(header))).toEqual([]);
    }
  });

  test.each([
    ['OPTIONS', { origin: FRIEND }],
    ['OPTIONS', { 'access-control-request-method': 'PUT' }],
    ['POST', { origin: FRIEND, 'access-control-request-method': 'PUT' }],
  ])('does not take %s with %j for a preflight', async (method, headers) => {
    await system.device().call(method, url, undefined, headers).expect(401, 'unauthorized');
  });

  test('lets a page of an allowed origin read a refusal, and no other', async () => {
    const allowed = async (origin) =>
      (await system.device().get(url, { origin }).expect(401, 'unauthorized')).headers.get(
        'Access-Control-Allow-Origin',
      );
    expect(await allowed(FRIEND)).toBe(FRIEND);
    expect(await allowed('https://stranger.example')).toBeNull();
  });

  test('passes on a 403 only if it is Gatehouse’s', async () => {
    const { device } = await system.user();
    onTestFinished(() => void (edge.mode = 'open'));
    edge.mode = 'managers';
    await device.get(url).expect(403, 'forbidden');
    edge.mode = 'blocked';
    await device.get(url).expect(503, 'unavailable');
  });

  test('answers 503 while Gatehouse is down, and lets the user in again afterwards', async () => {
    const { device } = await system.user();
    await system.restart({ MAC_KEYS: undefined });
    expect((await device.get(url).expect(503, 'unavailable')).headers.get('Retry-After')).toBe('5');
    await system.restart();
    await device.get(url).expect(200);
  });
});

describe.each(Object.keys(PROXIES))('the %s recipe for an organisation', (name) => {
  let url, org;
  beforeAll(async () => void (org = await newCustomer(system)));
  const edit = (recipe) => demandingOrg(recipe, `org=${org.slug}`);
  const { edge, service } = useRecipe(name, (started) => (url = started), edit);

  test('lets in its members for as long as they are, and names the organisation', async () => {
    const user = await system.user();
    const fifty = Array.from({ length: 50 }, (_, index) => String(index).padStart(64, '0'));
    for (const groups of [[], fifty]) {
      await org.put(user, 'admin', groups);
      const { json } = await user.device.get(`${url}?org=other`, forged).expect(200);
      expect(orgHeaders(json)).toEqual([org.id, 'admin', groups.join()]);
    }
    await org.remove(user);
    await user.device.get(url, forged).expect(403, name === 'nginx' ? 'forbidden' : 'not_a_member');
  });

  test('answers 503 if Gatehouse ignores the organisation', async () => {
    const [{ device }, before] = [await system.user(), service.reached];
    edge.mode = 'older';
    for (const call of [device.get(url, forged), device.post(url, {}, forged)]) await call.expect(503, 'unavailable');
    expect(service.reached).toBe(before);
  });
});
