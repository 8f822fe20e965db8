import { describe, expect, test } from 'vitest';
import { claimsOf, expectSignedIn, expectSignedOut, newPassword, sleep, twice, useSystem } from '../src/index.ts';

// Lifetimes are a few seconds here, and the suites wait concurrently.
const list = async (device) => (await device.get('/api/me/sessions').expect(200)).json;

describe.concurrent('short access tokens and links', () => {
  const system = useSystem({ settings: { ACCESS_TTL_SECONDS: 1, RESET_TTL_SECONDS: 1, CONFIRM_TTL_SECONDS: 1 } });

  test.each(['browser', 'app'])(
    'an expired access token of a %s gives no access, but can still sign out',
    async (kind) => {
      const device = await system[kind](await system.account());
      await sleep(1100);
      await device.get('/api/me').expect(401);
      await device.copy().refresh().expect(200);
      await device.copy().delete('/api/signin').expect(200);
      await expectSignedOut(device);
    },
  );

  test('a browser that has dropped its access cookie can still sign out', async () => {
    const { device } = await system.user();
    const kept = device.copy();
    delete device.cookies.jwt_access;
    await device.delete('/api/signin').expect(200);
    await expectSignedOut(kept);
  });

  test('links expire', async () => {
    const { email, password } = await system.account({ confirmed_at: null });
    await system.device().post('/api/confirmations', { email }).expect(200);
    const confirmation = `/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`;
    const reset = `/api/password_resets/${await system.resetToken(email)}`;
    await sleep(1100);
    for (const path of [confirmation, reset]) await system.device().get(path).expect(401, 'invalid_link');
    await system.device().patch(confirmation, { password }).expect(401, 'invalid_link');
    await system.device().patch(reset, twice(newPassword())).expect(401, 'invalid_link');
  });
});

describe.concurrent('a short session', () => {
  const system = useSystem({ settings: { SESSION_TTL_SECONDS: 4 } });

  test('ends however often it is refreshed, access token and all, unless it is remembered or an app’s', async () => {
    const account = await system.account();
    const lasting = [await system.browser(account, { remember_me: true }), await system.app(account)];
    const brief = await system.browser(account);
    const end = Date.now() + 4000;
    await sleep(1000);
    await brief.refresh().expect(200);
    // A service that checks only the signature must not be let in past the session's end.
    expect(claimsOf(brief).exp * 1000).toBeLessThanOrEqual(end + 1000);
    await sleep(end - Date.now() + 50);
    await expectSignedOut(brief);
    await expectSignedIn(...lasting);
    expect(await list(lasting[0])).toHaveLength(2);
  });
});

describe.concurrent('a short remembered session', () => {
  const system = useSystem({ settings: { REMEMBER_TTL_SECONDS: 2 } });

  test('ends too', async () => {
    const account = await system.account();
    const devices = [await system.browser(account, { remember_me: true }), await system.app(account)];
    await sleep(2100);
    await expectSignedOut(...devices);
  });
});

describe.concurrent('a short idle time', () => {
  const system = useSystem({ settings: { IDLE_TTL_SECONDS: 4 } });

  test('ends a session that is not refreshed, and keeps one that is', async () => {
    const account = await system.account();
    const [idle, busy] = [await system.app(account), await system.app(account)];
    for (let second = 0; second < 4; second++) {
      await sleep(1050);
      await busy.refresh().expect(200);
    }
    await expectSignedOut(idle);
    expect(await list(busy)).toHaveLength(1);
  });
});
