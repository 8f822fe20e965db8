import { describe, expect, test } from 'vitest';
import { claimsOf, newPassword, openLive, twice, until, useSystem } from '../src/index.ts';

const system = useSystem({ settings: { REFRESH_GRACE_SECONDS: 0 } });

async function expectEnd(live, reason) {
  await until('the socket to close', () => live.closed);
  expect(live.messages).toEqual([{ type: 'signed_out', reason }]);
}

/**
 * Returns the messages so far. The reply to a ping shows that the socket is open and no other message is on its way.
 */
async function messagesSoFar(live) {
  live.send('ping');
  await until('a pong', () => live.messages.includes('pong'));
  return live.messages.splice(0).filter((message) => message !== 'pong');
}

describe.concurrent('the live socket', () => {
  test.each([
    ['signed_out', 'signing out', (user) => user.device.delete('/api/signin').expect(200)],
    [
      'ended',
      'another device',
      async (user) => (await system.app(user)).delete(`/api/me/sessions/${claimsOf(user.device).sid}`).expect(200),
    ],
    ['ended', 'an admin', (user) => system.manage('DELETE', `${user.id}/sessions`)],
    [
      'everywhere',
      'sign-out-everywhere',
      async (user) => (await system.app(user)).delete('/api/me/sessions').expect(200),
    ],
    ['password_changed', 'a reset', (user) => system.resetPassword(user.email)],
    ['disabled', 'disabling', (user) => system.manage('PATCH', user.id, { disabled: true })],
    ['deleted', 'deletion', (user) => system.manage('DELETE', user.id)],
    ['factors_removed', 'the removal of factors', (user) => system.manage('DELETE', `${user.id}/factors`)],
  ])('says "%s" and closes when the session is ended by %s', async (reason, _, end) => {
    const user = await system.user();
    const tabs = [await openLive(user.device), await openLive(user.device, { origin: system.url })];
    await end(user);
    for (const live of tabs) await expectEnd(live, reason);
  });

  test('tells the owner of a theft', async () => {
    const { device } = await system.user();
    const thief = device.copy();
    await device.refresh().expect(200);
    const live = await openLive(device);
    await thief.refresh().expect(401);
    await expectEnd(live, 'theft');
  });

  test('says nothing to the session that a password change keeps, or to other users', async () => {
    const [user, bystander] = [await system.user(), await system.user()];
    const [here, there, unrelated] = await Promise.all(
      [user.device, await system.app(user), bystander.device].map((device) => openLive(device)),
    );
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await expectEnd(there, 'password_changed');
    for (const live of [here, unrelated]) expect(await messagesSoFar(live)).toEqual([]);
  });

  test('tells of a role change and stays open, also after its object has hibernated', async () => {
    const user = await system.user();
    const live = await openLive(user.device);
    await system.evict(user.id);
    await system.manage('PATCH', user.id, { role: 'manager' });
    expect(await messagesSoFar(live)).toEqual([{ type: 'access_flushed' }]);
    await system.evict(user.id);
    await user.device.delete('/api/signin').expect(200);
    await expectEnd(live, 'signed_out');
  });

  test('ignores unknown messages', async () => {
    const live = await openLive((await system.user()).device);
    live.send('{"type":"signed_out"');
    expect(await messagesSoFar(live)).toEqual([]);
  });

  test('opens only for a live access token from an allowed origin', async () => {
    const user = await system.user();
    expect((await openLive(system.device())).status).toBe(401);
    expect((await openLive(user.device, { origin: 'https://other.example' })).status).toBe(403);
    expect((await openLive(await system.script(user))).status).toBe(403);
    await user.device.get('/api/me/live').expect(400);
    await system.manage('PATCH', user.id, { role: 'manager' });
    expect((await openLive(user.device)).status).toBe(401);
  });
});

describe('with short sessions', () => {
  const brief = useSystem({ settings: { SESSION_TTL_SECONDS: 3 } });

  test('the socket reports the expiry without any request', async () => {
    await expectEnd(await openLive((await brief.user()).device), 'expired');
  });
});
