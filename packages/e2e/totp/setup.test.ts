import { describe, expect, test } from 'vitest';
import { enableTotp, newPassword, totpAt, totpCode, useSystem, wrongCode } from '../src/index.ts';

const system = useSystem();
const state = async ({ device }) => (await device.get('/api/me/totp').expect(200)).json;
const begin = ({ device, password }) => device.post('/api/me/totp', { current_password: password });
const signIn = (user) => system.device().post('/api/signin', user);

// Every code in these tests comes from this generator, so the RFC's vectors verify the Worker's codes too.
test.each([
  [59, '94287082'],
  [1111111109, '07081804'],
  [1111111111, '14050471'],
  [1234567890, '89005924'],
  [2000000000, '69279037'],
  [20000000000, '65353130'],
])('the tests’ code generator gives the SHA-1 vector of RFC 6238 for %i', (seconds, eightDigits) => {
  expect(totpAt('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', seconds * 1000)).toBe(eightDigits.slice(2));
});

describe.concurrent('setting up an authenticator app', () => {
  test('gives a secret of 160 bits and a URI for it, and turns nothing on yet', async () => {
    const user = await system.user({ email: "o'neil+otp@example.com" });
    const { secret, uri } = (await begin(user).expect(200)).json;
    expect(secret).toMatch(/^[A-Z2-7]{32,}$/);
    expect(decodeURIComponent(uri)).toContain(`otpauth://totp/Gatehouse:${user.email}?`);
    expect(Object.fromEntries(new URL(uri).searchParams)).toMatchObject({ secret, issuer: 'Gatehouse' });
    expect(
      (await user.device.patch('/api/me/totp', { code: wrongCode(secret) }).expect(422)).json.fields,
    ).toHaveProperty('code');
    expect((await state(user)).enabled).toBe(false);
    await signIn(user).expect(200);
  });

  test('needs the password and a confirmed email address', async () => {
    await begin({ ...(await system.user()), password: newPassword() }).expect(422);
    await begin(await system.signUp()).expect(403, 'email_unconfirmed');
  });

  test('ends with ten recovery codes that are shown once, a mail and an audit event', async () => {
    const user = await system.user();
    const { secret, recoveryCodes } = await enableTotp(user);
    expect(new Set(recoveryCodes).size).toBe(10);
    expect(await state(user)).toEqual({ enabled: true, recovery_codes_left: 10 });
    await user.device.patch('/api/me/totp', { code: totpCode(secret, 1) }).expect(422);
    await system.mail.take(user.email, /authenticator/i);
    expect((await user.device.get('/api/me/events')).text).toContain('totp_enabled');
  });

  test('a second time replaces a secret that was never confirmed', async () => {
    const user = await system.user();
    const [first, second] = [(await begin(user)).json.secret, (await begin(user)).json.secret];
    await user.device.patch('/api/me/totp', { code: totpCode(first) }).expect(422);
    await user.device.patch('/api/me/totp', { code: totpCode(second) }).expect(200);
  });

  test('a second time cannot replace an active one with the password alone', async () => {
    const user = await system.user();
    await enableTotp(user);
    await begin(user).expect(422);
  });

  test('that was begun under an old password cannot be finished', async () => {
    const user = await system.user();
    const { secret } = (await begin(user)).json;
    const device = await system.browser({ ...user, password: await system.resetPassword(user.email) });
    await device.patch('/api/me/totp', { code: totpCode(secret) }).expect(422);
  });
});

describe.concurrent('with an authenticator app on', () => {
  test('turning it off needs the password and a code, and is mailed and audited', async () => {
    const user = await system.user();
    const { secret } = await enableTotp(user);
    const turnOff = (current_password, code) => user.device.delete('/api/me/totp', { current_password, code });
    await turnOff(newPassword(), totpCode(secret, 1)).expect(422);
    await turnOff(user.password, wrongCode(secret)).expect(422);
    await turnOff(user.password, totpCode(secret, 1)).expect(200);
    expect(await state(user)).toEqual({ enabled: false, recovery_codes_left: 0 });
    await signIn(user).expect(200);
    await system.mail.take(user.email, /is off/i);
    expect((await user.device.get('/api/me/events')).text).toContain('totp_disabled');
  });

  test('a new app can be set up at once, after the lost one is turned off with a recovery code', async () => {
    const user = await system.user();
    const [spent, leftOver] = (await enableTotp(user)).recoveryCodes;
    await user.device.delete('/api/me/totp', { current_password: user.password, code: spent }).expect(200);
    await enableTotp(user);
    await signIn({ challenge: (await signIn(user)).json.challenge, code: leftOver }).expect(401, 'invalid_code');
  });

  test('new recovery codes end the old ones, and that is mailed and audited', async () => {
    const user = await system.user();
    const { secret, recoveryCodes: old } = await enableTotp(user);
    const replace = (code) =>
      user.device.post('/api/me/totp/recovery_codes', { current_password: user.password, code });
    await replace(wrongCode(secret)).expect(422);
    const fresh = (await replace(totpCode(secret, 1)).expect(200)).json.recovery_codes;
    const { challenge } = (await signIn(user)).json;
    await signIn({ challenge, code: old[0] }).expect(401);
    await signIn({ challenge, code: fresh[0] }).expect(200);
    await system.mail.take(user.email, /new recovery codes|replaced/i);
    expect((await user.device.get('/api/me/events')).text).toContain('recovery_codes_replaced');
  });

  test('a reset does not turn it off', async () => {
    const user = await system.user();
    await enableTotp(user);
    await signIn({ ...user, password: await system.resetPassword(user.email) }).expect(401, 'second_factor_required');
  });
});
