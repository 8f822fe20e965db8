import { describe, expect, test } from 'vitest';
import { claimsOf, expectSignedIn, expectSignedOut, sleep, useSystem } from '../src/index.ts';

const MAC =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

const list = async (device) => (await device.get('/api/me/sessions').expect(200)).json;

describe.concurrent('the device list', () => {
  const system = useSystem();

  test('names each device and its place, and marks this one', async () => {
    const user = await system.user();
    const laptop = system.device({ 'user-agent': MAC, 'x-forwarded-for': '203.0.113.9' });
    await laptop.post('/api/signin', user).expect(200);
    const sessions = await list(laptop);
    expect(sessions).toHaveLength(2);
    expect(sessions.filter(({ current }) => current)).toEqual([
      {
        id: claimsOf(laptop).sid,
        current: true,
        device: 'Chrome on macOS',
        ip: laptop.ip,
        location: 'Lyon, FR',
        created_at: expect.stringMatching(/Z$/),
        last_seen_at: expect.stringMatching(/Z$/),
      },
    ]);
  });

  test.each([undefined, '', 'curl/8.5.0', `${'Mozilla/5.0 ('.repeat(600)}`, `${'x'.repeat(4000)}/1.0 (y)`])(
    'has a short name for an odd User-Agent (%#)',
    async (agent) => {
      const device = system.device({ 'user-agent': agent });
      await device.post('/api/tokens', await system.account()).expect(200);
      expect((await list(device))[0].device).toMatch(/^.{1,100}$/);
    },
  );

  test('says when a device was last seen', async () => {
    const { device } = await system.user();
    const [before] = await list(device);
    await sleep(20);
    await device.refresh().expect(200);
    const [after] = await list(device);
    expect(after).toMatchObject({ id: before.id, created_at: before.created_at });
    expect(after.last_seen_at > before.last_seen_at).toBe(true);
  });

  test('lets its owner, and nobody else, end one session', async () => {
    const [user, stranger] = [await system.user(), await system.user()];
    const phone = await system.app(user);
    const path = `/api/me/sessions/${claimsOf(phone).sid}`;
    await stranger.device.delete(path).expect(404);
    await user.device.delete('/api/me/sessions/undefined').expect(404);
    await expectSignedIn(phone);
    await user.device.delete(path).expect(200);
    await expectSignedOut(phone);
    await user.device.delete(path).expect(404);
    expect(await list(user.device)).toHaveLength(1);
  });

  test('does not take an empty id for all sessions', async () => {
    const { device } = await system.user();
    await device.copy().delete('/api/me/sessions/').expect(404);
    await expectSignedIn(device);
  });

  test('holds 100 sessions, and then the least recently used one ends', async () => {
    const account = await system.account();
    const [oldestButUsed, unused] = [await system.app(account), await system.app(account)];
    for (let count = 2; count < 100; count++) await system.app(account);
    await oldestButUsed.refresh().expect(200);
    expect(await list(await system.app(account))).toHaveLength(100);
    await expectSignedOut(unused);
    await expectSignedIn(oldestButUsed);
  }, 120_000);
});
