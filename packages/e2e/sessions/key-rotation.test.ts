import { createClient, memoryTokens } from '@gatehouse/client';
import { generateAppSigningKey } from '@gatehouse/local';
import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { expect, test } from 'vitest';
import {
  awayFromStepEnd,
  enableTotp,
  expectSignedIn,
  expectSignedOut,
  newKey,
  registerApp,
  totpCode,
  useSystem,
} from '../src/index.ts';

const KEY_LISTS = ['SIGNING_KEYS', 'MAC_KEYS', 'ENCRYPTION_KEYS'];

const system = useSystem();
const keyId = (device) => decodeProtectedHeader(device.accessToken).kid;
const keyLists = (make) => Object.fromEntries(KEY_LISTS.map((name) => [name, make(name)]));

async function signInWithCode(account, code, status = 200, errorCode?) {
  const { challenge } = (await system.device().post('/api/signin', account).expect(401, 'second_factor_required')).json;
  return system.device().post('/api/signin', { challenge, code }).expect(status, errorCode);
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
  await script.get('/api/me').expect(401);
});

test('using an app’s code moves its secret to the newest key, and an unused one still needs the old key', async () => {
  await system.restart();
  const [user, dormant] = [await system.user(), await system.user()];
  const dormantSecret = (await enableTotp(dormant)).secret;
  // Three codes are needed, and each time step's code works once. So this starts with the previous time step.
  const { secret } = (await user.device.post('/api/me/totp', { current_password: user.password }).expect(200)).json;
  await awayFromStepEnd(5000);
  await user.device.patch('/api/me/totp', { code: totpCode(secret, -1) }).expect(200);

  const fresh = newKey();
  await system.restart({ ENCRYPTION_KEYS: `${fresh},${system.settings.ENCRYPTION_KEYS}` });
  await signInWithCode(user, totpCode(secret));
  await system.restart({ ENCRYPTION_KEYS: fresh });
  await signInWithCode(user, totpCode(secret, 1));
  await signInWithCode(dormant, totpCode(dormantSecret, 1), 503, 'unavailable');
});

test('dropping a leaked signing key ends its access tokens at once, and sessions keep working', async () => {
  await system.restart();
  const user = await system.user();
  await system.restart({ SIGNING_KEYS: newKey() });
  await user.device.get('/api/me').expect(401);
  await user.device.refresh().expect(200);
  await expectSignedIn(user.device);
});

test('after a signing key is retired, signing out still ends the session', async () => {
  await system.restart();
  const user = await system.user();
  const [app, other, kept] = [await system.app(user), await system.app(user), await system.app(user)];
  const tokens = memoryTokens({ access_token: app.bearer, refresh_token: app.refreshToken });
  await system.restart({ SIGNING_KEYS: newKey() });

  await createClient({ url: system.url, tokens }).signOut();
  expect(tokens.get()).toBeUndefined();
  await user.device.copy().delete('/api/signin').expect(200);
  const byRefreshToken = { authorization: `Bearer ${other.refreshToken}` };
  await other.delete('/api/signin', undefined, byRefreshToken).expect(200);
  await other.delete('/api/signin', undefined, byRefreshToken).expect(401);
  await expectSignedOut(app, user.device, other);
  await kept.refresh().expect(200);
});

test('a lost encryption key lets nobody in without a code, and recovery codes still work', async () => {
  await system.restart();
  const user = await system.user();
  const { secret, recoveryCodes } = await enableTotp(user);
  await system.restart({ ENCRYPTION_KEYS: newKey() });
  const { headers } = await signInWithCode(user, totpCode(secret, 1), 503, 'unavailable');
  expect(headers.getSetCookie()).toEqual([]);
  await expect
    .poll(() => system.log.find((line) => line.includes(headers.get('X-Request-Id'))))
    .toContain('ENCRYPTION_KEYS');
  await signInWithCode(user, recoveryCodes[0]);
  await user.device.delete('/api/me/totp', { current_password: user.password, code: recoveryCodes[1] }).expect(200);
  await system.browser(user);
});

test('the key of apps’ tokens rotates with no token refused, and dropping one ends its tokens but no grant', async () => {
  await system.restart();
  const [app, { device }] = [await registerApp(system), await system.user()];
  const [old, fresh] = [system.settings.APP_SIGNING_KEYS, generateAppSigningKey()];
  const kidOf = ({ access_token }) => decodeProtectedHeader(access_token).kid;
  const keySet = () => system.device().get('/api/oauth/jwks').expect(200);
  const first = await app.tokens(device);

  await system.restart({ APP_SIGNING_KEYS: `${old},${fresh}` });
  const cached = await keySet();
  expect(cached.headers.get('Cache-Control')).toBe('public, max-age=300');
  expect(kidOf(await app.tokens(device))).toBe(kidOf(first));

  await system.restart({ APP_SIGNING_KEYS: `${fresh},${old}` });
  const second = await app.tokens(device);
  expect(kidOf(second)).not.toBe(kidOf(first));
  for (const tokens of [first, second]) {
    await app.check(tokens).expect(200);
    await jwtVerify(tokens.id_token, createLocalJWKSet(cached.json));
  }

  await system.restart({ APP_SIGNING_KEYS: fresh });
  expect((await keySet()).json.keys.map(({ kid }) => kid)).toEqual([kidOf(second)]);
  await app.check(second).expect(200);
  await app.check(first).expect(401);
  await app.check((await app.refresh(first).expect(200)).json).expect(200);
});

test('a damaged key for apps is named in the log, and not quoted', async () => {
  const damaged = generateAppSigningKey().slice(0, -40);
  await system.restart({ APP_SIGNING_KEYS: damaged });
  const { headers } = await system.device().get('/api/oauth/jwks').expect(503);
  await expect
    .poll(() => system.log.find((line) => line.includes(headers.get('X-Request-Id'))))
    .toContain('APP_SIGNING_KEYS');
  expect(damaged.match(/.{20}/g).filter((piece) => system.log.join().includes(piece))).toEqual([]);
});
