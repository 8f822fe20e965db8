// What Gatehouse answers a site's proxy. recipes.test.ts runs the real ones.
import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CALLBACK, newPassword, RESOURCE, twice, until, useSystem } from '../src/index.ts';
import { callbackFor, newSite, PAGE } from '../src/programs/sites.ts';

const system = useSystem();
const COOKIE = '__Host-gatehouse_site';
const FLOW = '__Host-gatehouse_flow';
let site;

beforeAll(async () => {
  site = await newSite(system);
});

const userHeaders = ({ headers }) => Object.fromEntries([...headers].filter(([name]) => name.startsWith('x-user-')));
const digest = (text) => createHash('sha256').update(text).digest('base64url');
const parameter = (url, name) => new URL(url).searchParams.get(name);

async function expectPage(call, status, words) {
  const { headers, text } = await call.expect(status);
  expect([headers.get('Content-Type'), headers.get('Location')]).toEqual([expect.stringContaining('text/html'), null]);
  expect(text).toMatch(words);
  return text;
}

async function restartWith(settings) {
  onTestFinished(() => system.restart());
  await system.restart(settings);
}

describe('signing in', () => {
  test('the site is named by its client_id, and never by a forwarded host', async () => {
    const claims = { 'x-forwarded-host': 'other.example', forwarded: 'host=other.example' };
    const location = (await site.visitor().open('/?client_id=other', claims).expect(302)).headers.get('Location');
    expect(parameter(location, 'client_id')).toBe(site.app.id);
    expect(parameter(location, 'redirect_uri')).toBe(`${site.origin}/.gatehouse/callback`);
  });

  test('the cookie is host-only and HttpOnly, and no later reply replaces it', async () => {
    const [user, visitor] = [await system.user(), site.visitor()];
    const { headers } = await visitor.open(await callbackFor(user.device, await visitor.start())).expect(302);
    const [[pair, ...attributes], another] = headers.getSetCookie().map((line) => line.split('; '));
    expect([pair.split('=')[0], another]).toEqual([COOKIE, undefined]);
    expect(attributes.sort()).toEqual(['HttpOnly', 'Path=/', 'SameSite=Lax', 'Secure']);
    await user.device.refresh().expect(200);
    expect((await visitor.open('/').expect(200)).headers.getSetCookie()).toEqual([]);
  });

  test.each([
    ['/a/b?x=1&y=%2F%20+&x=2', '/a/b?x=1&y=%2F%20+&x=2'],
    [`/?q=${'x'.repeat(1496)}`, `/?q=${'x'.repeat(1496)}`],
    [`/long?q=${'x'.repeat(1500)}`, '/long'],
    [`/${'x'.repeat(1500)}`, '/'],
    ['//other.example/', '//other.example/'],
    ['/\\other.example/', '//other.example/'],
    ['/.gatehouse/signin?next=https://other.example/', '/'],
    ['/.gatehouse/signin?next=@other.example/', '/'],
    ['/.gatehouse/signin?next=/.gatehouse/signin', '/'],
    ['/.gatehouse/signin?next=/a%3Fb', '/a?b'],
  ])('a visitor comes back to the wanted page, on that origin only (%#)', async (wanted, reached) => {
    const [{ device }, visitor] = [await system.user(), site.visitor()];
    const callback = await callbackFor(device, { ...(await visitor.start(wanted)), prompt: undefined });
    expect(await visitor.finish(callback)).toBe(site.origin + reached);
  });

  test('only a page’s GET is redirected', async () => {
    const visitor = site.visitor();
    await visitor.call('GET', '/', { accept: 'text/html' }).expect(302);
    for (const headers of [{}, { accept: 'image/png' }, { accept: 'text/html', 'sec-fetch-mode': 'cors' }])
      expect((await visitor.call('GET', '/', headers).expect(401, 'unauthorized')).headers.getSetCookie()).toEqual([]);
    await visitor.call('HEAD', '/', PAGE).expect(401);
    await expectPage(visitor.call('POST', '/', { ...PAGE, origin: site.origin }), 401, 'send it again');
  });

  test('a callback signs in no other browser than the one that began, and still works there', async () => {
    const [{ device }, visitor, fresh, busy] = [await system.user(), site.visitor(), site.visitor(), site.visitor()];
    const callback = await callbackFor(device, await visitor.start('/mine'));
    await expectPage(fresh.open(callback), 400, 'another browser');
    await busy.start();
    await busy.start(callback);
    for (const other of [fresh, busy]) await other.call('GET', '/').expect(401);
    expect(await visitor.finish(callback)).toBe(`${site.origin}/mine`);
  });

  test('a code does not work with the state of another browser', async () => {
    const [{ device }, visitor, other] = [await system.user(), site.visitor(), site.visitor()];
    const code = parameter(await callbackFor(device, await visitor.start()), 'code');
    const { state } = await other.start();
    await expectPage(other.open(`/.gatehouse/callback?code=${code}&state=${state}`), 400, 'Try again');
    await other.call('GET', '/').expect(401);
  });

  test('tabs each come back to their own page, even those that opened before any had a cookie', async () => {
    const [{ device }, visitor] = [await system.user(), site.visitor()];
    const early = await site.visitor().start('/early');
    const requests = [await visitor.start('/0'), await visitor.start('/1'), await visitor.start('/2')];
    const callbacks = await Promise.all(requests.map((request) => callbackFor(device, request)));
    const reached = await Promise.all(callbacks.map((callback) => visitor.finish(callback)));
    expect(reached).toEqual([0, 1, 2].map((tab) => `${site.origin}/${tab}`));
    expect(await visitor.signIn({ device }, await callbackFor(device, early))).toBe(`${site.origin}/early`);
    expect(Object.keys(visitor.jar.cookies).sort()).toEqual([FLOW, COOKIE]);
  });

  test('a repeated callback leads on to the page, and signs nobody out', async () => {
    const [{ device }, visitor] = [await system.user(), site.visitor()];
    const request = await visitor.start('/wanted');
    const callback = await callbackFor(device, request);
    await visitor.finish(callback);
    async function expectToGoOn(url) {
      expect((await visitor.open(url).expect(302)).headers.get('Location')).toBe(`${site.origin}/wanted`);
      await visitor.open('/').expect(200);
    }
    await expectToGoOn(callback);

    // The Back button leads to Gatehouse's page, which answers the same request with a new code.
    expect(await visitor.finish(await callbackFor(device, request))).toBe(`${site.origin}/wanted`);
    await expectToGoOn(callback);
    // After an hour the flow's cookie is gone.
    visitor.jar.cookies = { [COOKIE]: visitor.jar.cookies[COOKIE] };
    await expectToGoOn(await callbackFor(device, request));
  });

  test('a stale, mangled or denied callback ends at a page with a next step', async () => {
    const [{ device }, visitor] = [await system.user(), site.visitor()];
    const request = await visitor.start('/wanted');
    const [callback, denial] = [await callbackFor(device, request), await callbackFor(device, request, 'deny')];
    await device.delete('/api/signin').expect(200);
    const wayOn = `href="${site.origin}/wanted">Try again`;
    await expectPage(visitor.open(callback), 400, wayOn);
    await expectPage(visitor.open(denial), 403, wayOn);
    for (const query of ['', 'code=a&state=b&state=c', 'error=<b>call+us'])
      expect(await expectPage(visitor.open(`/.gatehouse/callback?${query}`), 400, 'Try again')).not.toContain('call');
    await visitor.open('/.gatehouse/other').expect(404);
  });

  test('a browser that drops either cookie is told so, and is not sent into a redirect loop', async () => {
    const [{ device }, visitor] = [await system.user(), site.visitor()];
    const callback = await callbackFor(device, await visitor.start());
    await expectPage(site.visitor().open(callback), 400, 'allow cookies for wiki.example.com');
    const stop = (await visitor.open(callback).expect(302)).headers.get('Location');
    await expectPage(site.visitor({ [FLOW]: visitor.jar.cookies[FLOW] }).open(stop), 400, 'allow cookies');
  });

  test('an app’s name stays text on the pages', async () => {
    const named = await newSite(system, { name: '<script>"x"</script>' });
    await expectPage(named.visitor().open('/.gatehouse/signout'), 200, '<h1>Sign out of &lt;script&gt;&quot;x');
  });
});

describe('what the cookie opens', () => {
  test('nothing but its own site', async () => {
    const [admin, twin] = [await system.admin(), await newSite(system)];
    const { cookies } = (await site.signedIn(admin)).jar;
    await twin.visitor(cookies).call('GET', '/').expect(401);
    const token = cookies[COOKIE];
    for (const headers of [
      { authorization: `Bearer ${token}` },
      { cookie: `jwt_access=${token}; ${COOKIE}=${token}` },
    ]) {
      for (const path of ['me', 'admin/users', 'verify', `verify?audience=${site.app.id}`, 'oauth/userinfo'])
        await system.device().get(`/api/${path}`, headers).expect(401);
    }
    await site.app.refresh({ refresh_token: token }).expect(400, 'invalid_grant');
    expect((await site.app.post('introspect', { token }).expect(200)).json).toEqual({ active: false });
  });

  test('and no other credential opens the site', async () => {
    const user = await system.user();
    const both = await newSite(system, { redirect_uris: [CALLBACK, `${site.origin}/.gatehouse/callback`] });
    const { access_token, refresh_token } = await both.app.tokens(user.device);
    for (const token of [access_token, refresh_token, user.device.accessToken]) {
      const visitor = both.visitor({ [COOKIE]: token, ...user.device.cookies });
      await visitor.call('GET', '/', { authorization: `Bearer ${token}` }).expect(401);
    }
  });

  test('an app’s code is no good at the callback, nor a site’s at the token endpoint', async () => {
    const { device } = await system.user();
    const both = await newSite(system, { redirect_uris: [CALLBACK, `${site.origin}/.gatehouse/callback`] });
    const visitor = both.visitor();
    const request = await visitor.start();
    const [nonce] = JSON.parse(Buffer.from(/_(.*)\./.exec(request.state)[1], 'base64url'));
    const code_verifier = digest(`${visitor.jar.cookies[FLOW]} ${nonce}`);
    const redeem = (callback) =>
      both.app.post('token', { grant_type: 'authorization_code', code: parameter(callback, 'code'), code_verifier });

    const forApp = await callbackFor(device, { ...request, redirect_uri: CALLBACK });
    await expectPage(visitor.open(`/.gatehouse/callback${new URL(forApp).search}`), 400, 'did not finish');
    await redeem(forApp).expect(200);
    const forSite = await callbackFor(device, request);
    await redeem(forSite).expect(400, 'invalid_grant');
    await visitor.finish(forSite);
  });

  test('a request that was changed on its way gives no other audience, no fewer scopes and no longer life', async () => {
    const [{ device }, visitor] = [await system.user(), site.visitor()];
    const changed = async (fields) => callbackFor(device, { ...(await visitor.start()), ...fields });
    await visitor.open(await changed({ resource: RESOURCE })).expect(400);
    await visitor.open(await changed({ code_challenge: undefined, code_challenge_method: undefined })).expect(400);
    await visitor.open(await changed({ scope: 'openid profile' })).expect(302);
    await visitor.call('GET', '/').expect(401);
    await visitor.finish(await changed({ scope: 'openid profile email offline_access' }));
    await device.delete('/api/signin').expect(200);
    await visitor.call('GET', '/').expect(401);
  });

  test('an unsafe method needs the site’s own Origin, and a link from elsewhere does not', async () => {
    const visitor = await site.signedIn(await system.user());
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'PROPPATCH']) {
      await visitor.call(method, '/', { origin: site.origin }).expect(200);
      for (const origin of [undefined, 'null', system.url, 'https://blog.example.com', `${site.origin}:8443`])
        await visitor.call(method, '/', { origin }).expect(403, 'origin_not_allowed');
    }
    await visitor.call('GET', '/', { origin: 'https://blog.example.com' }).expect(403, 'origin_not_allowed');
    await visitor.open('/', { origin: 'null' }).expect(200);
  });
});

describe('what the site receives', () => {
  test('only what the scopes give, and a scope that is added is asked for', async () => {
    const user = await system.user({ name: 'Ada', username: 'ada' });
    const own = await newSite(system, { query: { scope: 'openid' } });
    const visitor = await own.signedIn(user);
    const reply = await visitor.open('/').expect(200);
    expect(userHeaders(reply)).toEqual({ 'x-user-id': user.id });
    expect(Object.keys(reply.json).sort()).toEqual(['audience', 'client_id', 'id', 'scopes']);
    own.query.scope = undefined;
    await visitor.signIn(user);
    const profile = { 'x-user-id': user.id, 'x-user-name': 'Ada', 'x-user-username': 'ada', 'x-user-role': 'user' };
    expect(userHeaders(await visitor.open('/'))).toEqual({ ...profile, 'x-user-email': user.email });
    own.query.scope = 'profile';
    expect(userHeaders(await visitor.open('/'))).toEqual(profile);
  });

  test('no email address that is not confirmed', async () => {
    const user = await system.signUp();
    expect(userHeaders(await (await site.signedIn(user)).open('/'))).toEqual({
      'x-user-id': user.id,
      'x-user-role': 'user',
    });
  });

  test('a name in printable ASCII, from which it can be read back', async () => {
    const name = ' Zoë 李 🦊 100%41 {env.HOME}\r\nX-User-Role: admin';
    const header = userHeaders(await (await site.signedIn(await system.user({ name }))).open('/'))['x-user-name'];
    expect(header).toMatch(/^[ -z|~]+$/);
    expect(decodeURIComponent(header)).toBe(name);
  });

  test('a new role at once, which is compared with the minimum role', async () => {
    const [user, managers] = [
      await system.user(),
      await newSite(system, { query: { role: 'manager', scope: 'email' } }),
    ];
    const visitor = await managers.signedIn(user);
    await visitor.call('GET', '/').expect(403, 'forbidden');
    await expectPage(visitor.open('/a'), 403, '/.gatehouse/signin?next=%2Fa">Use another account');
    expect((await visitor.start('/.gatehouse/signin')).prompt).toBe('login');
    await system.manage('PATCH', user.id, { role: 'manager' });
    expect(userHeaders(await visitor.open('/').expect(200))['x-user-role']).toBe('manager');
    await system.manage('PATCH', user.id, { role: 'user' });
    await visitor.call('GET', '/').expect(403, 'forbidden');
  });

  test('all of it without SQL, also from an object that has to wake', async () => {
    const user = await system.user();
    const visitor = await site.signedIn(user);
    onTestFinished(system.proxy.outage());
    await system.evict(user.id);
    expect(userHeaders(await visitor.open('/').expect(200))['x-user-id']).toBe(user.id);
  });
});

describe('the end of access', () => {
  test.each([
    ['a sign-out', ({ device }) => device.delete('/api/signin').expect(200)],
    ['a reset', ({ email }) => system.resetPassword(email)],
    ['a disconnect', ({ device }) => device.delete(`/api/me/apps/${site.app.id}`).expect(200)],
    ['an admin’s ending all sessions', ({ id }) => system.manage('DELETE', `${id}/sessions`)],
    ['disabling', ({ id }) => system.manage('PATCH', id, { disabled: true })],
    ['deletion', ({ id }) => system.manage('DELETE', id)],
  ])('%s ends the cookie at once', async (_, end) => {
    const user = await system.user();
    const visitor = await site.signedIn(user);
    await visitor.call('GET', '/').expect(200);
    await end(user);
    await visitor.call('GET', '/').expect(401);
  });

  test('a password change keeps only the cookie of its own session', async () => {
    const user = await system.user();
    const [here, there] = [await site.signedIn(user), await site.signedIn({ device: await system.browser(user) })];
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await here.call('GET', '/').expect(200);
    await there.call('GET', '/').expect(401);
  });

  test('removing the app ends the cookie, and so does moving the site', async () => {
    const [user, removed, moved] = [await system.user(), await newSite(system), await newSite(system)];
    const visitors = [await removed.signedIn(user), await moved.signedIn(user)];
    const redirect_uris = ['https://new.example.com/.gatehouse/callback'];
    await Promise.all([removed.app.manage('DELETE'), moved.app.manage('PATCH', { redirect_uris })]);
    await expectPage(visitors[0].open('/'), 400, 'may have been removed');
    await visitors[1].call('GET', '/').expect(401);
  });

  test('the site’s sign-out needs its own Origin, ends every tab’s grant and is audited', async () => {
    const user = await system.user();
    const [tab, visitor] = [await site.signedIn(user), await site.signedIn(user)];
    const [copy, elsewhere] = [
      site.visitor(visitor.jar.cookies),
      await site.signedIn({ device: await system.browser(user) }),
    ];
    await expectPage(visitor.open('/.gatehouse/signout'), 200, '<button>Sign out');
    await visitor.call('POST', '/.gatehouse/signout', { origin: 'https://blog.example.com' }).expect(403);
    await visitor.call('GET', '/').expect(200);

    await expectPage(visitor.call('POST', '/.gatehouse/signout', { origin: site.origin }), 200, 'You are signed out');
    expect(visitor.jar.cookies[COOKIE]).toBeUndefined();
    for (const ended of [tab, copy]) await ended.call('GET', '/').expect(401);
    await elsewhere.call('GET', '/').expect(200);
    await visitor.call('POST', '/.gatehouse/signout', { origin: site.origin }).expect(200);
    const ofSite = async () =>
      (await user.device.get('/api/me/events').expect(200)).json
        .filter(({ details }) => details.client_id === site.app.id)
        .map(({ type }) => type)
        .sort();
    await expect.poll(ofSite).toEqual(['app_authorized', 'app_authorized', 'app_revoked']);
  });

  test('a visitor who is active on the site is not idle, and one who has left is', async () => {
    await restartWith({ IDLE_TTL_SECONDS: 4 });
    const left = await site.signedIn(await system.user());
    const user = await system.user();
    const visitor = await site.signedIn(user);
    const since = Date.now();
    await until(
      'the idle time to pass',
      async () => (await visitor.call('GET', '/').expect(200)) && Date.now() > since + 4100,
    );
    await left.call('GET', '/').expect(401);
    await user.device.refresh().expect(200);
  });
});

describe('a proxy that is set up wrongly lets nobody in, and says why', () => {
  test.each([
    [{ client_id: '' }, 'client_id'],
    [{ client_id: 'CLIENT_ID' }, 'No app'],
    [{ role: '' }, 'blank'],
    [{ role: 'chef' }, 'role'],
    [{ roles: 'admin' }, 'may send'],
    [{ scope: 'offline_access' }, 'scopes'],
  ])('with %j', async (query, words) => {
    const own = await newSite(system);
    const visitor = await own.signedIn(await system.user());
    Object.assign(own.query, query);
    expect((await visitor.call('GET', '/').expect(400)).json.error).toContain(words);
  });

  test('without the request’s method or path', async () => {
    const visitor = await site.signedIn(await system.user());
    for (const name of ['x-forwarded-method', 'x-forwarded-uri'])
      await visitor.call('GET', '/', { [name]: undefined }).expect(400);
  });

  test.each([
    [[CALLBACK], 'exactly one'],
    [['https://a.example/.gatehouse/callback', 'https://b.example/.gatehouse/callback'], 'exactly one'],
    [['http://localhost:8080/.gatehouse/callback'], 'host name of its own'],
  ])('with the redirect URIs %j', async (redirect_uris, words) => {
    await expectPage((await newSite(system, { redirect_uris })).visitor().open('/'), 400, words);
  });
});

test('the answer to a request that would pass by now cannot be mistaken for the site’s', async () => {
  const { jar } = await site.signedIn(await system.user());
  const headers = { 'x-forwarded-method': 'GET', 'x-forwarded-uri': '/' };
  await jar.get(`/api/sites/answer?client_id=${site.app.id}`, headers).expect(503, 'unavailable');
});

test('a minimum role has to meet ADMIN_SECOND_FACTOR', async () => {
  const admins = await newSite(system, { query: { role: 'admin' } });
  await restartWith({ ADMIN_SECOND_FACTOR: 'required' });
  const visitor = await admins.signedIn(await system.admin());
  await visitor.call('GET', '/').expect(403, 'admin_second_factor_required');
  await expectPage(visitor.open('/'), 403, 'Sign in again');
});
