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
  let older, newer;

  beforeAll(async () => {
    older = await userWithEverything();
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
});
