import { describe, expect, test } from 'vitest';
import { expectSignedIn, expectSignedOut, sleep, tally, times, until, useSystem } from '../src/index.ts';

const refreshTokenOf = (device) => device.refreshToken ?? device.cookies.jwt_refresh;

describe.concurrent('refresh', () => {
  const system = useSystem();

  test('replaces the refresh token, keeps the CSRF token, and leaves the old access token valid', async () => {
    const { device } = await system.user();
    const before = device.copy();
    expect((await device.refresh().expect(200)).json).toEqual({ csrf: before.csrf });
    expect(refreshTokenOf(device)).not.toBe(refreshTokenOf(before));
    await expectSignedIn(device, before);
  });

  test('needs the CSRF token of its own session, and clears no cookie when it fails', async () => {
    const user = await system.user();
    for (const csrf of [undefined, '', 'wrong', (await system.browser(user)).csrf]) {
      const reply = await user.device.post('/api/refresh', undefined, { 'x-csrf-token': csrf }).expect(401);
      expect(reply.headers.getSetCookie()).toEqual([]);
    }
    await user.device.refresh().expect(200);
  });

  test('gives a page its lost CSRF token back without rotating anything', async () => {
    const { device } = await system.user();
    const reply = await device.get('/api/csrf', { 'x-csrf-token': undefined }).expect(200);
    expect(reply.json).toEqual({ csrf: device.csrf });
    expect(reply.headers.getSetCookie()).toEqual([]);
    await device.copy().delete('/api/signin').expect(200);
    await device.get('/api/csrf').expect(401);
    await system.device().get('/api/csrf').expect(401);
  });

  test('gives tabs that race the same new token', async () => {
    const { device } = await system.user();
    const tabs = times(8, () => device.copy());
    expect(await tally(tabs.map((tab) => tab.refresh()))).toEqual({ 200: 8 });
    expect(new Set(tabs.map(refreshTokenOf)).size).toBe(1);
    await expectSignedIn(...tabs);
  });

  test('gives the current token for one that is several refreshes old, within the grace period', async () => {
    const app = await system.app(await system.account());
    const slow = app.copy();
    for (let round = 0; round < 3; round++) {
      await app.refresh().expect(200);
      await expectSignedIn(app);
    }
    await slow.refresh().expect(200);
    expect(slow.refreshToken).toBe(app.refreshToken);
  });

  test('refuses a token that was never issued, and ends nothing for it', async () => {
    const app = await system.app(await system.account());
    const real = app.refreshToken;
    const altered = times(
      real.length - 1,
      (at) => real.slice(0, at) + (real[at] === '1' ? '2' : '1') + real.slice(at + 1),
    );
    for (const token of [...altered, real.slice(0, -4), `${real}AAAA`, '', 'null', app.bearer]) {
      await system.device().post('/api/tokens/refresh', { refresh_token: token }).expect(401);
    }
    await app.refresh().expect(200);
  });
});

describe.concurrent('after the grace period', () => {
  const system = useSystem({ settings: { REFRESH_GRACE_SECONDS: 1 } });
  const outlastGrace = () => sleep(1100);

  test.each(['browser', 'app'])(
    'a replaced token of a %s is theft: the session ends, and it is audited',
    async (kind) => {
      const user = await system.user();
      const owner = await system[kind](user);
      const thief = owner.copy();
      await owner.refresh().expect(200);
      await expectSignedIn(owner);
      await outlastGrace();
      await thief.refresh().expect(401);
      await expectSignedOut(owner, thief);
      const types = async () => (await user.device.get('/api/me/events').expect(200)).json.map(({ type }) => type);
      await until('the audit event', async () => (await types()).includes('refresh_token_reused'));
    },
  );

  test('a client whose reply was lost still gets the current token', async () => {
    const app = await system.app(await system.account());
    const lost = app.copy();
    await lost.refresh().expect(200);
    await expectSignedIn(app);
    await outlastGrace();
    await system.evict((await app.get('/api/me')).json.id);
    await app.refresh().expect(200);
    expect(app.refreshToken).toBe(lost.refreshToken);
    await expectSignedIn(app);
  });

  test('the first use of a replacement is remembered when the object leaves memory', async () => {
    const { id, device } = await system.user();
    const thief = device.copy();
    await device.refresh().expect(200);
    await device.get('/api/verify').expect(200);
    await outlastGrace();
    await system.evict(id);
    await thief.refresh().expect(401);
    await expectSignedOut(device);
  });

  test('a token whose replacement was itself refreshed is theft, though no access token was used', async () => {
    const app = await system.app(await system.account());
    const thief = app.copy();
    await app.refresh().expect(200);
    await app.refresh().expect(200);
    await outlastGrace();
    await thief.refresh().expect(401);
    await expectSignedOut(app);
  });

  test('a later refresh starts no new grace period for an older token', async () => {
    const app = await system.app(await system.account());
    const thief = app.copy();
    await app.refresh().expect(200);
    await outlastGrace();
    await app.refresh().expect(200);
    await thief.refresh().expect(401);
    await expectSignedOut(app);
  });

  test('a stolen cookie gets no CSRF token, and cannot get around theft detection that way', async () => {
    const { device } = await system.user();
    const thief = device.copy();
    await device.refresh().expect(200);
    await expectSignedIn(device);
    await outlastGrace();
    await thief.get('/api/csrf').expect(401);
  });
});
