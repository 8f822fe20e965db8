// During a deploy from f82d205, a request that crosses versions may get a 503. It must never get more access.
import { describe, expect, test } from 'vitest';
import { expectSignedIn, expectSignedOut, newPassword, registerApp, twice } from '../src/index.ts';
import { useRelease, via } from './versions.ts';

const useMixedSystem = useRelease('f82d205');

describe.for([
  { objects: 'checkout', other: 'release' },
  { objects: 'release', other: 'checkout' },
])('Worker: $other, objects: $objects', { concurrent: true }, ({ objects, other }) => {
  // A test sets things up through the Worker that matches the objects, and then tries the other one.
  const system = useMixedSystem({ worker: objects, userObjects: objects, otherObjects: objects });

  function acrossVersions(device) {
    return Object.assign(device.copy(), { headers: { ...device.headers, ...via(other) } });
  }

  async function expectRefused(call, status) {
    expect([status, 503]).toContain((await call).status);
  }

  async function expectNoAccess(device) {
    for (const path of ['/api/me', '/api/verify']) await expectRefused(acrossVersions(device).get(path), 401);
    await expectRefused(acrossVersions(device).refresh(), 401);
  }

  test('each Worker is the version that it should be', async () => {
    await system.device(via('release')).get('/api/oauth/jwks').expect(404);
    await system.device(via('checkout')).get('/api/oauth/jwks').expect(200);
  });

  test('a revoked session or API key stays revoked', async () => {
    const user = await system.user();
    const [app, script] = [await system.app(user), await system.script(user)];
    await expectSignedIn(user.device, app, script);
    await user.device.delete(`/api/me/keys/${(await user.device.get('/api/me/keys')).json[0].id}`).expect(200);
    await user.device.copy().delete('/api/me/sessions').expect(200);
    for (const device of [user.device, app, script]) await expectNoAccess(device);
  });

  test('a disabled user cannot sign in, and an old password does not work', async () => {
    const [disabled, user] = [await system.user(), await system.user()];
    await system.manage('PATCH', disabled.id, { disabled: true });
    await system.resetPassword(user.email);
    for (const [{ device, email, password }, status] of [
      [disabled, 403],
      [user, 401],
    ]) {
      await expectNoAccess(device);
      await expectRefused(system.device(via(other)).post('/api/signin', { email, password }), status);
    }
  });

  test('a demoted user has lost their role, with a token or an API key', async () => {
    const user = await system.user({ role: 'manager' });
    const script = await system.script(user);
    await system.manage('PATCH', user.id, { role: 'user' });
    await expectRefused(acrossVersions(user.device).get('/api/verify?role=manager'), 401);
    await expectRefused(acrossVersions(script).get('/api/verify?role=manager'), 403);
  });

  test.for([
    ['a sign-out', (user, device) => device.delete('/api/signin')],
    ['a sign-out everywhere', (user, device) => device.delete('/api/me/sessions')],
    ['a deletion', ({ password }, device) => device.delete('/api/me', { current_password: password })],
    [
      'a password reset',
      async ({ email }, device) =>
        device.patch(`/api/password_resets/${await system.resetToken(email)}`, twice(newPassword())),
    ],
  ])('%s either ends the session or answers 503', async ([, revoke]) => {
    const user = await system.user();
    const { status } = await revoke(user, acrossVersions(user.device));
    expect([200, 503]).toContain(status);
    if (status === 200) await expectSignedOut(user.device);
  });

  test('an API key with a role never acts with its owner’s higher role', async () => {
    const admin = await system.admin();
    // Only the checkout's Worker knows such keys, and the release's objects cannot store one.
    const body = { name: 'script', role: 'user', current_password: admin.password };
    const { status, json } = await admin.device.post('/api/me/keys', body, via('checkout'));
    expect(status).toBe(objects === 'checkout' ? 201 : 503);
    if (objects === 'release') return expect((await admin.device.get('/api/me/keys')).json).toEqual([]);
    for (const path of ['/api/verify?role=admin', '/api/admin/users']) {
      const reply = await system.device(via('release')).get(path, { authorization: `Bearer ${json.key}` });
      expect([401, 403, 503]).toContain(reply.status);
    }
  });

  if (objects === 'checkout')
    test('an app’s access token is not accepted as the user’s own', async () => {
      const [app, user] = [await registerApp(system), await system.user()];
      const tokens = await app.tokens(user.device);
      await app.check(tokens).expect(200);
      await expectNoAccess(Object.assign(system.device(), { bearer: tokens.access_token }));
    });
});
