import { createLocalJWKSet, decodeJwt, jwtVerify } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { CALLBACK, enableTotp, formOf, OAuthApp, registerApp, RESOURCE, totpCode, useSystem } from '../src/index.ts';

const system = useSystem();
let app, other, asking, native, user;

beforeAll(async () => {
  app = await registerApp(system, {
    redirect_uris: [CALLBACK, `${CALLBACK}?tenant=a%20b`],
    post_logout_redirect_uris: ['https://app.example.com/bye'],
  });
  other = await registerApp(system);
  asking = await registerApp(system, { trusted: false });
  const redirect_uris = ['http://127.0.0.1/cb', 'http://localhost:3000/cb', 'com.example.app:/cb'];
  native = await registerApp(system, { confidential: false, trusted: false, redirect_uris });
  user = await system.user({ name: 'Zoë', username: 'zoe' });
});

const asVisitor = (request) => system.device().get(`/api/authorizations?${formOf({ request })}`);
const send = (browser, request, more) => browser.post('/api/me/authorizations', { request, ...more });
const answerOf = ({ json }) => Object.fromEntries(new URL(json.location).searchParams);
const NO_PKCE = { code_challenge: undefined, code_challenge_method: undefined };

describe('the tokens', () => {
  test('verify with the published keys, and say who signed in and how', async () => {
    const meta = (await system.device().get('/.well-known/openid-configuration').expect(200)).json;
    expect((await system.device().get('/.well-known/oauth-authorization-server')).json).toEqual(meta);
    expect(meta).not.toHaveProperty('registration_endpoint');
    const keySet = (await system.device().get(meta.jwks_uri).expect(200)).json;
    expect(keySet.keys.map((key) => Object.keys(key).sort())).toEqual([['alg', 'e', 'kid', 'kty', 'n', 'use']]);

    const { answer, redeem } = await app.authorize(user.device, { state: 'a b&c=ü', nonce: 'n1', unknown: 'x' });
    expect(answer).toMatchObject({ state: 'a b&c=ü', iss: system.url });
    const reply = await redeem().expect(200);
    expect(reply.headers.get('Cache-Control')).toBe('no-store');
    const read = async (token, typ) =>
      (await jwtVerify(token, createLocalJWKSet(keySet), { issuer: meta.issuer, audience: app.id, typ })).payload;
    const claims = {
      sub: user.id,
      email: user.email,
      email_verified: true,
      name: 'Zoë',
      preferred_username: 'zoe',
      role: 'user',
    };
    const [{ id: sid }] = (await user.device.get('/api/me/sessions')).json;
    expect(await read(reply.json.id_token, 'JWT')).toMatchObject({ ...claims, sid, nonce: 'n1', amr: ['pwd'] });
    expect(await read(reply.json.access_token, 'at+jwt')).toMatchObject({
      client_id: app.id,
      scope: 'openid profile email',
    });
    expect((await app.userinfo(reply.json).expect(200)).json).toEqual(claims);
    await system
      .device()
      .post('/api/oauth/userinfo', formOf({ access_token: reply.json.access_token }))
      .expect(200);
  });

  test('name a second factor in amr', async () => {
    const careful = await system.user();
    const { secret } = await enableTotp(careful);
    const browser = system.device();
    const { challenge } = (await browser.post('/api/signin', { email: careful.email, password: careful.password }))
      .json;
    await browser.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(200);
    expect(decodeJwt((await app.tokens(browser)).id_token).amr).toEqual(['pwd', 'otp', 'mfa']);
  });

  test('reveal nothing beyond their scopes, on any route', async () => {
    const admin = await system.user({ role: 'admin', name: 'Hidden' });
    const tokens = await app.tokens(admin.device, { scope: 'openid' });
    const replies = [
      await app.userinfo(tokens),
      await app.check(tokens),
      await app.post('introspect', { token: tokens.access_token }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200]);
    const disclosed = JSON.stringify([
      decodeJwt(tokens.id_token),
      decodeJwt(tokens.access_token),
      replies.map(({ text, headers }) => [text, [...headers]]),
    ]);
    for (const secret of [admin.email, 'Hidden', 'admin']) expect(disclosed).not.toContain(secret);
    await app.check(tokens, { audience: app.id, role: 'admin' }).expect(403, 'insufficient_scope');
    await app.check(await app.tokens(admin.device), { audience: app.id, role: 'admin' }).expect(200);
    await app.check(await app.tokens(user.device), { audience: app.id, role: 'admin' }).expect(403, 'forbidden');
  });

  test('are valid only for their audience and scopes, and never for our own API', async () => {
    const tokens = await app.tokens((await system.admin()).device, { scope: 'read profile', resource: `${RESOURCE}/` });
    expect(tokens).not.toHaveProperty('id_token');
    await app.check(tokens, { audience: RESOURCE, scope: 'read' }).expect(200);
    await app.check(tokens, { audience: RESOURCE, scope: 'read write' }).expect(403, 'insufficient_scope');
    await app.check(tokens, { audience: RESOURCE, group: 'editors' }).expect(403, 'insufficient_scope');
    for (const query of [{}, { audience: app.id }, { audience: system.url }])
      await app.check(tokens, query).expect(401);
    for (const blank of ['audience', 'scope', 'group'])
      await app.check(tokens, { audience: RESOURCE, [blank]: ' ' }).expect(400);
    await app.userinfo(tokens).expect(403, 'insufficient_scope');
    for (const token of [tokens.access_token, tokens.refresh_token]) {
      await system
        .device()
        .get('/api/admin/users', { authorization: `Bearer ${token}` })
        .expect(401);
      await system
        .device()
        .delete('/api/signin', undefined, { authorization: `Bearer ${token}` })
        .expect(401);
      await system.device().post('/api/tokens/refresh', { refresh_token: token }).expect(401);
    }
  });

  test('of another kind are not accepted as an app’s access token', async () => {
    const { id_token, refresh_token } = await app.tokens(user.device);
    for (const access_token of [id_token, refresh_token, user.device.accessToken, (await system.script(user)).bearer]) {
      await app.check({ access_token }).expect(401);
      await app.userinfo({ access_token }).expect(401);
    }
    await user.device.get(`/api/verify?audience=${system.url}`).expect(401);
    await user.device.get('/api/verify?scope=read').expect(403, 'insufficient_scope');
  });
});

describe('a request', () => {
  test.for([undefined, 'none'])(
    'makes no redirect before its app and URI are known, with prompt=%s',
    async (prompt) => {
      const uris = [
        `${CALLBACK}/`,
        `${CALLBACK}?x=1`,
        `${CALLBACK}#x`,
        CALLBACK.toUpperCase(),
        'https://app.example.com:8443/callback',
        'https://app.example.com.evil.example/callback',
        undefined,
      ];
      const faults = [
        ...uris.map((redirect_uri) => ({ redirect_uri })),
        ...[crypto.randomUUID(), app.id.toUpperCase(), 'x', undefined].map((client_id) => ({ client_id })),
      ];
      const requests = faults.map((fault) => app.request({ prompt, response_type: 'token', ...fault }).request);
      for (const request of [...requests, `${app.request({ prompt }).request}&redirect_uri=https://evil.example`]) {
        await asVisitor(request).expect(400, 'bad_request');
        await send(user.device, request, { decision: 'deny' }).expect(400, 'bad_request');
      }
    },
  );

  test('keeps the query of its redirect URI, and may pick a port on loopback alone', async () => {
    const { step } = await app.authorize(user.device, { redirect_uri: `${CALLBACK}?tenant=a%20b` });
    expect(step.location).toContain(`${CALLBACK}?tenant=a%20b&code=`);
    for (const redirect_uri of ['http://127.0.0.1:5123/cb', 'http://localhost:9/cb', 'com.example.app:/cb'])
      await native.check(await native.tokens(user.device, { redirect_uri })).expect(200);
    for (const redirect_uri of [
      'http://127.0.0.1:5123/other',
      'http://127.0.0.1:1@evil.example/cb',
      'http://localhost:99999/cb',
    ])
      await asVisitor(native.request({ redirect_uri }).request).expect(400);
  });

  test.for([
    ['unsupported_response_type', { response_type: 'token' }],
    ['invalid_request', { response_type: undefined }],
    ['invalid_request', { response_mode: 'fragment' }],
    ['invalid_request', { code_challenge_method: 'plain' }],
    ['invalid_request', { code_challenge_method: undefined }],
    ['invalid_request', { prompt: 'none login' }],
    ['invalid_request', { max_age: 'soon' }],
    ['invalid_request', { id_token_hint: 'not.a.token' }],
    ['invalid_request', { nonce: 'n'.repeat(3000) }],
    ['request_not_supported', { request: 'e30.e30.' }],
    ['request_uri_not_supported', { request_uri: 'https://app.example.com/request' }],
    ['invalid_scope', { scope: 'openid delete' }],
    ['invalid_target', { resource: 'https://other.example.com' }],
  ])('that is invalid is sent back with %s (%#)', async ([error, fault]) => {
    const { request } = app.request({ state: 's', ...fault });
    for (const reply of [await asVisitor(request), await send(user.device, request)])
      expect(answerOf(reply)).toEqual({ error, error_description: expect.any(String), state: 's', iss: system.url });
  });

  test('needs PKCE of a public app alone', async () => {
    const refused = await native.authorize(user.device, { redirect_uri: 'com.example.app:/cb', ...NO_PKCE });
    expect(refused.answer.error).toBe('invalid_request');
    const { redeem } = await app.authorize(user.device, NO_PKCE);
    // A verifier where no challenge was sent means that somebody stripped the challenge.
    await redeem().expect(400, 'invalid_grant');
    await redeem({ code_verifier: undefined, redirect_uri: undefined }).expect(400, 'invalid_grant');
    await redeem({ code_verifier: undefined }).expect(200);
  });

  test('of a visitor leads to sign-in, or back with prompt=none', async () => {
    const { json } = await asVisitor(app.request({ login_hint: 'zoe' }).request).expect(200);
    expect(json).toMatchObject({ step: 'sign_in', app: { name: 'Reports', registered: true }, login_hint: 'zoe' });
    expect(answerOf(await send(user.device, json.request))).toHaveProperty('code');
    expect(answerOf(await asVisitor(app.request({ prompt: 'none' }).request)).error).toBe('login_required');
  });

  test('cannot be answered with an API key', async () => {
    await send(await system.script(user), app.request().request).expect(403, 'session_required');
  });

  test.for([{ prompt: 'login' }, { max_age: '0' }])(
    'with %o needs a new sign-in, which keeps the session’s grants',
    async (fields) => {
      const { device, email, password } = await system.user();
      const earlier = await app.tokens(device, { max_age: '600' });
      const { step } = await app.authorize(device, fields);
      await device.refresh().expect(200);
      expect((await send(device, step.request)).json.step).toBe('sign_in');
      await device.post('/api/signin', { email, password, keep_session: true }).expect(200);
      expect(answerOf(await send(device, step.request))).toHaveProperty('code');
      await app.check(earlier).expect(200);
      expect((await app.authorize(device, { max_age: '0', prompt: 'none' })).answer.error).toBe('login_required');
    },
  );

  test('with an id_token_hint gets a code for that user alone', async () => {
    const { id_token: id_token_hint } = await app.tokens(user.device);
    expect((await app.authorize(user.device, { id_token_hint, prompt: 'none' })).answer).toHaveProperty('code');
    expect((await other.authorize(user.device, { id_token_hint })).answer.error).toBe('invalid_request');
    const somebody = await system.user();
    expect((await app.authorize(somebody.device, { id_token_hint, prompt: 'none' })).answer.error).toBe(
      'login_required',
    );
    const { step } = await app.authorize(somebody.device, { id_token_hint }, 'allow');
    expect(step).toMatchObject({ step: 'sign_in', other_account: true });
    expect(answerOf(await send(await system.browser(somebody), step.request, { decision: 'allow' })).error).toBe(
      'login_required',
    );
  });
});

describe('consent', () => {
  const stepOf = async (device, fields) => (await asking.authorize(device, fields)).step.step;

  test('is asked once, and again for anything more', async () => {
    const { device } = await system.user();
    const fields = { scope: 'openid read', resource: RESOURCE };
    expect((await asking.authorize(device, fields)).step).toMatchObject({
      step: 'consent',
      scopes: ['openid', 'read'],
      resource: RESOURCE,
      lasting: false,
    });
    expect((await asking.authorize(device, fields, 'deny')).answer.error).toBe('access_denied');
    expect((await asking.authorize(device, { ...fields, prompt: 'none' })).answer.error).toBe('consent_required');
    await asking.tokens(device, fields);
    for (const same of [{}, { scope: 'openid' }]) expect(await stepOf(device, { ...fields, ...same })).toBe('redirect');
    // Without `openid` the grant would outlive the session, and the user has not consented to that.
    for (const more of [{ scope: 'openid write' }, { scope: 'read' }, { resource: undefined }, { prompt: 'consent' }])
      expect(await stepOf(device, { ...fields, ...more })).toBe('consent');
  });

  test('is forgotten at a disconnect and at a reset', async () => {
    const account = await system.user();
    await asking.tokens(account.device);
    await account.device.delete(`/api/me/apps/${asking.id}`).expect(200);
    expect(await stepOf(account.device)).toBe('consent');
    await asking.tokens(account.device);
    const password = await system.resetPassword(account.email);
    expect(await stepOf(await system.browser({ ...account, password }))).toBe('consent');
  });

  test('is asked each time for an app that any program could impersonate', async () => {
    const fields = { redirect_uri: 'http://127.0.0.1/cb' };
    await native.tokens(user.device, fields);
    expect((await native.authorize(user.device, fields)).step.step).toBe('consent');
  });

  test('that was given on a page which showed another user does not count', async () => {
    const { json } = await send((await system.user()).device, asking.request().request, {
      decision: 'allow',
      user_id: user.id,
    });
    expect(json.step).toBe('consent');
  });
});

describe('a code', () => {
  test('needs its app, verifier and redirect URI, and a wrong attempt does not use it up', async () => {
    const { redeem } = await app.authorize(user.device);
    const faults = [
      { code_verifier: 'x'.repeat(43) },
      { code_verifier: undefined },
      { redirect_uri: `${CALLBACK}?tenant=a%20b` },
      { code: 'made-up' },
    ];
    for (const fault of faults) await redeem(fault).expect(400, 'invalid_grant');
    await redeem({}, other).expect(400, 'invalid_grant');
    await redeem({ client_secret: other.secret }).expect(401, 'invalid_client');
    const tokens = (await redeem().expect(200)).json;
    for (const fault of faults) await redeem(fault).expect(400, 'invalid_grant');
    await app.check(tokens).expect(200);
  });

  test('that is redeemed many times at once gives tokens once, and they end', async () => {
    const { device } = await system.user();
    const { redeem } = await app.authorize(device);
    const replies = await Promise.all(Array.from({ length: 6 }, () => redeem()));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 400, 400, 400, 400, 400]);
    await app.expectEnded(replies.find(({ status }) => status === 200).json);
    const types = (await device.get('/api/me/events')).json.map(({ type }) => type);
    expect(types.filter((type) => type.startsWith('app_')).sort()).toEqual(['app_authorized', 'app_code_reused']);
  });

  test('does not let the token endpoint pick an audience or a scope', async () => {
    const { redeem } = await app.authorize(user.device, { scope: 'read' });
    await redeem({ resource: RESOURCE }).expect(400, 'invalid_target');
    const tokens = (await redeem({ scope: 'read write', audience: RESOURCE }).expect(200)).json;
    expect(decodeJwt(tokens.access_token)).toMatchObject({ aud: app.id, scope: 'read' });
    await app.refresh(tokens, { resource: RESOURCE }).expect(400, 'invalid_target');
    await app.refresh(tokens, { scope: 'read write' }).expect(400, 'invalid_scope');
    await app.refresh(tokens).expect(200);
  });
});

describe('the token endpoint', () => {
  test('takes a secret in the header or the form, and not in both', async () => {
    const { refresh_token } = await app.tokens(user.device);
    const withHeader = (credentials, fields) =>
      system.device().post('/api/oauth/token', formOf({ grant_type: 'refresh_token', refresh_token, ...fields }), {
        authorization: `Basic ${btoa(credentials)}`,
      });
    await withHeader(`${app.id.replaceAll('-', '%2D')}:${app.secret}`).expect(200);
    await withHeader(`${app.id}:${app.secret}`, { client_secret: app.secret }).expect(400, 'invalid_request');
    await withHeader(`${app.id}:${app.secret}`, { client_id: other.id }).expect(400, 'invalid_request');
    for (const bad of [`${app.id}:wrong`, `${app.id}:`, '%']) {
      const { headers } = await withHeader(bad).expect(401, 'invalid_client');
      expect(headers.get('WWW-Authenticate')).toMatch(/^Basic/);
    }
    await new OAuthApp(system, native.id, 'any')
      .post('token', { grant_type: 'refresh_token' })
      .expect(401, 'invalid_client');
  });

  test('refuses a grant type that the app was not given', async () => {
    for (const grant_type of ['password', 'client_credentials', 'constructor'])
      await app.post('token', { grant_type }).expect(400, 'unsupported_grant_type');
    await app.post('device_authorization').expect(400, 'unauthorized_client');
    await app
      .post('token', { grant_type: 'urn:ietf:params:oauth:grant-type:device_code', device_code: 'x' })
      .expect(400, 'unauthorized_client');
    const tool = await registerApp(system, { redirect_uris: [], device: true });
    await tool.post('token', { grant_type: 'authorization_code', code: 'x' }).expect(400, 'unauthorized_client');
  });

  test('answers a page on any origin, and never with credentials', async () => {
    const from = system.device({ origin: 'https://spa.example.org' });
    for (const { headers } of [
      await from.call('OPTIONS', '/api/oauth/token').expect(204),
      await app.post('token', {}, from).expect(400, 'invalid_request'),
    ]) {
      expect(headers.get('Access-Control-Allow-Origin')).toBe('*');
      expect(headers.has('Access-Control-Allow-Credentials')).toBe(false);
    }
  });
});

test('an app’s logout skips the confirmation only with a hint of this session and a registered URI', async () => {
  const account = await system.user();
  const good = {
    id_token_hint: (await app.tokens(account.device)).id_token,
    post_logout_redirect_uri: 'https://app.example.com/bye',
    state: 'a b',
  };
  const judge = async (changes, browser = account.device) => {
    const request = String(formOf({ ...good, ...changes }));
    const { ask, redirect } = (await browser.get(`/api/logout_requests?${formOf({ request })}`).expect(200)).json;
    return [ask, redirect];
  };
  const back = 'https://app.example.com/bye?state=a+b';
  expect(await judge()).toEqual([false, back]);
  expect(await judge({}, system.device())).toEqual([false, back]);
  expect(await judge({}, await system.browser(account))).toEqual([true, back]);
  const faults = [
    { id_token_hint: undefined, client_id: app.id },
    { id_token_hint: `${good.id_token_hint.slice(0, -6)}AAAAAA` },
    { client_id: other.id },
    { post_logout_redirect_uri: CALLBACK },
  ];
  for (const fault of faults) expect(await judge(fault)).toEqual([true, null]);
});

test('without APP_SIGNING_KEYS only OAuth is unavailable, and nothing is spent', async () => {
  const { redeem } = await app.authorize(user.device);
  await system.restart({ APP_SIGNING_KEYS: undefined });
  await redeem().expect(503, 'temporarily_unavailable');
  await system.device().get('/.well-known/openid-configuration').expect(503);
  await asVisitor(app.request().request).expect(503);
  await (await system.browser(user)).get('/api/me').expect(200);
  await system.restart();
  await redeem().expect(200);
});
