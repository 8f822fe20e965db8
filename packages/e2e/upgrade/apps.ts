import { decodeJwt } from 'jose';
import { expect } from 'vitest';
import { registerApp, RESOURCE } from '../src/index.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

export function apps({ site }) {
  acrossUpgrade('an app keeps its settings and its secret, and a deleted app stays deleted', async (upgrade) => {
    const [app, deleted, user] = [await registerApp(site), await registerApp(site), await site.user()];
    const ofDeleted = await deleted.tokens(user.device);
    // Each of these waits until no Worker has the app cached.
    const [changed] = await Promise.all([app.manage('PATCH', { name: 'Renamed' }), deleted.manage('DELETE')]);
    await upgrade();
    expect((await app.manage('GET')).json).toMatchObject({ ...changed.json, name: 'Renamed' });
    const { redeem } = await app.authorize(user.device);
    await redeem({ client_secret: deleted.secret }).expect(401, 'invalid_client');
    await redeem().expect(200);
    await deleted.expectEnded(ofDeleted);
  });

  acrossUpgrade('a grant’s tokens work and refresh, and reusing a refresh token ends it', async (upgrade) => {
    const [app, user] = [await registerApp(site), await site.user()];
    const first = await app.tokens(user.device, { scope: 'openid read', resource: RESOURCE });
    const second = (await app.refresh(first).expect(200)).json;
    await upgrade();
    await app.check(second, { audience: RESOURCE, scope: 'read' }).expect(200);
    await app.check(second, { audience: RESOURCE, scope: 'write' }).expect(403, 'insufficient_scope');
    expect(await app.introspect(second.access_token)).toMatchObject({ active: true, sub: user.id });
    const third = (await app.refresh(second).expect(200)).json;
    expect(decodeJwt(third.id_token)).toMatchObject({ sub: user.id, sid: decodeJwt(first.id_token).sid });
    await app.refresh(first).expect(400, 'invalid_grant');
    await app.expectEnded(third, RESOURCE);
  });

  acrossUpgrade(
    'a grant ends with its session unless it is offline, and a revoked one stays ended',
    async (upgrade) => {
      const [app, { device }] = [await registerApp(site), await site.user()];
      const [online, revoked] = [await app.tokens(device), await app.tokens(device)];
      const offline = await app.tokens(device, { scope: 'openid offline_access' });
      await app.post('revoke', { token: revoked.refresh_token }).expect(200);
      await upgrade();
      await app.expectEnded(revoked);
      await app.check(online).expect(200);
      await device.delete('/api/signin').expect(200);
      await app.expectEnded(online);
      await app.refresh(offline).expect(200);
    },
  );

  acrossUpgrade('consent is remembered for the same scopes, until the app is disconnected', async (upgrade) => {
    const [app, { device }] = [await registerApp(site, { trusted: false }), await site.user()];
    const stepFor = async (scope) => (await app.authorize(device, { scope })).step.step;
    const tokens = await app.tokens(device, { scope: 'openid email' });
    const connected = (await device.get('/api/me/apps').expect(200)).json;
    await upgrade();
    expect((await device.get('/api/me/apps')).json).toMatchObject(connected);
    expect([await stepFor('openid email'), await stepFor('openid profile')]).toEqual(['redirect', 'consent']);
    await device.delete(`/api/me/apps/${app.id}`).expect(200);
    await app.expectEnded(tokens);
    expect(await stepFor('openid email')).toBe('consent');
  });

  acrossUpgrade('a device code can be approved and redeemed', async (upgrade) => {
    const [app, user] = [await registerApp(site, { device: true }), await site.user()];
    const { answer, poll } = await app.startDeviceFlow();
    await upgrade();
    await answer(await site.signIn(user), 'allow').expect(200);
    expect((await app.userinfo((await poll().expect(200)).json).expect(200)).json.sub).toBe(user.id);
  });
}
