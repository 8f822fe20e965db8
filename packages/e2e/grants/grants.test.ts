import { decodeJwt } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { change } from '../src/scenarios/statements.ts';
import {
  editStored,
  newPassword,
  OAuthApp,
  registerApp,
  RESOURCE,
  sleep,
  times,
  twice,
  useSystem,
} from '../src/index.ts';

const system = useSystem();
let app, other, spa, service;

beforeAll(async () => {
  app = await registerApp(system, { device: true });
  other = await registerApp(system, { resources: ['https://other.example.com'] });
  spa = await registerApp(system, { confidential: false });
  service = await registerApp(system, { redirect_uris: [], resources: [`${RESOURCE}/`] });
});

const renew = async (tokens, fields, by = app) => (await by.refresh(tokens, fields).expect(200)).json;

/** As if the user's refresh tokens had been replaced longer ago than the grace period. */
const outlastGrace = ({ id }) =>
  editStored(system, 'UserObject', id, (grant, key) => {
    if (key.startsWith('grant.')) grant.replacedAt = grant.replacedAt.map((at) => at - 30_000);
  });

describe.concurrent('a refresh', () => {
  test('replaces the refresh token, and keeps the claims about the sign-in', async () => {
    const first = await app.tokens((await system.user()).device, { nonce: 'once' });
    const second = await renew(first);
    expect(second.refresh_token).not.toBe(first.refresh_token);
    const { sub, sid, aud, auth_time, amr } = decodeJwt(first.id_token);
    expect(decodeJwt(second.id_token)).toMatchObject({ sub, sid, aud, auth_time, amr });
    expect(decodeJwt(second.id_token)).not.toHaveProperty('nonce');
    for (const tokens of [first, second]) await app.check(tokens).expect(200);
  });

  test('that several processes make at once gives them all one new token', async () => {
    const first = await spa.tokens((await system.user()).device);
    const renewed = await Promise.all(times(6, () => renew(first, {}, spa)));
    expect(new Set(renewed.map(({ refresh_token }) => refresh_token)).size).toBe(1);
    await spa.check(renewed[0]).expect(200);
    const third = await renew(renewed[0], {}, spa);
    expect((await renew(first, {}, spa)).refresh_token).toBe(third.refresh_token);
  });

  test('whose reply was lost can be made again after the grace period', async () => {
    const user = await system.user();
    const first = await app.tokens(user.device);
    const lost = await renew(first);
    await outlastGrace(user);
    expect((await renew(first)).refresh_token).toBe(lost.refresh_token);
  });

  test.for([
    ['checked', async (tokens) => (await spa.check(tokens).expect(200), tokens)],
    ['refreshed', (tokens) => renew(tokens, {}, spa)],
  ])('with a replaced token is theft once its successor was %s, and ends that grant alone', async ([, use]) => {
    const user = await system.user();
    const [stolen, sibling] = [await spa.tokens(user.device), await spa.tokens(user.device)];
    const owners = await use(await renew(stolen, {}, spa));
    await outlastGrace(user);
    await spa.refresh(stolen).expect(400, 'invalid_grant');
    await spa.expectEnded(owners);
    await spa.check(sibling).expect(200);
    const { json: events } = await user.device.get('/api/me/events').expect(200);
    expect(events[0]).toMatchObject({ type: 'refresh_token_reused', details: { client_id: spa.id } });
  });

  test('that does not authenticate its app gets nothing and ends nothing', async () => {
    const user = await system.user();
    const old = await app.tokens(user.device);
    const present = await renew(await renew(old));
    await outlastGrace(user);
    const posers = [new OAuthApp(system, app.id), new OAuthApp(system, app.id, other.secret), new OAuthApp(system, '')];
    for (const tokens of [old, present]) {
      for (const poser of posers) {
        await poser.refresh(tokens).expect(401, 'invalid_client');
        await poser.post('revoke', { token: tokens.refresh_token }).expect(401, 'invalid_client');
      }
      for (const stranger of [other, spa]) await stranger.refresh(tokens).expect(400, 'invalid_grant');
    }
    await renew(present);
  });

  test('takes no other kind of token', async () => {
    const user = await system.user();
    const { access_token, id_token, refresh_token: real } = await app.tokens(user.device);
    const { answer } = await app.authorize(user.device);
    for (const refresh_token of [
      access_token,
      id_token,
      answer.code,
      (await system.app(user)).refreshToken,
      `${real}A`,
    ])
      await app.refresh({ refresh_token }).expect(400, 'invalid_grant');
  });

  test('can narrow the scopes of one token, and the next has them all again', async () => {
    const whole = await app.tokens((await system.user()).device, { scope: 'openid email read write' });
    const narrow = await renew(whole, { scope: 'read' });
    expect(narrow).not.toHaveProperty('id_token');
    expect((await app.check(narrow).expect(200)).json).toEqual({
      id: expect.any(String),
      client_id: app.id,
      audience: app.id,
      scopes: ['read'],
    });
    expect((await renew(narrow)).scope).toBe('openid email read write');
  });

  test('that races a revocation leaves no token that works', async () => {
    const { device } = await system.user();
    for (let round = 0; round < 6; round++) {
      const tokens = await app.tokens(device);
      const refreshes = () => times(round % 3, () => app.refresh(tokens));
      const [before, revoked, after] = [refreshes(), app.post('revoke', { token: tokens.refresh_token }), refreshes()];
      await revoked.expect(200);
      const renewed = (await Promise.all([...before, ...after])).filter(({ status }) => status === 200);
      for (const each of [tokens, ...renewed.map(({ json }) => json)]) await app.expectEnded(each);
    }
  });

  test('gets nothing between the commit of a reset and its reply, and neither does a check or a code', async () => {
    const { id, email, device } = await system.user();
    const offline = { scope: 'openid offline_access' };
    const [tokens, { redeem }] = [await app.tokens(device, offline), await app.authorize(device, offline)];
    const path = `/api/password_resets/${await system.resetToken(email)}`;
    const trap = system.proxy.trap('hold_reply', change(id));
    const reset = system.device().patch(path, twice(newPassword()));
    await trap.reached;
    const during = Promise.all([app.refresh(tokens), redeem(), app.check(tokens), app.userinfo(tokens)]);
    await Promise.race([during, sleep(400)]);
    await trap.release();
    await reset.expect(200);
    expect((await during).map(({ status }) => status)).toEqual([400, 400, 401, 401]);
  });
});

describe.concurrent('introspection', () => {
  test('describes a token to its own app, and to the service that is its audience', async () => {
    const user = await system.user();
    const tokens = await app.tokens(user.device, { scope: 'read email', resource: RESOURCE });
    const facts = {
      active: true,
      iss: system.url,
      client_id: app.id,
      scope: 'read email',
      sub: user.id,
      email: user.email,
      email_verified: true,
    };
    const { iat, exp } = decodeJwt(tokens.access_token);
    for (const asker of [app, service])
      expect(await asker.introspect(tokens.access_token)).toEqual({
        ...facts,
        token_type: 'Bearer',
        aud: RESOURCE,
        iat,
        exp,
      });
    expect(await app.introspect(tokens.refresh_token)).toEqual({
      ...facts,
      token_type: 'refresh_token',
      exp: expect.any(Number),
    });
  });

  test('reveals nothing about any other token', async () => {
    const user = await system.user();
    const [forService, forApp] = [await app.tokens(user.device, { resource: RESOURCE }), await app.tokens(user.device)];
    await renew(forApp);
    const unseen = [
      [other, forService.access_token],
      [service, forService.refresh_token],
      [service, forApp.access_token],
      ...[forApp.id_token, forApp.refresh_token, user.device.accessToken, 'made-up'].map((token) => [app, token]),
    ];
    for (const [asker, token] of unseen) expect(await asker.introspect(token)).toEqual({ active: false });
  });

  test('requires a client secret', async () => {
    const { access_token: token } = await spa.tokens((await system.user()).device, { resource: RESOURCE });
    for (const asker of [spa, new OAuthApp(system, service.id), new OAuthApp(system, '')])
      await asker.post('introspect', { token }).expect(401, 'invalid_client');
    await service.post('introspect').expect(400, 'invalid_request');
  });
});

test('a user holds 100 grants of an app and 300 in all, and an app over its limit evicts only its own', async () => {
  const { device } = await system.user();
  const fill = async (greedy, count) => {
    const all = [];
    while (all.length < count) all.push(await greedy.tokens(device, { scope: 'read' }));
    return all;
  };
  const modest = await registerApp(system);
  const [kept] = await fill(modest, 1);
  const [oldest, second, third] = await fill(app, 100);
  await app.check(oldest).expect(200);
  await fill(app, 1);
  await app.expectEnded(second);

  const [others, spas] = await Promise.all([fill(other, 99), fill(spa, 99)]);
  await fill(modest, 2);
  await app.expectEnded(third);
  for (const [holder, tokens] of [
    [modest, kept],
    [app, oldest],
    [other, others[0]],
    [spa, spas[0]],
  ])
    await holder.check(tokens).expect(200);
  await device.get('/api/me').expect(200);
});

describe('without Postgres', () => {
  /** Uses a grant in every way that does not revoke it. */
  async function use(tokens) {
    await app.check(tokens).expect(200);
    await app.userinfo(tokens).expect(200);
    expect(await app.introspect(tokens.access_token)).toMatchObject({ active: true });
    return renew(tokens);
  }

  test('checks and refreshes run no SQL, also from objects that have to wake', async () => {
    const { device } = await system.user();
    const tokens = await app.tokens(device);
    // Reading the log empties the outbox, whose inserts would be counted.
    await device.get('/api/me/events').expect(200);
    await system.restart();
    const before = system.proxy.statements.length;
    await use(await use(tokens));
    expect(system.proxy.statements.slice(before)).toEqual([]);
  });

  test('apps sign in, refresh and lose their access, and it is audited afterwards', async ({ onTestFinished }) => {
    const [user, unused] = [await system.user(), await registerApp(system)];
    const earlier = await app.tokens(user.device);
    const end = system.proxy.outage();
    onTestFinished(end);
    await system.restart();
    const renewed = await use(earlier);
    await use(await app.deviceTokens(user.device));
    await unused.check(await unused.tokens(user.device)).expect(200);
    await app.post('revoke', { token: renewed.refresh_token }).expect(200);
    await app.expectEnded(renewed);
    // An unknown id may belong to an app that so far exists only in Postgres, so the answer is a 503.
    await new OAuthApp(system, crypto.randomUUID(), 'any').refresh(earlier).expect(503, 'temporarily_unavailable');
    end();
    await expect
      .poll(() => system.sql(`select from events where user_id = $1 and type = 'app_revoked'`, user.id))
      .toHaveLength(1);
  });
});
