import { describe, expect, test } from 'vitest';
import { claimsOf, expectSignedIn, expectSignedOut, newPassword, twice, useSystem } from '../src/index.ts';

const system = useSystem();

/** A user with every kind of credential: two browsers, an app and an API key. */
async function everywhere(columns = {}) {
  const user = await system.user(columns);
  const [phone, app, script] = await Promise.all([system.browser(user), system.app(user), system.script(user)]);
  await expectSignedIn(user.device, phone, app, script);
  return { ...user, phone, app, script };
}

describe.concurrent('flush-all', () => {
  const flushes = [
    { name: 'a password reset', keysLive: false, act: (user) => system.resetPassword(user.email) },
    { name: 'disabling', keysLive: false, act: (user) => system.manage('PATCH', user.id, { disabled: true }) },
    { name: 'deletion by an admin', keysLive: false, act: (user) => system.manage('DELETE', user.id) },
    {
      name: 'deletion by the owner',
      keysLive: false,
      act: (user) => user.device.copy().delete('/api/me', { current_password: user.password }).expect(200),
    },
    {
      name: 'sign-out-everywhere',
      keysLive: true,
      act: (user) => user.device.copy().delete('/api/me/sessions').expect(200),
    },
    { name: 'sign-out by an admin', keysLive: true, act: (user) => system.manage('DELETE', `${user.id}/sessions`) },
  ];

  test.each(flushes)(
    '$name ends every session permanently (API keys keep working: $keysLive)',
    async ({ act, keysLive }) => {
      const [user, bystander] = [await everywhere(), await system.user()];
      await act(user);
      for (const evictFirst of [false, true]) {
        if (evictFirst) await system.evict(user.id);
        await expectSignedOut(user.device, user.phone, user.app);
        await user.app.get('/api/verify').expect(401);
        await user.script.get('/api/me').expect(keysLive ? 200 : 401);
      }
      await expectSignedIn(bystander.device);
    },
  );

  test('a password change ends every session but the one that asked, and keeps API keys', async () => {
    const [user, password] = [await everywhere(), newPassword()];
    await user.device
      .copy()
      .put('/api/me/password', { current_password: user.password, ...twice(password) })
      .expect(200);
    await expectSignedOut(user.phone, user.app);
    await expectSignedIn(user.device, user.script);
    await user.device.refresh().expect(200);
    await system.device().post('/api/signin', user).expect(401);
    await system.browser({ email: user.email, password });
  });

  test('a reset to the same password still revokes everything', async () => {
    const user = await everywhere();
    await system.resetPassword(user.email, user.password);
    await expectSignedOut(user.device, user.app, user.script);
  });

  test('enabling an account again brings nothing back', async () => {
    const user = await everywhere();
    await system.manage('PATCH', user.id, { disabled: true });
    await system.manage('PATCH', user.id, { disabled: false });
    await system.browser(user);
    await expectSignedOut(user.device, user.phone, user.app, user.script);
  });

  test('a session opened right after a flush-all works', async () => {
    const user = await system.user();
    await user.device.copy().delete('/api/me/sessions').expect(200);
    await expectSignedIn(await system.browser(user));
    await expectSignedOut(user.device);
  });
});

describe.concurrent('flush-access', () => {
  test('a role change ends every access token, and a refresh brings the new role', async () => {
    const user = await everywhere({ role: 'manager' });
    await system.manage('PATCH', user.id, { role: 'user' });
    for (const device of [user.device, user.phone, user.app]) {
      await device.get('/api/me').expect(401);
      await device.refresh().expect(200);
      expect(claimsOf(device).role).toBe('user');
      await device.get('/api/admin/users').expect(403);
    }
    await user.script.get('/api/admin/users').expect(403);
  });

  test('changing the role back restores no token, nor does evicting the object', async () => {
    const user = await system.user({ role: 'manager' });
    await system.manage('PATCH', user.id, { role: 'user' });
    await system.manage('PATCH', user.id, { role: 'manager' });
    await user.device.get('/api/me').expect(401);
    await system.evict(user.id);
    await user.device.get('/api/me').expect(401);
  });

  test('a change that leaves the role as it is revokes nothing', async () => {
    const user = await system.user();
    await system.manage('PATCH', user.id, { role: 'user', disabled: false });
    await user.device.patch('/api/me', { name: 'Still Here' }).expect(200);
    await expectSignedIn(user.device);
  });
});

test('a revocation, and the sessions that it kept, survive a killed Worker', async () => {
  const [revoked, promoted, untouched] = [await everywhere(), await system.user(), await everywhere()];
  await system.resetPassword(revoked.email);
  await system.manage('PATCH', promoted.id, { role: 'manager' });
  await system.restart();
  await expectSignedOut(revoked.device, revoked.app, revoked.script);
  await promoted.device.get('/api/me').expect(401);
  await promoted.device.refresh().expect(200);
  await expectSignedIn(untouched.device, untouched.app, untouched.script);
});
