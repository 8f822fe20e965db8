import { Hono } from 'hono';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { requireSignature, requireUser, resourceMetadata } from './index.ts';

// The ways in which a check can fail. The end-to-end tests of services use a real Gatehouse.
const url = 'https://app.example.com';
const user = { id: 'an id', role: 'user' };
const never = () => new Promise(() => {});
const log = vi.fn();

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(log.mockClear()));
afterEach(() => void vi.unstubAllGlobals());

function send(options, env = {}, headers = {}) {
  const app = new Hono().post('/', requireUser({ timeoutMs: 50, ...options }), (c) => c.json(c.var.user));
  return app.request('/', { method: 'POST', headers: { Authorization: 'Bearer s3cret', ...headers } }, env);
}

async function expectUnavailable(response) {
  expect([response.status, response.headers.get('Retry-After')]).toEqual([503, '5']);
  expect((await response.json()).code).toBe('unavailable');
  expect(log).toHaveBeenCalledOnce();
  expect(log.mock.calls.join()).not.toContain('s3cret');
}

test.each([
  ['cannot be reached', () => Promise.reject(new TypeError('bad header: Bearer s3cret'))],
  ['never answers', never],
  ['answers 500', async () => Response.json({ code: 'internal', error: 'Oops.' }, { status: 500 })],
  ['is some other site', async () => new Response('<h1>Welcome</h1>')],
  ['is some other API', async () => Response.json({ id: 'x', role: 'guest' })],
  ['answers null', async () => Response.json(null)],
  ['redirects', async () => Response.redirect('https://elsewhere.example/')],
  ["is behind a proxy's own sign-in", async () => new Response('Who are you?', { status: 401 })],
  ["is behind Cloudflare's own refusal", async () => new Response('error code: 1010', { status: 403 })],
])('the answer is 503 when Gatehouse %s', async (_, fetch) => {
  vi.stubGlobal('fetch', fetch);
  await expectUnavailable(await send({ url }));
});

test.each([
  ['throws', () => Promise.reject(new Error('reset'))],
  ['never answers', never],
  ['passes a role that is too low', async () => ({ ok: true, user })],
])('the answer is 503 when the binding %s', async (_, check) => {
  await expectUnavailable(await send({ role: 'admin' }, { GATEHOUSE: { check } }));
});

test.each([user, { ...user, groups: ['readers'] }])(
  'the answer is 503 when Gatehouse ignores the group',
  async (returned) => {
    const check = vi.fn(async () => ({ ok: true, user: returned }));
    await expectUnavailable(await send({ group: 'editors' }, { GATEHOUSE: { check } }));
    expect(check).toHaveBeenCalledWith(expect.objectContaining({ group: 'editors' }));
  },
);

test('a group that is unset, or that no signature could show, fails when the service is built', () => {
  for (const group of [undefined, '', 'a,b', ['a']]) expect(() => requireUser({ group })).toThrow(TypeError);
  expect(() => requireSignature({ group: 'editors' })).toThrow(TypeError);
});

test('with no binding and no URL the answer is 503, and the log says what to set', async () => {
  await expectUnavailable(await send({}, {}, { Host: 'attacker.example' }));
  expect(log.mock.calls.join()).toContain('GATEHOUSE_URL');
});

test("Gatehouse is told the true method and the credential, and none of the service's own cookies", async () => {
  const fetch = vi.fn(async () => Response.json(user));
  vi.stubGlobal('fetch', fetch);
  const headers = {
    Cookie: '__Host-jwt_access=a; cart=7; jwt_refresh=r',
    'X-CSRF-Token': 'c',
    'X-Forwarded-Method': 'GET',
    'CF-Connecting-IP': '192.0.2.1',
  };
  expect(await (await send({ role: 'user' }, { GATEHOUSE_URL: `${url}/` }, headers)).json()).toEqual(user);
  expect(fetch).toHaveBeenCalledExactlyOnceWith(`${url}/api/verify?role=user&lease=true`, {
    headers: {
      authorization: 'Bearer s3cret',
      cookie: '__Host-jwt_access=a',
      'x-csrf-token': 'c',
      'X-Forwarded-Method': 'POST',
      'User-Agent': 'gatehouse-token',
    },
    redirect: 'manual',
    signal: expect.any(AbortSignal),
  });
});

test('a misspelt role fails when the app is built', () => {
  expect(() => requireUser({ role: 'Admin' })).toThrow('The role must be one of user, manager, admin.');
});

const audience = 'https://notes.example.com/mcp';
const appUser = { id: 'an id', client_id: 'an app', audience, scopes: ['read'] };

test.each([
  ['is too old to know audiences', user, {}],
  ['names another audience', { ...appUser, audience: 'https://notes.example.com' }, {}],
  ['leaves a scope out', appUser, { scope: 'read write' }],
  ['shows no role', appUser, { role: 'manager' }],
])('a successful check for an audience is a 503 when Gatehouse %s', async (_, user, demands) => {
  vi.stubGlobal('fetch', async () => Response.json(user));
  await expectUnavailable(await send({ url, audience, ...demands }));
  log.mockClear();
  const GATEHOUSE = { check: async () => ({ ok: true, user }) };
  await expectUnavailable(await send({ audience, ...demands }, { GATEHOUSE }));
});

test.each([
  [{ audience: undefined }, 'The audience must be'],
  [{ audience: ' ' }, 'The audience must be'],
  [{ scope: 'read' }, 'The audience must be'],
  [{ audience, scope: undefined }, 'The scope must be'],
  [{ audience, scope: ' ' }, 'The scope must be'],
  [{ audience, scope: ['read'] }, 'The scope must be'],
  [{ audience, scope: 'say "hi"' }, 'The scope must be'],
])('the demands %j fail when the app is built', (options, message) => {
  expect(() => requireUser(options)).toThrow(message);
  expect(() => requireSignature(options)).toThrow('Only requireUser');
});

test.each([
  ['https://notes.example.com', ''],
  ['https://notes.example.com/', ''],
  ['https://notes.example.com/team/mcp', '/team/mcp'],
])('the challenge for %s leads to its metadata', async (audience, suffix) => {
  const check = async () => ({ ok: false, status: 401, code: 'unauthorized', error: 'Sign in.' });
  const app = new Hono().use(resourceMetadata({ audience, url })).use(requireUser({ audience }));
  const documentUrl = `https://notes.example.com/.well-known/oauth-protected-resource${suffix}`;
  const { headers } = await app.request('/', {}, { GATEHOUSE: { check } });
  expect(headers.get('WWW-Authenticate')).toBe(`Bearer resource_metadata="${documentUrl}"`);
  expect(await (await app.request(documentUrl)).json()).toMatchObject({
    resource: audience,
    authorization_servers: [url],
  });
});
