import { createLocalJWKSet, decodeJwt, jwtVerify } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  claimsOf,
  editStored,
  editTables,
  expectSoon,
  linkToken,
  newEmail,
  newPassword,
  RESOURCE,
  sleep,
  storedRows,
  twice,
  until,
  useSystem,
} from '../src/index.ts';
import { loggedOutSessions, useLogoutReceiver } from '../src/scenarios/logout-receiver.ts';

const system = useSystem();
const registerApp = useLogoutReceiver(system);

const OFFLINE = { scope: 'openid offline_access' };
const KINDS = {
  bound: (app, browser) => app.tokens(browser),
  offline: (app, browser) => app.tokens(browser, OFFLINE),
  api: (app, browser) => app.tokens(browser, { scope: 'read' }),
  device: (app, browser) => app.deviceTokens(browser),
};

/** An app for each kind of grant, so that a logout tells which grant it was sent for. */
const apps = {};
beforeAll(async () => {
  for (const kind of Object.keys(KINDS)) apps[kind] = await registerApp({ device: true });
});

/** A grant of each kind, and codes that are not redeemed yet, all made in one browser. */
async function connect(browser) {
  const grants = {};
  for (const [kind, make] of Object.entries(KINDS)) grants[kind] = await make(apps[kind], browser);
  const device = await apps.device.startDeviceFlow();
  await device.answer(browser, 'allow').expect(200);
  const codes = [await apps.bound.authorize(browser), await apps.offline.authorize(browser, OFFLINE)];
  return {
    browser,
    sid: claimsOf(browser).sid,
    grants,
    codes: { codes: codes.map(({ redeem }) => redeem), device_code: [device.poll] },
  };
}

async function connectedTwice(user) {
  user ??= await system.user();
  return { ...user, here: await connect(user.device), there: await connect(await system.browser(user)) };
}

/**
 * Whether each endpoint accepts the grant's tokens. The refresh comes last, so that it cannot affect the other
 * results.
 */
async function standingOf(app, tokens) {
  return {
    verify: (await app.check(tokens)).status,
    userinfo: (await app.userinfo(tokens)).status !== 401,
    introspection: [await app.introspect(tokens.access_token), await app.introspect(tokens.refresh_token)],
    refresh: (await app.refresh(tokens)).json.error ?? 'ok',
  };
}

const active = expect.objectContaining({ active: true });
const LIVE = { verify: 200, userinfo: true, introspection: [active, active], refresh: 'ok' };
const ENDED = {
  verify: 401,
  userinfo: false,
  introspection: [{ active: false }, { active: false }],
  refresh: 'invalid_grant',
};

const ALL = ['bound', 'offline', 'api', 'device', 'codes', 'device_code'];

/** `ended` names what has been revoked in each of the two browsers. Everything else must work, and cause no logout. */
async function expectEnded(user, ended) {
  for (const place of ['here', 'there']) {
    const { grants, codes } = user[place];
    for (const [kind, tokens] of Object.entries(grants))
      expect(await standingOf(apps[kind], tokens), `${kind} ${place}`).toEqual(
        ended[place].includes(kind) ? ENDED : LIVE,
      );
    for (const [kind, redemptions] of Object.entries(codes))
      for (const redeem of redemptions)
        await (ended[place].includes(kind) ? redeem().expect(400, 'invalid_grant') : redeem().expect(200));
  }
  for (const kind of ['bound', 'offline', 'device']) {
    const sids = ['here', 'there'].filter((place) => ended[place].includes(kind)).map((place) => user[place].sid);
    await expectSoon(() => loggedOutSessions(apps[kind], user), new Set(sids));
  }
  expect(apps.api.received).toEqual([]);
}

describe.concurrent('an app’s access', () => {
  test.for([
    // A device that was told “connected” stays so, unless its session may have been a thief's.
    ['signing out', ({ device }) => device.delete('/api/signin'), []],
    ['another browser', ({ here, there }) => there.browser.delete(`/api/me/sessions/${here.sid}`), ['device_code']],
  ])('ends with the session that made it, unless it is independent of the session: %s', async ([, end, more]) => {
    const user = await connectedTwice();
    await end(user).expect(200);
    await expectEnded(user, { here: ['bound', 'codes', ...more], there: [] });
  });

  const everything = {
    'signing out everywhere': ({ device }) => device.delete('/api/me/sessions').expect(200),
    'an admin ending the sessions': ({ id }) => system.manage('DELETE', `${id}/sessions`),
    'a reset': ({ email }) => system.resetPassword(email),
    'an admin setting the email address': ({ id }) => system.manage('PATCH', id, { email: newEmail() }),
    'an admin removing the factors': ({ id }) => system.manage('DELETE', `${id}/factors`),
    'an admin deleting the user': ({ id }) => system.manage('DELETE', id),
    'deleting the account': ({ device, password }) =>
      device.delete('/api/me', { current_password: password }).expect(200),
    async 'disabling, though it is taken back'({ id }) {
      for (const disabled of [true, false]) await system.manage('PATCH', id, { disabled });
    },
    async 'undoing an email change'({ device, email, password }) {
      const next = newEmail();
      await device.post('/api/me/email', { email: next, current_password: password }).expect(200);
      await device.patch(`/api/confirmations/${await system.mail.takeLink(next, 'confirmations')}`, {}).expect(200);
      const token = linkToken(await system.mail.take(email, /Undo the change/), 'password_resets');
      await system.device().patch(`/api/password_resets/${token}`, twice(newPassword())).expect(200);
    },
    async 'disconnecting each app'({ device }) {
      for (const { id } of Object.values(apps)) await device.delete(`/api/me/apps/${id}`).expect(200);
    },
  };

  test.for(Object.keys(everything))('ends with every grant and code, and the app is notified: %s', async (name) => {
    const user = await connectedTwice();
    await everything[name](user);
    await expectEnded(user, { here: ALL, there: ALL });
  });

  test('survives a password change only if it belongs to the session that made the change', async () => {
    const user = await connectedTwice();
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await expectEnded(user, { here: ALL.filter((each) => each !== 'bound'), there: ALL });
  });

  test('needs a refresh after a role change, even one that is taken back', async () => {
    const user = await system.user({ role: 'admin' });
    const { grants } = await connect(user.device);
    for (const role of ['user', 'admin', 'manager']) await system.manage('PATCH', user.id, { role });
    const { json: renewed } = await apps.bound.refresh(grants.bound).expect(200);
    expect((await apps.bound.check(renewed).expect(200)).json.role).toBe('manager');
    expect(decodeJwt(renewed.id_token).role).toBe('manager');
    await system.manage('PATCH', user.id, { role: 'admin' });
    for (const [kind, tokens] of Object.entries({ ...grants, bound: renewed }))
      expect(await standingOf(apps[kind], tokens)).toEqual({
        ...ENDED,
        introspection: [{ active: false }, active],
        refresh: 'ok',
      });
    expect(loggedOutSessions(apps.bound, user).size).toBe(0);
  });

  test.for(['access_token', 'refresh_token'])('ends when it revokes its %s, and no other grant does', async (name) => {
    const user = await connectedTwice();
    for (const [kind, tokens] of Object.entries(user.here.grants)) {
      const stranger = kind === 'api' ? apps.bound : apps.api;
      await stranger.post('revoke', { token: user.there.grants[kind][name] }).expect(200);
      for (const token of [tokens[name], tokens[name], 'made-up'])
        await apps[kind].post('revoke', { token }).expect(200);
    }
    await expectEnded(user, { here: Object.keys(KINDS), there: [] });
    await user.device.get('/api/me').expect(200);
  });

  test('is listed for its user, who can disconnect one app and keep the others', async () => {
    const user = await connectedTwice();
    const listed = async () => (await user.device.get('/api/me/apps').expect(200)).json;
    const entry = { client_id: apps.api.id, name: 'Reports', registered: true, scopes: ['read'], resources: [] };
    expect(await listed()).toContainEqual(expect.objectContaining(entry));
    const path = `/api/me/apps/${apps.api.id}`;
    await (await system.user()).device.delete(path).expect(404);
    await (await system.script(user)).delete(path).expect(403, 'session_required');
    await user.device.delete(path).expect(200);
    await user.device.delete(path).expect(404);
    expect((await listed()).map(({ client_id }) => client_id).sort()).toEqual(
      [apps.bound.id, apps.offline.id, apps.device.id].sort(),
    );
    await expectEnded(user, { here: ['api'], there: ['api'] });
  });

  test('cannot be had with a code that is a minute old', async () => {
    const { id, device } = await system.user();
    const [young, old] = [
      await apps.api.authorize(device, { nonce: '30' }),
      await apps.api.authorize(device, { nonce: '60' }),
    ];
    await editStored(system, 'UserObject', id, (code, key) => {
      if (key.startsWith('code.')) code.expiresAt -= code.nonce * 1000;
    });
    await old.redeem().expect(400, 'invalid_grant');
    await young.redeem().expect(200);
  });
});

/** Signs a new user in to `app`, and out of Gatehouse. */
async function comeAndGo(...visited) {
  const user = await system.user();
  const tokens = [];
  for (const app of visited) tokens.push(await app.tokens(user.device));
  await user.device.delete('/api/signin').expect(200);
  return { ...user, tokens };
}

const tries = (app, count) => until(`${count} logouts`, () => app.received.length >= count && app.received);

describe.concurrent('a back-channel logout', () => {
  test('is a signed token that names the sign-in, and is not accepted as any other kind', async () => {
    const app = await registerApp();
    const { id, tokens } = await comeAndGo(app);
    const [{ token, headers }] = await tries(app, 1);
    expect(headers['content-type']).toBe('application/x-www-form-urlencoded');
    const keys = createLocalJWKSet((await system.device().get('/api/oauth/jwks')).json);
    const { payload } = await jwtVerify(token, keys, { typ: 'logout+jwt' });
    expect(payload).toEqual({
      iss: system.url,
      aud: app.id,
      sub: id,
      sid: decodeJwt(tokens[0].id_token).sid,
      jti: expect.any(String),
      iat: expect.any(Number),
      exp: payload.iat + 120,
      events: { 'http://schemas.openid.net/event/backchannel-logout': {} },
    });
    await app.check({ access_token: token }).expect(401);
    const { answer } = await app.authorize((await system.user()).device, { id_token_hint: token });
    expect(answer.error).toBe('invalid_request');
  });

  const failures = {
    'an error': (response) => response.writeHead(500).end(),
    'a cut connection': (response) => response.destroy(),
    'a 429': (response) => response.writeHead(429, { 'Retry-After': '1' }).end(),
    silence: () => undefined,
  };

  test.for(Object.keys(failures))('is tried again within ten seconds of %s', async (name) => {
    const app = await registerApp();
    app.reply = (response) => (app.received.length === 1 ? failures[name](response) : response.end());
    await comeAndGo(app);
    const [first, second] = await tries(app, 2);
    expect(second.at - first.at).toBeLessThan(name === 'silence' ? 15_000 : 10_000);
    expect(second.sid).toBe(first.sid);
    expect(second.jti).not.toBe(first.jti);
  });

  test.for([307, 400, 404])('is not repeated after a %i, and follows no redirect', async (status) => {
    const [app, elsewhere] = [await registerApp(), await registerApp()];
    app.reply = (response) => response.writeHead(status, { Location: elsewhere.uri }).end();
    await comeAndGo(app);
    await until('it to be dropped', () => new RegExp(`logout_dropped[^}]*${app.id}`).test(JSON.stringify(system.log)));
    expect([app.received.length, elsewhere.received.length]).toEqual([1, 0]);
  });

  test('to an app that does not answer delays no sign-out, no other app, and none of its own sign-ins', async () => {
    const [slow, quick] = [await registerApp(), await registerApp()];
    slow.reply = () => undefined;
    // A busy machine may need several rounds. A request that waited for the slow app would be late in all of them.
    await until('a round that ends while its first logout is still under way', async () => {
      const [{ device }, user] = [await system.user(), await comeAndGo(slow, quick)];
      await until('both logouts', () => [slow, quick].every((app) => loggedOutSessions(app, user).size > 0));
      await slow.check(await slow.tokens(device)).expect(200);
      return !slow.received.find(({ sub }) => sub === user.id).response.closed;
    });
    slow.reply = (response) => response.end();
  });

  test.for([
    ['a resource', { resources: [] }, (app, browser) => app.tokens(browser, { resource: RESOURCE })],
    ['the device flow', { device: false }, KINDS.device],
    ['a group', { groups: ['staff'] }, KINDS.offline],
  ])('is sent when an app loses %s, for only the grants that depended on it', async ([, change, make]) => {
    const app = await registerApp({ device: true, groups: ['staff', 'guests'] });
    const [guest, staff] = [await system.user({ groups: '["guests"]' }), await system.user({ groups: '["staff"]' })];
    const [lost, kept] = [await make(app, guest.device), await app.tokens(staff.device)];
    expect((await app.manage('PATCH', change)).status).toBe(200);
    await tries(app, 1);
    await app.refresh(kept).expect(200);
    expect(new Set(app.received.map(({ sid }) => sid))).toEqual(new Set([decodeJwt(lost.id_token).sid]));
    expect((await guest.device.get('/api/me/apps').expect(200)).json).toEqual([]);
  });

  test('reaches a user beyond the first batch of the app’s grant holders, and expired holders are forgotten', async () => {
    const [app, user] = [await registerApp(), await system.user()];
    await app.tokens(user.device);
    const stranger = (index) => `00000000-0000-0000-0000-${String(index).padStart(12, '0')}`;
    const holders = async () =>
      (await storedRows(system, 'AppObject', app.id, 'holders_1')).map(({ userId }) => userId);
    await expectSoon(() => holders().catch(() => []), [user.id]);
    const rows = Array.from({ length: 52 }, (_, index) => `('${stranger(index)}', ${index === 0 ? 1 : 9e12})`);
    await editTables(system, 'AppObject', app.id, `insert into holders_1 values ${rows}`);
    expect((await app.manage('PATCH', { groups: ['staff'] })).status).toBe(200);
    await expectSoon(() => loggedOutSessions(app, user).size, 1);
    await expectSoon(async () => (await holders()).sort()[0], stranger(1));
  });

  test('reaches the app for each of many sessions that end at once', async () => {
    const [app, account] = [await registerApp(), await system.account()];
    for (let count = 0; count < 8; count++) await app.tokens(await system.browser(account));
    await system.manage('DELETE', `${account.id}/sessions`);
    await expectSoon(() => loggedOutSessions(app, account).size, 8);
  });
});

test('a pending logout survives a restart, and needs no Postgres', async ({ onTestFinished }) => {
  const app = await registerApp();
  const user = await system.user();
  await app.tokens(user.device);
  app.reply = (response) => response.writeHead(503).end();
  onTestFinished(system.proxy.outage());
  await user.device.delete('/api/signin').expect(200);
  await tries(app, 1);
  await system.restart();
  app.reply = (response) => response.end();
  await tries(app, app.received.length + 1);
});

test('SESSIONS_NOT_BEFORE ends older grants and codes permanently', async () => {
  const older = await connectedTwice();
  await sleep(5);
  const cutOff = new Date().toISOString();
  const newer = await connectedTwice();
  await apps.offline.refresh(older.here.grants.offline).expect(200);
  await system.restart({ SESSIONS_NOT_BEFORE: cutOff });
  await expectEnded(older, { here: ALL, there: ALL });
  await expectEnded(newer, { here: [], there: [] });
  await system.restart();
  await expectEnded(older, { here: ALL, there: ALL });
});

describe.concurrent('with short lifetimes, a grant', () => {
  const [IDLE, SESSION, REMEMBER] = [5, 7, 9];
  beforeAll(() =>
    system.restart({ IDLE_TTL_SECONDS: IDLE, SESSION_TTL_SECONDS: SESSION, REMEMBER_TTL_SECONDS: REMEMBER }),
  );

  test.for(['bound', 'offline'])('that is not refreshed ends, and the app is notified (%s)', async (kind) => {
    const [app, account] = [apps[kind], await system.account()];
    const browser = await system.browser(account, { remember_me: true });
    const tokens = await KINDS[kind](app, browser);
    const { redeem } = await app.authorize(browser);
    await sleep(IDLE * 1000 + 50);
    expect(await standingOf(app, tokens)).toEqual(ENDED);
    await redeem().expect(400, 'invalid_grant');
    await expectSoon(() => loggedOutSessions(app, account).size, 1);
  });

  test.for([
    ['bound', SESSION],
    ['offline', REMEMBER],
  ])('ends however often it is refreshed, and no sooner (%s)', async ([kind, seconds]) => {
    const [app, account, start] = [apps[kind], await system.account(), Date.now()];
    let tokens = await KINDS[kind](app, await system.browser(account));
    const latestEnd = Date.now() + seconds * 1000;
    for (let reply = { json: tokens }; !reply.json.error; reply = await app.refresh(tokens)) {
      tokens = reply.json;
      expect(decodeJwt(tokens.access_token).exp * 1000).toBeLessThanOrEqual(latestEnd + 1000);
      expect(decodeJwt(tokens.access_token).iat * 1000).toBeLessThanOrEqual(latestEnd + 5000);
      await sleep(500);
    }
    expect(Date.now()).toBeGreaterThanOrEqual(start + seconds * 1000);
    expect(await standingOf(app, tokens)).toEqual(ENDED);
    await expectSoon(() => loggedOutSessions(app, account).size, 1);
  });
});
