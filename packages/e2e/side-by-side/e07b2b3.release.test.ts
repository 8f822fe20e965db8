// During a deploy, Workers of one version call Durable Objects of the other. With e07b2b3, everything must work.
import { requireUser } from '@gatehouse/token';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import {
  addPasskey,
  enableTotp,
  expectSignedIn,
  expectSignedOut,
  expectSoon,
  linkToken,
  newEmail,
  newPassword,
  openLive,
  RESOURCE,
  totpCode,
  twice,
  until,
  WebhookReceiver,
} from '../src/index.ts';
import { newSite } from '../src/programs/sites.ts';
import { useLogoutReceiver } from '../src/scenarios/logout-receiver.ts';
import { me } from '../src/scenarios/passwordless.ts';
import { organizations } from './organizations.ts';
import { useRelease, via } from './versions.ts';

const useMixedSystem = useRelease('e07b2b3');
const SETTINGS = { REFRESH_GRACE_SECONDS: 0, LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP: 3 };

describe.for([
  { worker: 'release', userObjects: 'checkout', otherObjects: 'checkout' },
  { worker: 'checkout', userObjects: 'release', otherObjects: 'release' },
  // Objects call each other too, and are not all updated at the same moment.
  { worker: 'release', userObjects: 'checkout', otherObjects: 'release' },
  { worker: 'checkout', userObjects: 'release', otherObjects: 'checkout' },
])('Worker: $worker, user objects: $userObjects, other objects: $otherObjects', { concurrent: true }, (mix) => {
  const system = useMixedSystem(mix, SETTINGS);
  const registerApp = useLogoutReceiver(system);
  const viaOtherWorker = via(mix.worker === 'release' ? 'checkout' : 'release');
  const logoutOf = (app, { id }) => until('a logout', () => app.received.find(({ sub }) => sub === id));

  test('a user signs in, is checked, refreshes and signs out', async () => {
    const user = await system.user();
    for (const device of [user.device, await system.app(user)]) {
      await device.refresh().expect(200);
      for (const headers of [{}, viaOtherWorker])
        expect((await device.get('/api/verify', headers).expect(200)).json).toMatchObject({ id: user.id });
      await device.get('/api/verify?role=admin').expect(403, 'forbidden');
      await device.copy().delete('/api/signin').expect(200);
      await expectSignedOut(device);
    }
    const auditEventCount = async () =>
      (await system.sql('select type from events where user_id = $1', user.id)).length;
    await expectSoon(auditEventCount, 4);
  });

  test('reusing a refresh token ends the session', async () => {
    const device = await system.app(await system.account());
    const thief = device.copy();
    await device.refresh().expect(200);
    await expectSignedIn(device);
    await thief.refresh().expect(401);
    await expectSignedOut(device);
  });

  test('failed sign-ins are rate limited', async () => {
    const [{ email }, device] = [await system.account(), system.device()];
    for (const status of [401, 401, 401, 429])
      await device.post('/api/signin', { email, password: newPassword() }).expect(status);
  });

  test('a passkey signs in, and so does a password with TOTP', async () => {
    const [user, device] = [await system.user(), system.device()];
    const [passkey, { secret }] = [await addPasskey(user), await enableTotp(user)];
    await device.post('/api/signin', await passkey.signInBody(device)).expect(200);
    const { challenge } = (await device.post('/api/signin', user).expect(401, 'second_factor_required')).json;
    await device.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(200);
    await expectSignedIn(device);
  });

  test('API keys work within their role, until they are revoked', async () => {
    const admin = await system.admin();
    const [unlimited, limited] = [await system.script(admin), await system.script(admin, { role: 'user' })];
    for (const headers of [{}, viaOtherWorker]) {
      await unlimited.get('/api/verify?role=admin', headers).expect(200);
      await limited.get('/api/verify?role=admin', headers).expect(403, 'forbidden');
    }
    expect(await me(limited)).toMatchObject({ id: admin.id, role: 'user' });
    for (const { id } of (await admin.device.get('/api/me/keys')).json)
      await admin.device.delete(`/api/me/keys/${id}`).expect(200);
    for (const script of [unlimited, limited]) await script.get('/api/me').expect(401);
  });

  test('a role change ends access tokens, and a refresh brings the new role', async () => {
    const { id, device } = await system.user({ role: 'manager' });
    await device.get('/api/verify?role=manager').expect(200);
    await system.manage('PATCH', id, { role: 'user' });
    await device.get('/api/verify').expect(401);
    await device.refresh().expect(200);
    await device.get('/api/verify?role=manager').expect(403, 'forbidden');
  });

  test('signing out everywhere ends every session at once, also for a service that holds a lease', async () => {
    const user = await system.user();
    const phone = await system.browser(user);
    expect((await user.device.get('/api/me/sessions').expect(200)).json).toHaveLength(2);
    const live = await openLive(phone);
    const service = new Hono().get('/', requireUser({ url: system.url }), (c) => c.text('Welcome'));
    const statusAtService = async () => (await service.request('/', { headers: phone.requestHeaders() })).status;
    expect(await statusAtService()).toBe(200);
    await user.device.copy().delete('/api/me/sessions').expect(200);
    expect(await statusAtService()).toBe(401);
    await expectSignedOut(user.device, phone);
    await expectSoon(() => live.messages.map(({ type }) => type), ['signed_out']);
  });

  test('a password reset, an email change and its undo send their mail and end sessions', async () => {
    const [user, email] = [await system.user(), newEmail()];
    const password = await system.resetPassword(user.email);
    await expectSignedOut(user.device);
    const device = await system.browser({ email: user.email, password });
    await device.post('/api/me/email', { email, current_password: password }).expect(200);
    await device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
    const undo = linkToken(await system.mail.take(user.email, /Undo the change/), 'password_resets');
    await system.device().patch(`/api/password_resets/${undo}`, twice(newPassword())).expect(200);
    await expectSignedOut(device);
  });

  test('an app gets consent and tokens by the code flow, refreshes them and revokes them', async () => {
    const [app, user] = [await registerApp({ trusted: false }), await system.user()];
    const first = await app.tokens(user.device, { scope: 'openid read', resource: RESOURCE });
    const tokens = (await app.refresh(first).expect(200)).json;
    await app.check(tokens, { audience: RESOURCE, scope: 'read' }).expect(200);
    await app.check(tokens, { audience: RESOURCE, scope: 'write' }).expect(403, 'insufficient_scope');
    expect(await app.introspect(tokens.access_token)).toMatchObject({ active: true, sub: user.id });
    await app.post('revoke', { token: tokens.refresh_token }).expect(200);
    await app.expectEnded(tokens, RESOURCE);
    expect((await user.device.get('/api/me/apps').expect(200)).json).toMatchObject([{ client_id: app.id }]);
    await user.device.delete(`/api/me/apps/${app.id}`).expect(200);
    expect((await app.authorize(user.device, { scope: 'openid' })).step.step).toBe('consent');
  });

  test('signing out ends a grant and a site’s cookie, and sends a back-channel logout', async () => {
    const [app, site, user] = [await registerApp(), await newSite(system), await system.user()];
    const [tokens, visitor] = [await app.tokens(user.device), await site.signedIn(user)];
    await visitor.open('/').expect(200);
    await user.device.delete('/api/signin').expect(200);
    await app.expectEnded(tokens);
    await visitor.open('/').expect(302);
    await logoutOf(app, user);
  });

  test('a device’s grant ends when the user or the app loses their common group', async () => {
    const app = await registerApp({ device: true, groups: ['red', 'blue'] });
    const [red, blue] = [await system.user({ groups: '["red"]' }), await system.user({ groups: '["blue"]' })];
    const grants = [await app.deviceTokens(red.device), await app.deviceTokens(blue.device)];
    for (const tokens of grants) await app.check(tokens).expect(200);
    await system.manage('PATCH', red.id, { groups: [] });
    await logoutOf(app, red);
    await app.manage('PATCH', { groups: ['red'] });
    await logoutOf(app, blue);
    for (const tokens of grants) await app.expectEnded(tokens);
  });

  test('a webhook receives a sign-up, a change and a deletion', async () => {
    const receiver = await WebhookReceiver.start(system);
    const { id, device, password } = await system.signUp();
    await receiver.take(id, 'user.created');
    await device.patch('/api/me', { name: 'Ada' }).expect(200);
    expect((await receiver.take(id, 'user.updated')).data).toMatchObject({ name: 'Ada' });
    await device.delete('/api/me', { current_password: password }).expect(200);
    await receiver.take(id, 'user.deleted');
  });

  describe('organisations', () => organizations(system, mix));
});
