import { createClient, memoryTokens, storedTokens } from '@gatehouse/client';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { newIpAddress, times, until, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
let admin;
beforeAll(async () => {
  admin = await system.admin();
});

/** A role change ends the access token and keeps the session, as expiry does, with no waiting. */
async function flushAccess({ id }) {
  const { role } = (await admin.device.get(`/api/admin/users/${id}`).expect(200)).json;
  await admin.device.patch(`/api/admin/users/${id}`, { role: role === 'user' ? 'manager' : 'user' }).expect(200);
}

/** A signed-in client whose requests are listed. `network.refresh` can stand in for the way to the refresh route. */
async function signedIn(options = {}) {
  const account = await system.account();
  const address = newIpAddress();
  const network = {
    calls: [],
    refresh: undefined,
    refreshes: () => network.calls.filter((call) => call.endsWith('/refresh')).length,
  };
  const onSignedOut = vi.fn();
  async function watchedFetch(url, init) {
    network.calls.push(`${init.method} ${new URL(url).pathname}`);
    const headers = { ...Object.fromEntries(new Headers(init.headers)), 'cf-connecting-ip': address };
    const pass = () => fetch(url, { ...init, headers });
    return url.endsWith('/refresh') && network.refresh ? network.refresh(pass) : pass();
  }
  const client = createClient({ url: system.url, onSignedOut, fetch: watchedFetch, ...options });
  await client.signIn({ email: account.email, password: account.password });
  return { account, client, network, onSignedOut };
}

const apiError = (status, code) => async () =>
  Response.json({ error: 'No.', code }, { status, headers: { 'Retry-After': '7' } });
const page = (status) => async () => new Response('<h1>Hotel network</h1>', { status });

describe.each([
  ['cookies', () => ({})],
  ['tokens', () => ({ tokens: memoryTokens() })],
])('a client with %s', (_, mode) => {
  test('refreshes once for any number of waiting requests, and repeats each once', async () => {
    const { account, client, network } = await signedIn(mode());
    await flushAccess(account);
    const work = times(10, (n) => (n % 2 ? client.me.get() : client.todos.create({ title: `todo ${n}` })));
    expect((await Promise.all(work))[1].role).toBe('manager');
    expect(network.refreshes()).toBe(1);
    expect((await client.todos.list()).items).toHaveLength(5);
  });

  test.each([
    ['being offline', () => Promise.reject(new TypeError('fetch failed')), { code: 'network', status: 0 }],
    ['a lost reply', (pass) => pass().then(() => Promise.reject(new TypeError('reset'))), { code: 'network' }],
    ['a 429', apiError(429, 'throttled'), { code: 'throttled', retryAfterSeconds: 7 }],
    ['a 503', apiError(503, 'unavailable'), { code: 'unavailable', status: 503 }],
    ["a proxy's 401", page(401), { code: 'bad_reply', status: 401 }],
    ["a captive portal's 200", page(200), { code: 'bad_reply', status: 200 }],
  ])('stays signed in through %s', async (_, fault, error) => {
    const { account, client, network, onSignedOut } = await signedIn(mode());
    await flushAccess(account);
    network.refresh = fault;
    await expect(client.me.get()).rejects.toMatchObject(error);
    network.refresh = undefined;
    expect((await client.me.get()).id).toBe(account.id);
    expect(onSignedOut).not.toHaveBeenCalled();
  });

  test('reports a session that was ended, and can sign in again', async () => {
    const { account, client, onSignedOut } = await signedIn(mode());
    const password = await system.resetPassword(account.email);
    await expect(client.me.update({ name: 'Ada' })).rejects.toMatchObject({ code: 'unauthorized', status: 401 });
    expect(onSignedOut).toHaveBeenCalledOnce();
    await client.signOut();
    await client.signIn({ email: account.email, password });
    expect((await client.me.update({ name: 'Ada' })).name).toBe('Ada');
  });

  test('does not refresh or repeat after a wrong password, a dead link or a 403', async () => {
    const { account, client, network } = await signedIn(mode());
    network.calls.length = 0;
    await expect(client.signIn({ email: account.email, password: 'not the one' })).rejects.toMatchObject({
      code: 'invalid_credentials',
    });
    await expect(client.passwordResets.check('x'.repeat(43))).rejects.toMatchObject({ code: 'invalid_link' });
    await expect(client.admin.stats()).rejects.toMatchObject({ code: 'forbidden', requestId: expect.any(String) });
    await expect(client.me.update({ username: '!' })).rejects.toMatchObject({
      fields: { username: expect.any(String) },
    });
    expect(network.calls).toHaveLength(4);
  });

  test('stays signed out when a sign-out overlaps a refresh', async () => {
    const { account, client, network } = await signedIn(mode());
    const slow = Promise.withResolvers();
    network.refresh = (pass) => pass().then((reply) => slow.promise.then(() => reply));
    const refreshing = client.refresh();
    await until('the refresh', () => network.refreshes() === 1);
    const leaving = client.signOut();
    slow.resolve();
    await Promise.all([refreshing, leaving]);
    await expect(client.me.get()).rejects.toMatchObject({ code: 'unauthorized' });
    expect((await admin.device.get(`/api/admin/users/${account.id}/sessions`)).json).toEqual([]);
  });

  test("brings the refresh to a service of one's own", async () => {
    const { account, client } = await signedIn(mode());
    await flushAccess(account);
    const response = await client.fetch('/api/todos', { method: 'post', body: new URLSearchParams({ title: 'tea' }) });
    expect(await response.json()).toMatchObject({ title: 'tea', user_id: account.id });
  });

  test('hears of a flush and of the end of its session', async () => {
    const { account, client } = await signedIn(mode());
    const events = [];
    await flushAccess(account);
    await client.me.watch((event) => events.push(event));
    await flushAccess(account);
    await system.resetPassword(account.email);
    await expect
      .poll(() => events)
      .toEqual([{ type: 'access_flushed' }, { type: 'signed_out', reason: 'password_changed' }]);
  });
});

test('clients that share a store share a refresh, and damage to the store counts as being signed out', async () => {
  const texts = new Map();
  const storage = {
    getItem: (key) => texts.get(key) ?? null,
    setItem: texts.set.bind(texts),
    removeItem: texts.delete.bind(texts),
  };
  const { account, client, network } = await signedIn({ tokens: storedTokens(storage) });
  await flushAccess(account);
  await createClient({ url: system.url, tokens: storedTokens(storage) }).me.get();
  await client.me.get();
  expect(network.refreshes()).toBe(0);
  texts.set('gatehouse', '{"version": 1, "access_');
  await expect(client.me.get()).rejects.toMatchObject({ code: 'unauthorized' });
});

test('a watcher reconnects after a restart, and learns of a session that ended meanwhile', async () => {
  const { client } = await signedIn();
  const events = [];
  await client.me.watch((event) => events.push(event));
  await system.restart({ SESSIONS_NOT_BEFORE: new Date().toISOString() });
  await expect.poll(() => events).toEqual([{ type: 'signed_out', reason: 'unknown' }]);
});
