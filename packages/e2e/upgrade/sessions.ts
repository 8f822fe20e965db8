import { expect } from 'vitest';
import { expectSignedIn, expectSignedOut, newEmail, newPassword, openLive, twice, until } from '../src/index.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

const read = async (device, path) => (await device.get(path).expect(200)).json;
const withoutLastUse = (list) => list.map(({ last_seen_at, last_used_at, ...rest }) => rest);

export function sessions(world) {
  const { site } = world;

  acrossUpgrade('a browser stays signed in, with its CSRF token, until it signs out', async (upgrade) => {
    const { device } = await site.signUp({ name: 'Zoë 山田', username: 'zoe' });
    const [me, csrf] = [await read(device, '/api/me'), device.csrf];
    await upgrade();
    expect(await read(device, '/api/me')).toMatchObject(me);
    expect((await device.get('/account').expect(200)).text).toContain(me.email);
    await device.patch('/api/me', { name: 'Forged' }, { 'x-csrf-token': undefined }).expect(401, 'invalid_csrf');
    await device.patch('/api/me', { name: 'Zoë' }).expect(200);
    expect((await device.refresh().expect(200)).json).toMatchObject({ csrf });
    const thief = device.copy();
    await device.delete('/api/signin').expect(200);
    await expectSignedOut(thief);
  });

  acrossUpgrade('a user has a password and must give it, and somebody who was invited has none', async (upgrade) => {
    const [{ device, password }, staff] = [await site.signUp(), site.admin.device];
    const { id } = (await staff.post('/api/admin/users', { email: newEmail() }).expect(201)).json;
    await staff.patch(`/api/admin/users/${id}`, { name: 'Invited' }).expect(200);
    if (world.release === 'f82d205') expect(await read(device, '/api/me')).not.toHaveProperty('has_password');
    await upgrade();
    expect(await read(device, '/api/me')).toMatchObject({ has_password: true });
    expect(await read(device, '/api/me/identities')).toEqual([]);
    await device.post('/api/me/keys', { name: 'script' }).expect(400);
    await device.post('/api/me/keys', { name: 'script', current_password: password }).expect(201);
    await device.patch('/api/me', { name: 'Renamed' }).expect(200);
    expect(await read(device, '/api/me')).toMatchObject({ has_password: true });
    expect(await read(staff, `/api/admin/users/${id}`)).toMatchObject({ has_password: false });
    const { json } = await staff.patch(`/api/admin/users/${id}`, { name: 'Invited' }).expect(200);
    expect(json).toMatchObject({ has_password: false });
  });

  acrossUpgrade('a refresh keeps whether the session was to be remembered', async (upgrade) => {
    const [{ email, password, device: brief }, remembered] = [await site.signUp(), site.device()];
    await remembered.post('/api/signin', { email, password, remember_me: true }).expect(200);
    await upgrade();
    const cookie = async (device) =>
      (await device.refresh().expect(200)).headers.getSetCookie().find((line) => line.startsWith('jwt_refresh='));
    expect(await cookie(remembered)).toMatch(/max-age=[1-9]/i);
    expect(await cookie(brief)).not.toMatch(/max-age/i);
  });

  acrossUpgrade('bearer tokens work and refresh, and a replaced one still counts as theft', async (upgrade) => {
    const app = await site.signIn(await site.signUp(), '/api/tokens');
    const thief = app.copy();
    await app.refresh().expect(200);
    await upgrade();
    await expectSignedIn(app);
    await app.refresh().expect(200);
    await expectSignedIn(app);
    await thief.refresh().expect(401);
    await expectSignedOut(app);
  });

  acrossUpgrade('sessions are listed as they were, and one that is ended is notified', async (upgrade) => {
    const user = await site.signUp();
    const phone = await site.signIn(user);
    const listed = withoutLastUse(await read(user.device, '/api/me/sessions'));
    await upgrade();
    expect(await read(user.device, '/api/me/sessions')).toEqual(
      expect.arrayContaining(listed.map((session) => expect.objectContaining(session))),
    );
    const live = await openLive(phone);
    await user.device.delete(`/api/me/sessions/${listed.find(({ current }) => !current).id}`).expect(200);
    await until('the socket to close', () => live.closed);
    expect(live.messages).toMatchObject([{ type: 'signed_out', reason: 'ended' }]);
    await expectSignedOut(phone);
    await expectSignedIn(user.device);
  });

  acrossUpgrade('an API key works, with no more rights than it had, until it is revoked', async (upgrade) => {
    const user = await site.signUp();
    const script = await site.script(user, { expires_at: new Date(Date.now() + 86_400_000).toISOString() });
    const listed = withoutLastUse(await read(user.device, '/api/me/keys'));
    await upgrade();
    expect(await read(script, '/api/me')).toMatchObject({ id: user.id });
    await script.post('/api/todos', { title: 'From a script' }).expect(201);
    await script.get('/api/me/keys').expect(403, 'session_required');
    expect(await read(user.device, '/api/me/keys')).toMatchObject(listed);
    await user.device.delete(`/api/me/keys/${script.keyId}`).expect(200);
    await script.get('/api/me').expect(401);
  });

  acrossUpgrade('a password signs in, and changing it ends the other sessions of the release', async (upgrade) => {
    const user = await site.signUp(twice('pässwörd für später'));
    user.password = 'pässwörd für später';
    const [app, script] = [await site.signIn(user, '/api/tokens'), await site.script(user)];
    await upgrade();
    const fresh = await site.signIn(user);
    await expectSignedIn(user.device, app);
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await expectSignedOut(app, fresh);
    await expectSignedIn(user.device, script);
  });

  acrossUpgrade('access that the release revoked stays revoked', async (upgrade) => {
    const manage = (method, { id }, body?) =>
      site.admin.device.call(method, `/api/admin/users/${id}`, body).expect(200);
    const [user, disabled, deleted] = [await site.signUp(), await site.signUp(), await site.signUp()];
    const [ended, revoked] = [await site.signIn(user), await site.script(user)];
    await ended.copy().delete('/api/signin').expect(200);
    await user.device.delete(`/api/me/keys/${revoked.keyId}`).expect(200);
    for (const role of ['manager', 'user']) await manage('PATCH', user, { role });
    await manage('PATCH', disabled, { disabled: true });
    await manage('DELETE', deleted);
    await upgrade();
    await expectSignedOut(ended, disabled.device, deleted.device);
    await revoked.get('/api/me').expect(401);
    await user.device.get('/api/me').expect(401);
    await user.device.refresh().expect(200);
    const { email, password } = disabled;
    await site.device().post('/api/signin', { email, password }).expect(403, 'account_disabled');
  });
}
