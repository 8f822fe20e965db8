import { signIn } from '@gatehouse/token';
import { signIn as kitSignIn } from '@gatehouse/token/sveltekit';
import { Hono } from 'hono';
import { setCookie } from 'hono/cookie';
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort, registerApp, useSystem, Visitor } from '../src/index.ts';

const ORIGIN = 'https://app.example.com';
const OTHERS = ['http://localhost', 'https://localhost'];

// With no grace period, any reuse of a replaced refresh token would end the grant.
const system = useSystem({ settings: { REFRESH_GRACE_SECONDS: 0 } });
const log = vi.fn();
let client, spy;

beforeAll(async () => {
  const redirect_uris = [ORIGIN, ...OTHERS].map((origin) => `${origin}/auth/callback`);
  client = await registerApp(system, { redirect_uris, post_logout_redirect_uris: [`${ORIGIN}/`] });
});
beforeEach(() => void (spy = vi.spyOn(console, 'error').mockImplementation(log.mockClear())));
afterEach(() => spy.mockRestore());

/** A signed-in user of Gatehouse who has not been to the app yet. The app's `env` can be changed later. */
async function arrive({ options = {}, origin = ORIGIN, columns = {}, proxy = (url) => url } = {}) {
  const user = await system.user(columns);
  const env = { GATEHOUSE_URL: system.url, GATEHOUSE_CLIENT_ID: client.id, GATEHOUSE_CLIENT_SECRET: client.secret };
  const app = new Hono()
    .use((c, next) => (c.req.query('theme') && setCookie(c, 'theme', 'dark'), c.res && next()))
    .use(signIn(options))
    .get('/cached', (c) => c.text('A logo', 200, { 'Cache-Control': 'public', 'CDN-Cache-Control': 'max-age=60' }))
    .get('/moved', () => Response.redirect(`${ORIGIN}/notes`))
    .get('/staff', signIn({ role: 'manager' }), (c) => c.text('For staff'))
    .get('/editing', signIn({ group: 'Editors' }), (c) => c.json(c.var.user.groups))
    .get('/writing', signIn({ scope: 'write' }), (c) => c.json(c.var.user.scopes))
    .all('*', (c) => c.json(c.var.user ?? null));
  const visitor = new Visitor(origin, user.device, (url, init) => app.request(proxy(url, init), init, env));
  return { user, env, visitor };
}

async function signedIn(setUp?) {
  const all = await arrive(setUp);
  await all.visitor.open('/auth/signin');
  return all;
}

const locationOf = (reply) => new URL(reply.headers.get('Location'));
const outcomeOf = async (reply) => [reply.status, (await reply.json())?.code];
const saying = (words) => ({ status: 403, text: expect.stringMatching(new RegExp(`${words}[^]*/auth/signout`)) });
const linkIn = ({ text }) => /href="([^"]+)"/.exec(text)[1];
const callbackFor = async (visitor, path) => visitor.authorize(await visitor.page(path));

describe('signing in', () => {
  test('a page leads to Gatehouse and back to itself, with the whole user', async () => {
    const { user, visitor } = await arrive({ columns: { name: 'Ada' } });
    const { url, text } = await visitor.open('/notes/caf%C3%A9?sort=new&theme=1');
    expect(url).toBe(`${ORIGIN}/notes/caf%C3%A9?sort=new&theme=1`);
    expect(JSON.parse(text)).toEqual({
      ...{ id: user.id, email: user.email, confirmed: true, name: 'Ada', username: null, role: 'user' },
      ...{ client_id: client.id, audience: client.id, scopes: ['openid', 'profile', 'email'] },
    });
    expect(visitor.cookies.get('theme')).toBe('dark');
  });

  test('its cookies are the host’s own, hidden from scripts, and never in a reply that may be cached', async () => {
    const { visitor } = await arrive();
    const start = await visitor.page('/');
    expect(locationOf(start).searchParams.get('code_challenge_method')).toBe('S256');
    const back = await visitor.page(await visitor.authorize(start));
    expect((await visitor.page('/')).headers.get('Cache-Control')).toBe('no-store');
    expect((await visitor.page('/cached')).headers.get('Cache-Control')).toBe('public');
    const renewing = (path) => (visitor.expireAccess(), visitor.page(path));
    for (const { headers } of [start, back, await renewing('/cached'), await renewing('/moved')]) {
      expect([headers.get('Cache-Control'), headers.get('CDN-Cache-Control')]).toEqual(['no-store', null]);
      expect(headers.getSetCookie()).not.toEqual([]);
      for (const line of headers.getSetCookie()) expect(line).toMatch(/^__Host-.*; HttpOnly; Secure; SameSite=Lax$/);
    }
    expect(visitor.cookies.size).toBe(3);
  });

  test('the most scopes that an app can ask for still fit in a cookie', async () => {
    const scopes = Array.from({ length: 24 }, (_, index) => `${index}`.padEnd(60, 'x'));
    const greedy = await registerApp(system, { redirect_uris: [`${ORIGIN}/auth/callback`], scopes });
    const options = { scope: scopes.join(' '), clientId: greedy.id, clientSecret: greedy.secret };
    const { visitor } = await arrive({ options });
    const back = await visitor.page(await callbackFor(visitor, `/${'p'.repeat(999)}`));
    expect(back.status).toBe(303);
    expect(Math.max(...back.headers.getSetCookie().map((line) => line.length))).toBeLessThan(4096);
  });

  test('only a page’s GET is redirected', async () => {
    const { visitor } = await arrive();
    for (const init of [{}, { method: 'POST' }, { headers: { accept: 'text/html' } }])
      expect(await outcomeOf(await visitor.script('/notes', init))).toEqual([401, 'unauthorized']);
    const posted = await visitor.page('/notes', { method: 'POST', headers: { referer: `${ORIGIN}/notes/new` } });
    expect([posted.status, linkIn({ text: await posted.text() })]).toEqual([401, '/auth/signin?next=%2Fnotes%2Fnew']);
    expect(visitor.cookies.size).toBe(0);
  });

  test('the return URL never leaves the app, and one that is too long loses its query', async () => {
    const { visitor } = await signedIn();
    const leaving = ['//other.example', '/\\other.example', '/.//other.example', 'https://other.example/a', 'http://['];
    for (const next of [...leaving, 'javascript:alert(1)', `blob:${ORIGIN}/a`, '/auth/signin', '/auth/signout'])
      for (const path of ['/auth/signin', '/auth/signed-in'])
        expect(locationOf(await visitor.page(`${path}?${new URLSearchParams({ next })}`)).href).toBe(`${ORIGIN}/`);
    visitor.cookies.clear();
    expect((await visitor.open(`/search?q=${'q'.repeat(4000)}`)).url).toBe(`${ORIGIN}/search`);
  });

  test('tabs that sign in at once each reach their own page, and abandoned attempts do not pile up', async () => {
    const { visitor } = await arrive();
    for (let count = 0; count < 40; count++) await visitor.page('/abandoned');
    expect(visitor.cookies.size).toBe(20);
    const paths = ['/one', '/two', '/three'];
    const callbacks = await Promise.all(paths.map((path) => callbackFor(visitor, path)));
    const pages = await Promise.all(callbacks.map((callback) => visitor.open(callback)));
    expect(pages).toMatchObject(paths.map((path) => ({ url: ORIGIN + path, status: 200 })));
  });

  test('a callback that is opened twice spoils nothing, and leads to the wanted page', async () => {
    const { visitor } = await arrive();
    const callback = await callbackFor(visitor, '/notes');
    await visitor.open(callback);
    expect(await visitor.open(callback)).toMatchObject({ status: 200, url: `${ORIGIN}/notes` });

    // The Back button can also lead there after a sign-out.
    await visitor.script('/auth/signout', { method: 'POST' });
    expect(await visitor.open(callback)).toMatchObject({ status: 200, url: `${ORIGIN}/notes` });
  });

  test('a callback signs in no other browser, and no other attempt', async () => {
    const [ada, eve] = [await arrive(), await arrive()];
    const planted = new URL(await callbackFor(eve.visitor, '/'));
    const { searchParams } = locationOf(await ada.visitor.page('/'));
    expect((await ada.visitor.open(planted.href)).status).toBe(400);
    planted.searchParams.set('state', searchParams.get('state'));
    expect((await ada.visitor.open(planted.href)).status).toBe(400);
    expect((await ada.visitor.script('/')).status).toBe(401);
  });

  test.each([
    ['names another issuer', 500, (query) => query.set('iss', 'https://other.example')],
    ['names no issuer', 400, (query) => query.delete('iss')],
    ['has no code', 400, (query) => query.delete('code')],
    ['has a broken state', 400, (query) => query.set('state', '<b>.%%')],
    ['has an error', 500, (query) => query.set('error', 'invalid_request')],
    ['has markup for an error', 400, (query) => query.set('error', '<b>')],
  ])('a callback that %s ends at a page', async (_, status, spoil) => {
    const { visitor } = await arrive();
    const callback = new URL(await callbackFor(visitor, '/'));
    spoil(callback.searchParams);
    expect(await visitor.open(callback.href)).toMatchObject({ status, text: expect.not.stringContaining('<b>') });
    expect((await visitor.script('/')).status).toBe(401);
  });

  test('a visitor who denies consent gets a page, and can try again', async () => {
    const { visitor } = await arrive();
    visitor.decision = 'deny';
    const denied = await visitor.open('/notes');
    expect(denied).toMatchObject({ status: 403, text: expect.stringContaining('not allowed to use your account') });
    visitor.decision = 'allow';
    expect(await visitor.open(linkIn(denied))).toMatchObject({ url: `${ORIGIN}/notes`, status: 200 });
  });

  test.each([
    ['all cookies', () => false],
    ['the cookie of the sign-in', (name) => name.includes('_try_')],
  ])('a browser that drops %s gets a page about cookies', async (_, accepts) => {
    const { visitor } = await arrive();
    visitor.accepts = accepts;
    expect(await visitor.open('/')).toMatchObject({ status: 400, text: expect.stringContaining('Allow cookies') });
  });

  test('apps on two ports of one host keep their own cookies', async () => {
    const one = await signedIn({ origin: 'http://localhost:3000' });
    const two = await arrive({ origin: 'http://localhost:3001' });
    two.visitor.cookies = one.visitor.cookies;
    expect((await two.visitor.script('/')).status).toBe(401);
    await two.visitor.open('/');
    for (const { visitor, user } of [one, two]) expect((await (await visitor.script('/')).json()).id).toBe(user.id);
    expect([...one.visitor.cookies.keys()].join()).not.toContain('__Host-');
  });

  test.each([
    ['passes the host on', { proxy: (url) => url.replace('https:', 'http:') }],
    ['changes the host', { proxy: (url) => url.replace(ORIGIN, 'http://127.0.0.1:3000'), options: { origin: ORIGIN } }],
    [
      'is on loopback',
      {
        origin: 'https://localhost',
        proxy: (url, { headers }) => ((headers['x-forwarded-proto'] = 'https'), url.replace('https:', 'http:')),
      },
    ],
  ])('an app works behind a proxy that ends TLS and %s', async (_, setUp) => {
    const [{ visitor }, { origin = ORIGIN }] = [await arrive(setUp), setUp];
    expect(await visitor.open('/notes')).toMatchObject({ url: `${origin}/notes`, status: 200 });
    expect((await visitor.send('/notes', { method: 'POST', headers: { origin } })).status).toBe(200);
    for (const name of visitor.cookies.keys()) expect(name).toMatch(/^__Host-/);
  });
});

describe('being signed in', () => {
  test('a new role and a reset hold from the next request', async () => {
    const { user, visitor } = await signedIn();
    expect((await (await visitor.script('/')).json()).role).toBe('user');
    await system.manage('PATCH', user.id, { role: 'manager' });
    expect((await (await visitor.script('/')).json()).role).toBe('manager');
    await system.resetPassword(user.email);
    expect(await outcomeOf(await visitor.script('/'))).toEqual([401, 'unauthorized']);
    expect(locationOf(await visitor.page('/')).pathname).toBe('/oauth/authorize');
  });

  test('renewals that race, get lost or arrive in any order sign nobody out', async () => {
    const { visitor } = await signedIn();
    const before = new Map(visitor.cookies);
    visitor.expireAccess();
    const [slow, ...others] = await Promise.all(Array.from({ length: 8 }, () => visitor.send('/')));
    for (const reply of others) {
      expect([reply.status, (visitor.receive(reply), await visitor.script('/')).status]).toEqual([200, 200]);
      visitor.expireAccess();
      await visitor.script('/');
    }
    visitor.receive(slow);
    for (const cookies of [visitor.cookies, before]) {
      Object.assign(visitor, { cookies }).expireAccess();
      expect((await visitor.script('/')).status).toBe(200);
    }
  });

  test('a slow reply brings back no user who was replaced meanwhile, and ends no newer sign-in', async () => {
    const [{ visitor, user }, next] = [await signedIn({ options: { optional: ['/public'] } }), await system.user()];
    visitor.expireAccess();
    const [renewal, old] = [await visitor.send('/'), visitor.cookies];
    Object.assign(visitor, { cookies: new Map(), device: next.device });
    await visitor.open('/');
    const whoAfter = async (reply) => (visitor.receive(reply), (await (await visitor.script('/')).json()).id);
    expect(await whoAfter(renewal)).toBe(next.id);

    await system.resetPassword(user.email);
    const cookie = [...old].map((pair) => pair.join('=')).join('; ');
    for (const path of ['/', '/public'])
      expect(await whoAfter(await visitor.send(path, { headers: { cookie } }))).toBe(next.id);
  });

  test('only a registered app with a secret can keep its refresh token', async () => {
    const { device } = await system.user();
    const nativeApp = await registerApp(system, { confidential: false });
    const keeps = async (app, redirect_uri?) => {
      const tokens = await app.tokens(device, redirect_uri && { redirect_uri });
      return (await app.refresh(tokens, { rotate: 'false' }).expect(200)).json.refresh_token === tokens.refresh_token;
    };
    expect([await keeps(client, `${ORIGIN}/auth/callback`), await keeps(nativeApp)]).toEqual([true, false]);
  });

  test('a cookie that was tampered with, or holds another app’s tokens, signs nobody in', async () => {
    const { visitor, user } = await signedIn();
    const tokens = await (await registerApp(system)).tokens(user.device);
    for (const value of ['', 'x.y', '%0d%0a%E2%82', tokens.refresh_token]) {
      for (const name of visitor.cookies.keys()) visitor.cookies.set(name, value);
      expect(await outcomeOf(await visitor.script('/'))).toEqual([401, 'unauthorized']);
    }
    expect((await visitor.open('/')).status).toBe(200);
  });

  test.each([
    [403, 'POST', { 'sec-fetch-site': 'same-site', origin: 'https://blog.example.com' }],
    [403, 'DELETE', { 'sec-fetch-site': 'cross-site' }],
    [403, 'POST', { origin: `${ORIGIN}:8443` }],
    [403, 'POST', { origin: 'null' }],
    [403, 'POST', {}],
    [403, 'GET', { upgrade: 'WebSocket', origin: 'https://blog.example.com' }],
    [200, 'GET', { upgrade: 'websocket', origin: ORIGIN }],
    [200, 'POST', { 'sec-fetch-site': 'same-origin', origin: 'null' }],
    [200, 'GET', { 'sec-fetch-site': 'cross-site' }],
  ])('it is %i for a %s with %j', async (status, method, headers) => {
    const { visitor } = await signedIn({ options: { optional: ['/hook'] } });
    expect((await visitor.send('/notes', { method, headers })).status).toBe(status);
    expect((await (await visitor.send('/hook', { method, headers })).json()) !== null).toBe(status === 200);
  });

  test('optional paths allow anybody, and similar paths do not', async () => {
    const { user, visitor } = await arrive({ options: { optional: ['/', '/blog/*', '/café'] } });
    for (const path of ['/', '/blog', '/blog/a/b', '/café']) expect(await (await visitor.page(path)).json()).toBe(null);
    for (const path of ['/notes', '/blogs', '/blog/../notes', '/blog/%2e%2e/notes', `${ORIGIN}//`])
      expect((await visitor.script(path)).status).toBe(401);
    expect((await visitor.page('/')).headers.get('Vary')).toBe('Cookie');
    expect(JSON.parse((await visitor.open('/auth/signin?next=/blog')).text).id).toBe(user.id);
  });

  test('a required group applies from the next request, and fifty long groups overflow no header', async () => {
    const groups = ['editors', ...Array.from({ length: 49 }, (_, index) => String(index).padEnd(64, 'g'))];
    const { visitor, user } = await signedIn({ columns: { groups: JSON.stringify(groups) } });
    expect(JSON.parse((await visitor.open('/editing')).text)).toEqual(groups);
    expect([...visitor.cookies.values()].join().length).toBeLessThan(2000);
    await system.manage('PATCH', user.id, { groups: groups.slice(1) });
    expect(await visitor.open('/editing')).toMatchObject(saying('needs a member of the group Editors'));
    const reply = await visitor.page('/auth/signout', { method: 'POST', headers: { origin: ORIGIN } });
    expect(locationOf(reply).searchParams.get('id_token_hint').length).toBeLessThan(1500);
  });

  test('a SvelteKit handle can ask for a group on some routes', async () => {
    const { user, env } = await arrive({ columns: { groups: '["editors"]' } });
    const handle = kitSignIn({ group: ({ route }) => route.id.slice(1) || null });
    const visitor = new Visitor(ORIGIN, user.device, (address, init) => {
      const [request, url] = [new Request(address, init), new URL(address)];
      const route = { id: url.pathname.startsWith('/auth/') ? '/' : url.pathname };
      const event = { request, url, route, locals: {}, platform: { env }, isDataRequest: false };
      return handle({ event, resolve: ({ locals }) => Response.json(locals.user.groups) });
    });
    for (const path of ['/', '/editors']) expect((await visitor.open(path)).text).toBe('["editors"]');
    expect(await visitor.open('/owners')).toMatchObject(saying('the group owners'));
  });

  test('a missing role gives a page with a sign-out button, and a new scope is requested', async () => {
    const [{ visitor }, manager] = [await arrive(), await arrive({ columns: { role: 'manager' } })];
    expect(await visitor.open('/staff')).toMatchObject(saying('needs the role manager'));
    expect(await outcomeOf(await visitor.script('/staff'))).toEqual([403, 'forbidden']);
    expect((await manager.visitor.open('/staff')).text).toBe('For staff');
    expect(JSON.parse((await visitor.open('/writing')).text)).toContain('write');
  });
});

describe('signing out', () => {
  test('ends the grant, and redirects through a logout at Gatehouse that needs no confirmation', async () => {
    const { visitor, user } = await signedIn();
    const copied = new Map(visitor.cookies);
    const reply = await visitor.page('/auth/signout', { method: 'POST', headers: { origin: ORIGIN } });
    expect([...visitor.cookies.keys()]).toEqual([expect.stringMatching(/_done$/)]);
    const request = new URLSearchParams({ request: locationOf(reply).search.slice(1) });
    const { json } = await user.device.get(`/api/logout_requests?${request}`);
    expect(json).toMatchObject({ ask: false, redirect: `${ORIGIN}/` });

    visitor.cookies = copied;
    expect((await visitor.script('/')).status).toBe(401);
    const again = await visitor.script('/auth/signout', { method: 'POST', headers: { accept: 'application/json' } });
    expect((await again.json()).location).toContain(`${system.url}/oauth/logout?`);
  });

  test('is not done by a link, or by another site', async () => {
    const { visitor } = await signedIn();
    expect((await visitor.open('/auth/signout')).text).toContain('<form method="post"');
    const headers = { origin: 'https://blog.example.com' };
    expect((await visitor.page('/auth/signout', { method: 'POST', headers })).status).toBe(403);
    expect((await visitor.script('/auth/signout', { method: 'PUT' })).status).toBe(405);
    expect((await visitor.script('/')).status).toBe(200);
  });
});

describe('when something is wrong', () => {
  test('an outage is a 503 that keeps the cookies', async () => {
    const { visitor, env } = await signedIn({ options: { optional: ['/public'] } });
    env.GATEHOUSE_URL = `http://127.0.0.1:${await freePort()}`;
    const replies = [await visitor.page('/'), await visitor.page('/public')];
    visitor.expireAccess();
    replies.push(await visitor.script('/'), await visitor.script('/auth/signout', { method: 'POST' }));
    for (const { status, headers } of replies)
      expect([status, headers.get('Retry-After'), headers.getSetCookie()]).toEqual([503, '5', []]);
    expect(await replies[3].text()).toContain('cannot be signed out');
    env.GATEHOUSE_URL = system.url;
    expect((await visitor.script('/')).status).toBe(200);
  });

  test('a binding that refuses every new token is a 503, and no loop', async () => {
    const { visitor, env } = await arrive();
    env.GATEHOUSE = { check: async () => ({ ok: false, status: 401, code: 'unauthorized', error: 'Sign in.' }) };
    expect((await visitor.open('/')).status).toBe(503);
    expect(log.mock.calls.join()).toContain('binding GATEHOUSE');
  });

  test('a wrong secret is named to old and new visitors, and signs nobody out', async () => {
    const [old, fresh] = [await signedIn(), await arrive()];
    old.visitor.expireAccess();
    for (const { visitor, env } of [old, fresh]) {
      env.GATEHOUSE_CLIENT_SECRET = 's3cret';
      const { status, text } = await visitor.open('/');
      expect([status, text]).toEqual([500, expect.stringContaining('GATEHOUSE_CLIENT_SECRET')]);
      expect(text + log.mock.calls.join()).not.toContain('s3cret');
    }
    old.env.GATEHOUSE_CLIENT_SECRET = client.secret;
    expect((await old.visitor.script('/')).status).toBe(200);
  });

  test('staff without the second factor that is required are told how to get one', async () => {
    const { visitor } = await signedIn({ columns: { role: 'manager' } });
    await system.restart({ ADMIN_SECOND_FACTOR: 'required' });
    onTestFinished(() => system.restart());
    expect(await visitor.open('/staff')).toMatchObject(saying('second factor'));
  });

  test.each([
    [{ clientId: '' }, 'GATEHOUSE_CLIENT_ID is not set'],
    [{ url: 'auth.example.com' }, 'GATEHOUSE_URL'],
    [{ scope: 'unlisted' }, 'a scope that it was not registered with'],
  ])('the settings %j end at a page that names the fault', async (options, words) => {
    const { visitor } = await arrive({ options });
    expect(await visitor.open('/')).toMatchObject({ status: 500, text: expect.stringContaining(words) });
  });

  test.each([
    { role: 'Admin' },
    { group: undefined },
    { group: 'a,b' },
    { scope: 'offline_access' },
    { scope: ['read'] },
    { optional: '/' },
    { optional: ['blog'] },
    { optional: ['/*.css'] },
    { origin: 'app.example.com' },
    { origin: `${ORIGIN}/app` },
  ])('the options %j fail when the app is built', (options) => {
    expect(() => signIn(options)).toThrow(TypeError);
  });
});
