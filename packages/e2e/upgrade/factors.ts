import { expect } from 'vitest';
import { addPasskey, Authenticator, enableTotp, expectSignedIn, totpCode, wrongCode } from '../src/index.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

export function factors({ site }) {
  const signIn = (body) => site.device().post('/api/signin', body);
  const withCode = async (user, code) => signIn({ challenge: await site.challenge(user), code });

  acrossUpgrade('TOTP is still asked for, and takes the app’s code and unspent recovery codes', async (upgrade) => {
    const user = await site.user();
    const { secret, recoveryCodes } = await enableTotp(user);
    expect((await withCode(user, recoveryCodes[0])).status).toBe(200);
    await upgrade();
    expect((await user.device.get('/api/me/totp')).json).toMatchObject({ enabled: true, recovery_codes_left: 9 });
    for (const code of [wrongCode(secret), recoveryCodes[0]])
      expect((await withCode(user, code)).json.code).toBe('invalid_code');
    for (const code of [totpCode(secret, 1), recoveryCodes[1]]) expect((await withCode(user, code)).status).toBe(200);
  });

  acrossUpgrade('a sign-in that waited for its code goes on, and a spent challenge stays spent', async (upgrade) => {
    const [user, device] = [await site.user(), site.device()];
    const { secret, recoveryCodes } = await enableTotp(user);
    const spent = await site.challenge(user);
    await signIn({ challenge: spent, code: recoveryCodes[0] }).expect(200);
    const challenge = await site.challenge(user);
    await upgrade();
    await signIn({ challenge: spent, code: recoveryCodes[1] }).expect(401, 'invalid_challenge');
    await device.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(200);
    await expectSignedIn(device);
  });

  acrossUpgrade('setting up TOTP or a passkey can be finished', async (upgrade) => {
    const [{ device, password }, passkey] = [await site.user(), new Authenticator(site.url)];
    const { secret } = (await device.post('/api/me/totp', { current_password: password }).expect(200)).json;
    const options = (await device.post('/api/me/passkeys/options', { current_password: password }).expect(200)).json;
    await upgrade();
    await device.post('/api/me/passkeys', { name: 'Phone', credential: passkey.create(options) }).expect(201);
    await device.patch('/api/me/totp', { code: totpCode(secret) }).expect(200);
    expect((await device.get('/api/me')).json).toMatchObject({ totp: true, passkeys: 1 });
  });

  acrossUpgrade('a passkey signs in, to a challenge of either version, but not by a replay', async (upgrade) => {
    const user = await site.user();
    const passkey = await addPasskey(user);
    const used = await passkey.signInBody(site.device());
    await signIn(used).expect(200);
    const [pending, listed] = [await passkey.signInBody(site.device()), await user.device.get('/api/me/passkeys')];
    await upgrade();
    expect((await user.device.get('/api/me/passkeys')).json).toMatchObject(listed.json);
    await signIn(used).expect(401);
    await signIn(pending).expect(200);
    await signIn(await passkey.signInBody(site.device())).expect(200);
  });

  acrossUpgrade('a passkey’s counter may still only rise', async (upgrade) => {
    const passkey = await addPasskey(await site.user());
    const statusAt = async (counter) => (await signIn(await passkey.signInBody(site.device(), { counter }))).status;
    expect(await statusAt(7)).toBe(200);
    await upgrade();
    expect([await statusAt(7), await statusAt(8)]).toEqual([401, 200]);
  });
}

export function staffSessions(world) {
  const { site } = world;

  acrossUpgrade('count for ADMIN_SECOND_FACTOR if a code or a passkey opened them, and only then', async (upgrade) => {
    const user = await site.user();
    await site.admin.device.patch(`/api/admin/users/${user.id}`, { role: 'admin' }).expect(200);
    await user.device.refresh().expect(200);
    const devices = {
      signUp: user.device,
      password: await site.signIn(user),
      tokens: await site.signIn(user, '/api/tokens'),
    };
    const [passkey, { secret, recoveryCodes }] = [await addPasskey(user), await enableTotp(user)];
    const strongMethods = {
      totp: { challenge: await site.challenge(user), code: totpCode(secret, 1) },
      recoveryCode: { challenge: await site.challenge(user), code: recoveryCodes[0] },
      passkey: await passkey.signInBody(site.device()),
    };
    for (const [method, body] of Object.entries(strongMethods)) {
      devices[method] = site.device();
      await devices[method].post('/api/signin', body).expect(200);
    }
    const script = await site.script({ ...user, device: devices.totp });

    async function expectAccess() {
      for (const [method, device] of Object.entries({ ...devices, script })) {
        for (const path of ['/api/admin/users', '/api/verify?role=admin']) {
          const { status, json } = await device.get(path);
          expect(json.code ?? status, `${method} at ${path}`).toBe(
            method in strongMethods ? 200 : 'admin_second_factor_required',
          );
        }
      }
    }
    await expectAccess();
    await upgrade();
    await expectAccess();
    // A refresh stores the session again.
    for (const device of Object.values(devices)) await device.refresh().expect(200);
    await expectAccess();
  });
}
