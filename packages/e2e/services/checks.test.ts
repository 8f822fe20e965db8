import { decodeJwt, decodeProtectedHeader, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { expectSignedIn, sleep, times, until, useSystem } from '../src/index.ts';

const system = useSystem();
const withAuthorization = (authorization) => system.device().get('/api/me', { authorization });

/** Waits for the outboxes to drain, so that any statement after this has another cause. */
const quiet = () =>
  until('Postgres to be left alone', async () => {
    const before = system.proxy.statements.length;
    await sleep(1500);
    return system.proxy.statements.length === before;
  });

test('a check runs no SQL, with any credential and with an object that has left memory', async () => {
  const user = await system.user();
  const devices = [user.device, await system.app(user), await system.script(user)];
  await quiet();
  const before = system.proxy.statements.length;
  for (const device of devices) {
    await system.evict(user.id);
    for (const path of ['/api/me', '/api/verify', '/api/verify?role=user']) await device.get(path).expect(200);
  }
  await user.device.refresh().expect(200);
  await withAuthorization('Bearer nonsense').expect(401);
  for (const path of ['/api/health', '/api/jwks', '/api/site']) await system.device().get(path).expect(200);
  await quiet();
  expect(system.proxy.statements.slice(before)).toEqual([]);
});

test('made-up keys and refresh tokens create no object', async () => {
  const user = await system.user();
  const [{ bearer: key }, { refreshToken }] = [await system.script(user), await system.app(user)];
  const objects = () => system.miniflare.listDurableObjectIds('UserObject');
  const before = await objects();
  expect(before).not.toEqual([]);
  const altered = (text) =>
    times(text.length - 1, (at) => text.slice(0, at) + (text[at] === 'a' ? 'b' : 'a') + text.slice(at + 1));
  for (const forged of altered(key)) await withAuthorization(`Bearer ${forged}`).expect(401);
  for (const forged of altered(refreshToken)) {
    await system.device().post('/api/tokens/refresh', { refresh_token: forged }).expect(401);
  }
  expect(await objects()).toHaveLength(before.length);
});

describe.concurrent('credentials', () => {
  test('a token or key works in every header form', async () => {
    const user = await system.user();
    for (const { bearer } of [await system.app(user), await system.script(user)]) {
      for (const header of [`Bearer ${bearer}`, `bEARER  ${bearer}`, `Token token="${bearer}"`]) {
        expect((await withAuthorization(header).expect(200)).json.id).toBe(user.id);
      }
    }
  });

  test('/api/tokens gives tokens and no cookies, and they need no CSRF token', async () => {
    const app = system.device();
    const expected = {
      access_token: expect.any(String),
      refresh_token: expect.any(String),
      token_type: 'Bearer',
      expires_in: 900,
    };
    for (const reply of [await app.post('/api/tokens', await system.account()), await app.refresh()]) {
      expect(reply.json).toEqual(expected);
      expect(reply.headers.getSetCookie()).toEqual([]);
    }
    await app.patch('/api/me', { name: 'From an app' }).expect(200);
  });

  test('a header wins over a cookie, even a bad one', async () => {
    const [user, other] = [await system.user(), await system.account()];
    const authorization = `Bearer ${(await system.app(other)).bearer}`;
    expect((await user.device.get('/api/me', { authorization })).json.id).toBe(other.id);
    await user.device.get('/api/me', { authorization: 'Bearer undefined' }).expect(401);
  });

  test.each([undefined, 'Bearer', 'Bearer null', 'Bearer a.b.c', 'Bearer ..', 'Token token=""', 'Basic YTpi'])(
    'the header %j is a 401 that names the scheme',
    async (header) => {
      expect((await withAuthorization(header).expect(401)).headers.get('WWW-Authenticate')).toMatch(/^Bearer/);
    },
  );

  test('a token that we did not sign gives no access', async () => {
    const { bearer } = await system.app(await system.account());
    const [header, claims] = [decodeProtectedHeader(bearer), { ...decodeJwt(bearer), role: 'admin' }];
    const [head, , signature] = bearer.split('.');
    const { x: publicKey } = (await system.device().get('/api/jwks')).json.keys[0];
    const forgeries = [
      [head, Buffer.from(JSON.stringify(claims)).toString('base64url'), signature].join('.'),
      new UnsecuredJWT(claims).encode(),
      await new SignJWT(claims).setProtectedHeader(header).sign((await generateKeyPair('EdDSA')).privateKey),
      await new SignJWT(claims)
        .setProtectedHeader({ ...header, alg: 'HS256' })
        .sign(Buffer.from(publicKey, 'base64url')),
    ];
    for (const forged of forgeries) await withAuthorization(`Bearer ${forged}`).expect(401);
  });

  test('no kind of token is accepted as another', async () => {
    const user = await system.user();
    const [app, script] = [await system.app(user), await system.script(user)];
    for (const token of [app.refreshToken, user.device.csrf, user.device.cookies.known_browser]) {
      await withAuthorization(`Bearer ${token}`).expect(401);
    }
    for (const token of [script.bearer, user.device.cookies.known_browser]) {
      await system.device().post('/api/tokens/refresh', { refresh_token: token }).expect(401);
    }
  });

  test('a cookie needs the CSRF token of its own session for every unsafe method', async () => {
    const user = await system.user();
    const requests = [
      ['PATCH', '/api/me'],
      ['PUT', '/api/me/password'],
      ['POST', '/api/me/keys'],
      ['DELETE', '/api/me/sessions'],
    ];
    for (const csrf of [undefined, 'wrong', (await system.browser(user)).csrf]) {
      for (const [method, path] of requests) {
        await user.device.call(method, path, {}, { 'x-csrf-token': csrf }).expect(401, 'invalid_csrf');
      }
    }
    await user.device.get('/api/me', { 'x-csrf-token': undefined }).expect(200);
  });

  test('other cookies on the site do no harm, malformed ones neither', async () => {
    const { device } = await system.user();
    const noise = 'a=%E0%A4%A; =; b="unclosed; {"c": 1}; xjwt_access=1; jwt_access_old=2; known_browser=%%%; d=é';
    for (const arrange of [(own) => `${noise}; ${own}`, (own) => `${own};;${noise}`]) {
      const cookie = () => arrange(device.requestHeaders().cookie);
      await device.get('/api/me', { cookie: cookie() }).expect(200);
      await device.post('/api/refresh', undefined, { cookie: cookie() }).expect(200);
    }
    await system
      .device()
      .post('/api/signin', await system.account(), { cookie: `${noise}; jwt_refresh=%` })
      .expect(200);
    await expectSignedIn(device);
  });
});

describe.concurrent('GET /api/verify', () => {
  test('gives the user in the body and in headers', async () => {
    const { id, device } = await system.user({ role: 'manager' });
    const { json, headers } = await device.get('/api/verify').expect(200);
    expect(json).toEqual((await device.get('/api/me')).json);
    expect([headers.get('X-User-Id'), headers.get('X-User-Role')]).toEqual([id, 'manager']);
  });

  test('asks for a role or a higher one', async () => {
    const { device } = await system.user({ role: 'manager' });
    await device.get('/api/verify?role=user').expect(200);
    await device.get('/api/verify?role=manager').expect(200);
    await device.get('/api/verify?role=admin').expect(403);
  });

  // A proxy's variable may be unset, or it may pass the visitor's own query on after its own.
  test.each(['Admin', 'owner', '', 'user&role=admin', 'admin&role=user'])(
    'lets nobody through for ?role=%s',
    async (role) => {
      const { device } = await system.user();
      await device.get(`/api/verify?role=${role}`).expect(400, 'bad_request');
    },
  );

  test('requires the CSRF token with a cookie when the forwarded method is unsafe', async () => {
    const user = await system.user();
    const bare = (method) => ({ 'x-forwarded-method': method, 'x-csrf-token': undefined });
    await user.device.get('/api/verify', bare('GET')).expect(200);
    for (const method of ['POST', 'delete', 'PURGE']) await user.device.get('/api/verify', bare(method)).expect(401);
    await user.device.get('/api/verify', { 'x-forwarded-method': 'POST' }).expect(200);
    await (await system.app(user)).get('/api/verify', bare('POST')).expect(200);
  });
});
