import { decodeProtectedHeader } from 'jose';
import { expect, test } from 'vitest';
import { enableTotp, expectSignedIn, expectSignedOut, newKey, totpCode, useSystem } from '../src/index.ts';

const KEY_LISTS = ['SIGNING_KEYS', 'MAC_KEYS', 'ENCRYPTION_KEYS'];

const system = useSystem();
const keyId = (device) => decodeProtectedHeader(device.accessToken).kid;
const keyLists = (make) => Object.fromEntries(KEY_LISTS.map((name) => [name, make(name)]));

async function signInWithCode(account, code) {
  const { challenge } = (await system.device().post('/api/signin', account).expect(401, 'second_factor_required')).json;
  return system.device().post('/api/signin', { challenge, code }).expect(200);
}

test('keys rotate in two deploys without signing anybody out', async () => {
  const [user, dormant] = [await system.user(), await system.user()];
  const [app, script, csrf] = [await system.app(user), await system.script(user), user.device.csrf];
  const [{ secret, recoveryCodes }, link] = [await enableTotp(user), await system.resetToken(user.email)];
  const [old, fresh] = [system.settings, keyLists(newKey)];

  await system.restart(keyLists((name) => `${fresh[name]},${old[name]}`));
  await expectSignedIn(user.device, app, script, dormant.device);
  expect((await user.device.refresh().expect(200)).json).toEqual({ csrf });
  await app.refresh().expect(200);
  await user.device.patch('/api/me', { name: 'Rotated' }).expect(200);
  const published = (await system.device().get('/api/jwks')).json.keys.map(({ kid }) => kid);
  expect(published).toEqual([keyId(app), keyId(dormant.device)]);
  await signInWithCode(user, totpCode(secret, 1));

  await system.restart(fresh);
  await expectSignedIn(user.device, app);
  expect((await user.device.refresh().expect(200)).json).toEqual({ csrf });
  await signInWithCode(user, recoveryCodes[0]);
  await system.device().get(`/api/password_resets/${link}`).expect(200);
  await expectSignedOut(dormant.device);
});

test('dropping a leaked signing key ends its access tokens at once, and sessions live on', async () => {
  await system.restart();
  const user = await system.user();
  await system.restart({ SIGNING_KEYS: newKey() });
  await user.device.get('/api/me').expect(401);
  await user.device.refresh().expect(200);
  await expectSignedIn(user.device);
});

test('a lost encryption key lets nobody in without a code, and recovery codes still work', async () => {
  await system.restart();
  const user = await system.user();
  const { secret, recoveryCodes } = await enableTotp(user);
  await system.restart({ ENCRYPTION_KEYS: newKey() });
  const { challenge } = (await system.device().post('/api/signin', user).expect(401, 'second_factor_required')).json;
  expect([401, 503]).toContain(
    (await system.device().post('/api/signin', { challenge, code: totpCode(secret, 1) })).status,
  );
  await signInWithCode(user, recoveryCodes[0]);
});
