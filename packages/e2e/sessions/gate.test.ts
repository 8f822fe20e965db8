import { describe, expect, test } from 'vitest';
import {
  addPasskey,
  claimsOf,
  enableTotp,
  expectSignedIn,
  expectSignedOut,
  newPassword,
  sleep,
  totpCode,
  twice,
  useSystem,
} from '../src/index.ts';

const REAUTH_SECONDS = 5;
const system = useSystem({
  settings: { ADMIN_SECOND_FACTOR: 'required', EMAIL_CONFIRMATION: 'required', REAUTH_SECONDS },
});

const again = ({ email, password }) => ({ email, password, keep_session: true });

/** An account whose only sign-in method is a passkey. An import can create such an account. */
async function withoutPassword() {
  const user = await system.user();
  const passkey = await addPasskey(user);
  await system.sql('update users set password_hash = null where id = $1', user.id);
  const signIn = async (device) =>
    device.post('/api/signin', { ...(await passkey.signInBody(device)), keep_session: true }).expect(200);
  return { ...user, signIn };
}

test('a passkey does not get past a confirmation that is required', async () => {
  const [user, device] = [await system.user(), system.device()];
  const passkey = await addPasskey(user);
  await system.sql('update users set confirmed_at = null where id = $1', user.id);
  await device.post('/api/signin', await passkey.signInBody(device)).expect(403, 'email_unconfirmed');
});

describe.concurrent('with keep_session, a sign-in', () => {
  test.for([
    ['cookies', '/api/signin', (user) => system.browser(user)],
    ['bearer tokens', '/api/tokens', (user) => system.app(user)],
  ])('keeps a session of %s, and revokes its earlier tokens', async ([, path, signIn]) => {
    const account = await system.account();
    const device = await signIn(account);
    const before = device.copy();
    await device.post(path, again(account)).expect(200);
    expect(claimsOf(device).sid).toBe(claimsOf(before).sid);
    await expectSignedOut(before);
    await before.delete('/api/signin').expect(401);
    await device.refresh().expect(200);
    expect((await device.get('/api/me/sessions')).json).toHaveLength(1);
  });

  test('with two factors opens the dashboard to that session, and not to somebody who stole it earlier', async () => {
    const admin = await system.admin();
    const { secret } = await enableTotp(admin);
    const thief = admin.device.copy();
    const { challenge } = (await admin.device.post('/api/signin', again(admin)).expect(401)).json;
    await admin.device.get('/api/admin/users').expect(403, 'admin_second_factor_required');
    await admin.device.post('/api/signin', { challenge, code: totpCode(secret, 1), keep_session: true }).expect(200);
    await admin.device.get('/api/admin/users').expect(200);
    expect(claimsOf(admin.device).sid).toBe(claimsOf(thief).sid);
    await expectSignedOut(thief);
  });

  test('by another user, or for a session that has ended, opens a new session', async () => {
    const [first, second] = [await system.user(), await system.user()];
    const [shared, ended] = [first.device.copy(), second.device.copy()];
    await shared.post('/api/signin', again(second)).expect(200);
    expect((await shared.get('/api/me')).json.id).toBe(second.id);
    await expectSignedIn(first.device);

    await second.device.delete('/api/signin').expect(200);
    const { sid } = claimsOf(ended);
    await ended.post('/api/signin', again(second)).expect(200);
    expect(claimsOf(ended).sid).not.toBe(sid);
  });
});

describe.concurrent('in place of current_password', () => {
  test('nothing else is accepted for an account that has a password', async () => {
    const [user, device] = [await system.user(), system.device()];
    const passkey = await addPasskey(user);
    await device.post('/api/signin', await passkey.signInBody(device)).expect(200);
    await device.post('/api/me/keys', { name: 'script' }).expect(400, 'bad_request');
  });

  test('a recent passkey sign-in is accepted for an account that has none, and a refresh does not make it recent', async () => {
    const { email, signIn, device: openedByPassword } = await withoutPassword();
    await openedByPassword.post('/api/me/keys', { name: 'script' }).expect(403, 'reauthentication_required');
    const device = system.device();
    await signIn(device);
    await device.post('/api/me/keys', { name: 'script' }).expect(201);

    await sleep(REAUTH_SECONDS * 1000);
    await device.refresh().expect(200);
    const password = newPassword();
    await device.put('/api/me/password', twice(password)).expect(403, 'reauthentication_required');
    await signIn(device);
    await device.put('/api/me/password', twice(password)).expect(200);
    await system.browser({ email, password });
  });
});
