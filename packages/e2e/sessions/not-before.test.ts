import { beforeAll, describe, expect, test } from 'vitest';
import { expectSignedIn, expectSignedOut, newPassword, openLive, sleep, twice, useSystem } from '../src/index.ts';

const system = useSystem();

async function userWithEverything() {
  const user = await system.signUp();
  const [app, script] = [await system.app(user), await system.script(user)];
  const confirmation = `/api/confirmations/${await system.mail.takeLink(user.email, 'confirmations')}`;
  return { ...user, app, script, confirmation, reset: `/api/password_resets/${await system.resetToken(user.email)}` };
}

describe('SESSIONS_NOT_BEFORE', () => {
  let older, away, newer;

  beforeAll(async () => {
    older = await userWithEverything();
    away = [await userWithEverything(), await userWithEverything()];
    await sleep(5);
    const cutOff = new Date().toISOString();
    await sleep(5);
    await older.app.refresh().expect(200);
    newer = await userWithEverything();
    await system.restart({ SESSIONS_NOT_BEFORE: cutOff });
  });

  test('ends older sessions, even refreshed ones, and older API keys', async () => {
    await expectSignedOut(older.device, older.app, older.script);
    expect((await openLive(older.device)).status).toBe(401);
  });

  test('ends older links', async () => {
    for (const path of [older.reset, older.confirmation]) {
      await system.device().get(path).expect(401);
      await system
        .device()
        .patch(path, { ...twice(newPassword()), password: older.password })
        .expect(401);
    }
  });

  test('leaves what is newer alone', async () => {
    await expectSignedIn(newer.device, newer.app, newer.script);
    for (const path of [newer.reset, newer.confirmation]) await system.device().get(path).expect(200);
  });

  test('lets everybody sign in again, and lists nothing that it ended', async () => {
    const device = await system.browser(older);
    expect((await device.get('/api/me/sessions')).json).toHaveLength(1);
    expect((await device.get('/api/me/keys')).json).toEqual([]);
  });

  test.for([
    ['into the future', '2999-01-01T00:00:00Z'],
    ['further back', '2001-01-01T00:00:00Z'],
  ])('revives nothing when it is moved %s, even for a user who was away meanwhile', async ([, time]) => {
    await system.restart({ SESSIONS_NOT_BEFORE: time });
    for (const user of [older, away.pop()]) {
      await expectSignedOut(user.device, user.app, user.script);
      for (const path of [user.reset, user.confirmation]) await system.device().get(path).expect(401);
    }
    await expectSignedIn(newer.device, newer.app, newer.script);
    await system.device().get(newer.reset).expect(200);
  });

  test('revives no session or key that it has refused when it is removed', async () => {
    await system.restart();
    await expectSignedOut(older.device, older.app, older.script);
  });

  test('remembers a future time that passed while there were no requests', async () => {
    const time = Date.now() + 3000;
    await system.restart({ SESSIONS_NOT_BEFORE: new Date(time).toISOString() });
    await system.device().get('/api/health').expect(200);
    await sleep(Math.max(time - Date.now(), 0) + 20);
    await system.restart({ SESSIONS_NOT_BEFORE: '2999-01-01T00:00:00Z' });
    await expectSignedOut(newer.device, newer.app, newer.script);
  });
});
