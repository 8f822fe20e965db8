import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import {
  ageRateLimit,
  awayFromStepEnd,
  enableTotp,
  expectSignedIn,
  newPassword,
  tally,
  times,
  totpCode,
  twice,
  useSystem,
  writingUser,
  wrongCode,
} from '../src/index.ts';

const system = useSystem();
const answer = (challenge, code) => system.device().post('/api/signin', { challenge, code });

async function guarded(columns) {
  const user = await system.user(columns);
  return { ...user, ...(await enableTotp(user)) };
}

async function challengeFor({ email, password }) {
  return (await system.device().post('/api/signin', { email, password }).expect(401, 'second_factor_required')).json
    .challenge;
}

describe.concurrent('a sign-in with TOTP on', () => {
  test.each(['/api/signin', '/api/tokens'])(
    'at %s takes the password and then a code, typed with spaces',
    async (path) => {
      const [user, device] = [await guarded(), system.device()];
      const wrong = await device.post(path, { ...user, password: newPassword() }).expect(401, 'invalid_credentials');
      expect(wrong.json).not.toHaveProperty('challenge');
      const { challenge } = (await device.post(path, user).expect(401, 'second_factor_required')).json;
      expect([device.cookies, device.bearer]).toEqual([{}, undefined]);
      await device.post(path, { challenge, code: wrongCode(user.secret) }).expect(401, 'invalid_code');
      await device
        .post(path, { challenge, code: totpCode(user.secret, 1).replace(/(...)(...)/, ' $1 $2 ') })
        .expect(200);
      await expectSignedIn(device);
    },
  );

  test('carries remember_me through the challenge', async () => {
    const user = await guarded();
    const { challenge } = (await system.device().post('/api/signin', { ...user, remember_me: true })).json;
    const { headers } = await answer(challenge, user.recoveryCodes[0]).expect(200);
    expect(headers.getSetCookie().find((line) => line.startsWith('jwt_refresh'))).toContain('Max-Age');
  });
});

describe.concurrent('a code', () => {
  test('may be typed in the digits of any script, wherever one is asked for', async () => {
    const inDigits = (digits, code) => code.replace(/\d/g, (digit) => digits[digit]);
    const { device, ...user } = await system.user();
    const proof = { current_password: user.password };
    const { secret } = (await device.post('/api/me/totp', proof)).json;
    const { json } = await device.patch('/api/me/totp', { code: inDigits('۰۱۲۳۴۵۶۷۸۹', totpCode(secret)) }).expect(200);
    await answer(await challengeFor(user), inDigits('٠١٢٣٤٥٦٧٨٩', totpCode(secret, 1))).expect(200);
    const code = inDigits(
      '०१२३४५६७८९',
      json.recovery_codes.find((each) => /\d/.test(each)),
    );
    await device.delete('/api/me/totp', { ...proof, code }).expect(200);
  });

  test('is valid one step either way, and no further', { concurrent: false }, async () => {
    const user = await system.user();
    const { secret } = (await user.device.post('/api/me/totp', { current_password: user.password })).json;
    await awayFromStepEnd(8000);
    for (const steps of [-2, 2]) await user.device.patch('/api/me/totp', { code: totpCode(secret, steps) }).expect(422);
    await user.device.patch('/api/me/totp', { code: totpCode(secret, -1) }).expect(200);
    for (const steps of [0, 1]) await answer(await challengeFor(user), totpCode(secret, steps)).expect(200);
  });

  test('works once, wherever it was used first, and after the object has left memory', async () => {
    const user = await system.user();
    const { secret } = (await user.device.post('/api/me/totp', { current_password: user.password })).json;
    const [first, second] = [totpCode(secret), totpCode(secret, 1)];
    await user.device.patch('/api/me/totp', { code: first }).expect(200);
    const challenge = await challengeFor(user);
    await answer(challenge, first).expect(401, 'invalid_code');
    await answer(challenge, second).expect(200);
    await system.evict(user.id);
    await answer(await challengeFor(user), second).expect(401, 'invalid_code');
    await user.device.delete('/api/me/totp', { current_password: user.password, code: second }).expect(422);
  });

  test.each(['an app', 'the recovery list'])('from %s works once when sign-ins race', async (source) => {
    const user = await guarded();
    const challenges = await Promise.all(times(4, () => challengeFor(user)));
    const code = source === 'an app' ? totpCode(user.secret, 1) : user.recoveryCodes[0];
    expect(await tally(challenges.map((challenge) => answer(challenge, code)))).toEqual({ 200: 1, 401: 3 });
  });

  test('from the recovery list may be typed in another case, and its use is counted, mailed and audited', async () => {
    const user = await guarded();
    const [upper, lower] = user.recoveryCodes;
    await answer(await challengeFor(user), ` ${upper.toUpperCase()}\n`).expect(200);
    await answer(await challengeFor(user), lower.toLowerCase().replaceAll('-', ' ')).expect(200);
    expect((await user.device.get('/api/me/totp')).json.recovery_codes_left).toBe(8);
    await system.mail.take(user.email, /recovery code was used/i);
    expect((await user.device.get('/api/me/events')).text).toContain('recovery_code_used');
  });

  test('of another user gives no access', async () => {
    const [user, other] = [await guarded(), await guarded()];
    const challenge = await challengeFor(user);
    for (const code of [other.recoveryCodes[0], '', '\0', '１２３']) await answer(challenge, code).expect(401);
  });

  test('can be guessed exactly ten times, across challenges, routes and clients', async () => {
    const user = await guarded();
    const [challenges, code] = [await Promise.all(times(3, () => challengeFor(user))), wrongCode(user.secret)];
    await user.device.delete('/api/me/totp', { current_password: user.password, code }).expect(422);
    expect(await tally(times(15, (index) => answer(challenges[index % 3], code)))).toEqual({ 401: 9, 429: 6 });
    await answer(await challengeFor(user), totpCode(user.secret, 1)).expect(429);
  });
});

describe.concurrent('somebody who has the password and guesses codes', () => {
  async function guessCodes(user, count) {
    const challenge = await challengeFor(user);
    return tally(times(count, () => answer(challenge, wrongCode(user.secret))));
  }
  const reset = async (user) => ({ ...user, password: await system.resetPassword(user.email) });

  test('is reported to the owner once, who resets the password and gets in at once', async () => {
    const user = await guarded();
    const reports = async () =>
      (await user.device.get('/api/me/events')).json.filter(({ type }) => type === 'codes_throttled');
    await guessCodes(user, 9);
    expect(await reports()).toEqual([]);
    expect(await guessCodes(user, 4)).toEqual({ 401: 1, 429: 3 });
    expect(await reports()).toHaveLength(1);
    expect((await system.mail.take(user.email, /wrong codes/)).text).toContain('/forgot_password');
    await answer(await challengeFor(await reset(user)), totpCode(user.secret, 1)).expect(200);
    expect(system.mail.to(user.email).filter(({ text }) => text.includes('wrong codes'))).toHaveLength(1);
  });

  test('gets five more attempts and no more from resets, if they read the mail too', async () => {
    const user = await guarded();
    await guessCodes(user, 10);
    expect(await guessCodes(await reset(user), 7)).toEqual({ 401: 5, 429: 2 });
    expect(await guessCodes(await reset(user), 2)).toEqual({ 429: 2 });
  });

  test(
    'waits ever longer, while a recovery code and a reset still let the owner in',
    { concurrent: false },
    async () => {
      const user = await guarded();
      const waitsInHours = [];
      for (let round = 0; round < 8; round++) {
        expect(await guessCodes(user, 10)).toEqual({ 401: 10 });
        const { headers } = await answer(await challengeFor(user), totpCode(user.secret, 1)).expect(429);
        const seconds = Number(headers.get('Retry-After'));
        waitsInHours.push(Math.round(seconds / 3600));
        // One more minute, so that all the attempts of a round expire.
        await ageRateLimit(system, `user ${user.id}`, (round < 7 ? seconds + 60 : 900) * 1000);
      }
      expect(waitsInHours).toEqual([0, 24, 0, 144, 0, 24, 0, 528]);
      await answer(await challengeFor(user), totpCode(user.secret, 1)).expect(429);
      await answer(await challengeFor(user), user.recoveryCodes[0]).expect(200);
      await answer(await challengeFor(await reset(user)), totpCode(user.secret, 1)).expect(200);
    },
  );
});

describe.concurrent('a challenge', () => {
  test('gives no access by itself, and cannot be altered', async () => {
    const user = await guarded();
    const challenge = await challengeFor(user);
    await system
      .device()
      .get('/api/me', { authorization: `Bearer ${challenge}` })
      .expect(401);
    await system.device().post('/api/tokens/refresh', { refresh_token: challenge }).expect(401);
    await answer(challenge, undefined).expect(400);
    for (const other of [`${challenge.slice(0, -8)}AAAAAAAA`, user.device.cookies.jwt_refresh, user.id]) {
      await answer(other, user.recoveryCodes[0]).expect(401, 'invalid_challenge');
    }
  });

  test('lasts five minutes', async () => {
    const user = await guarded();
    const before = Date.now();
    // The test has the MAC key, so it can sign the same challenge with an earlier expiry instead of waiting five
    // minutes.
    const [prefix, payload] = /^([a-z\d]+_)([^.]+)/.exec(await challengeFor(user)).slice(1);
    const values = JSON.parse(Buffer.from(payload, 'base64url'));
    const endAt = values.findIndex((value) => typeof value === 'number');
    const endingAt = (time) => {
      const body = prefix + Buffer.from(JSON.stringify(values.with(endAt, time))).toString('base64url');
      return `${body}.${createHmac('sha256', Buffer.from(system.settings.MAC_KEYS, 'base64url')).update(body).digest('base64url')}`;
    };
    expect(values[endAt] - 300_000).toSatisfy((issued) => issued >= before - 50 && issued <= Date.now() + 50);
    await answer(endingAt(Date.now() - 100), user.recoveryCodes[0]).expect(401, 'invalid_challenge');
    await answer(endingAt(Date.now() + 60_000), user.recoveryCodes[0]).expect(200);
  });

  test('opens one session', async () => {
    const user = await guarded();
    const challenge = await challengeFor(user);
    expect(await tally(user.recoveryCodes.slice(0, 3).map((code) => answer(challenge, code)))).toEqual({
      200: 1,
      401: 2,
    });
    expect((await user.device.get('/api/me/totp')).json.recovery_codes_left).toBe(9);
  });

  test.each([
    ['a reset', (user) => system.resetPassword(user.email, user.password)],
    [
      'a password change',
      (user) =>
        user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200),
    ],
    ['disabling', (user) => system.manage('PATCH', user.id, { disabled: true })],
    ['deletion', (user) => system.manage('DELETE', user.id)],
    ['the removal of factors', (user) => system.manage('DELETE', `${user.id}/factors`)],
  ])('is invalidated by %s', async (_, change) => {
    const user = await guarded();
    const challenge = await challengeFor(user);
    await change(user);
    await answer(challenge, totpCode(user.secret, 1)).expect(401, 'invalid_challenge');
  });

  test('that is being answered leaves no session after a reset', async () => {
    const [user, late] = [await guarded(), system.device()];
    const [challenge, token] = [await challengeFor(user), await system.resetToken(user.email)];
    const trap = system.proxy.trap('hold_reply', writingUser(user.id));
    const signIn = late.post('/api/signin', { challenge, code: user.recoveryCodes[0] });
    await trap.reached;
    const reset = system.device().patch(`/api/password_resets/${token}`, twice(newPassword()));
    await trap.release();
    await Promise.all([reset.expect(200), signIn]);
    await late.get('/api/me').expect(401);
  });

  test('is not skipped by a sign-in that read the row before TOTP was on', async () => {
    const [user, late] = [await system.user(), system.device()];
    const trap = system.proxy.trap('hold_reply', ({ params }) => params.includes(user.email));
    const signIn = late.post('/api/signin', user);
    await trap.reached;
    await enableTotp(user);
    await trap.release();
    await signIn.expect(401);
  });
});
