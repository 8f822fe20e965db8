import { describe, expect, test } from 'vitest';
import { linkToken, newEmail, newPassword, tally, times, twice, useSystem } from '../src/index.ts';

const linkFor = async (system, email) => `/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`;

describe.concurrent('confirming an email address', () => {
  const system = useSystem();
  const confirmed = async ({ device }) => (await device.get('/api/me').expect(200)).json.confirmed;

  async function newcomer() {
    const user = await system.signUp();
    return { ...user, link: await linkFor(system, user.email) };
  }

  test('takes one click for a browser that is signed in, and shows at once', async () => {
    const user = await newcomer();
    expect((await user.device.patch(user.link, {}).expect(200)).json).toBe('ok');
    expect(await confirmed(user)).toBe(true);
    await user.device.get(user.link).expect(401, 'invalid_link');
  });

  test('is not done by a mail scanner that opens the link', async () => {
    const user = await newcomer();
    await system.device().get(user.link).expect(200);
    await user.device.get(user.link).expect(200);
    expect(await confirmed(user)).toBe(false);
    await user.device.patch(user.link, {}).expect(200);
  });

  test('in another browser asks for the password, keeps the link until it is right, and signs nobody in', async () => {
    const [user, other] = [await newcomer(), system.device()];
    for (const body of [{}, { password: newPassword() }]) {
      expect((await other.patch(user.link, body).expect(422)).json.fields).toHaveProperty('password');
    }
    expect(await confirmed(user)).toBe(false);
    await other.patch(user.link, { password: user.password }).expect(200);
    expect([await confirmed(user), other.cookies]).toEqual([true, {}]);
  });

  test('does not count the session of somebody else, one that has ended, or a cookie without its CSRF token', async () => {
    const [user, other] = [await newcomer(), await system.user()];
    const ended = await system.browser(user);
    await ended.copy().delete('/api/signin').expect(200);
    await other.device.patch(user.link, {}).expect(422);
    await ended.patch(user.link, {}).expect(422);
    await user.device.patch(user.link, {}, { 'x-csrf-token': undefined }).expect(422);
    await ended.patch(user.link, { password: user.password }).expect(200);
  });

  test('works with the first of two mails', async () => {
    const user = await newcomer();
    await system.device().post('/api/confirmations', { email: user.email }).expect(200);
    const second = await linkFor(system, user.email);
    await user.device.patch(user.link, {}).expect(200);
    expect(second).not.toBe(user.link);
    expect(await confirmed(user)).toBe(true);
  });

  test('happens once when requests race', async () => {
    const user = await newcomer();
    expect(await tally(times(5, () => user.device.patch(user.link, {})))).toEqual({ 200: 1, 401: 4 });
  });

  test('needs a new link after a password change', async () => {
    const user = await newcomer();
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await user.device.patch(user.link, {}).expect(401);
  });

  test('leaves a reset link valid, since neither the password nor the email address has changed', async () => {
    const user = await newcomer();
    const token = await system.resetToken(user.email);
    await user.device.patch(user.link, {}).expect(200);
    await system.device().get(`/api/password_resets/${token}`).expect(200);
  });

  test('is not mailed again once it is done', async () => {
    const { email } = await system.account();
    await system.device().post('/api/confirmations', { email }).expect(200);
    await system.resetToken(email);
    expect(system.mail.to(email).filter((mail) => linkToken(mail, 'confirmations'))).toEqual([]);
  });
});

describe.concurrent('with confirmation required', () => {
  const system = useSystem({ settings: { EMAIL_CONFIRMATION: 'required' } });

  test('a second sign-up with another password is led to a reset, and is promised no link', async () => {
    const [email, password] = [newEmail(), newPassword()];
    for (const each of [newPassword(), password])
      await system
        .device()
        .post('/api/signup', { email, ...twice(each) })
        .expect(202);
    expect((await system.mail.take(email, /never confirmed/)).text).toContain('/forgot_password');
    const { json } = await system.device().post('/api/signin', { email, password }).expect(401);
    expect(json.error).toMatch(/reset your password/);
    expect(json.error).not.toMatch(/have sent/);
  });

  async function signUp(fields = {}) {
    const account = { email: newEmail(), ...twice(newPassword()), ...fields };
    const reply = await system.device().post('/api/signup', account).expect(202);
    expect([reply.json, reply.headers.getSetCookie()]).toEqual(['ok', []]);
    return account;
  }

  const confirm = async ({ email, password }) =>
    system
      .device()
      .patch(await linkFor(system, email), { password })
      .expect(200);

  test('nobody signs in before confirming, and the right password has the link sent again', async () => {
    const account = await signUp();
    await linkFor(system, account.email);
    await system
      .device()
      .post('/api/tokens', { ...account, password: newPassword() })
      .expect(401);
    const { json } = await system.device().post('/api/signin', account).expect(401, 'invalid_credentials');
    expect(json.error).toMatch(/confirm/i);
    await confirm(account);
    await system.browser(account);
    expect(system.mail.to(account.email)).toHaveLength(2);
  });

  test('the owner of a taken email address is told how to get in, and the account stays as it was', async () => {
    const owner = await system.account({ name: 'Owner' });
    const attempt = await signUp({ email: owner.email, name: 'Intruder' });
    const mail = await system.mail.take(owner.email);
    expect(mail.text).toMatch(/sign in/i);
    expect(mail.text).toMatch(/reset|forgot/i);
    expect(linkToken(mail, 'confirmations')).toBeUndefined();
    await system.device().post('/api/signin', attempt).expect(401);
    expect((await (await system.browser(owner)).get('/api/me')).json.name).toBe('Owner');
  });

  test('an owner cannot be tricked into confirming an account that a stranger created, and takes it over by a reset', async () => {
    const stranger = await signUp();
    const link = await linkFor(system, stranger.email);
    const owner = await signUp({ email: stranger.email });
    await system.device().patch(link, { password: owner.password }).expect(422);
    await system.browser({ ...owner, password: await system.resetPassword(owner.email) });
    await system.device().post('/api/signin', stranger).expect(401);
  });

  test('a username goes to whoever confirms first, and the other is confirmed without it', async () => {
    const [slow, quick] = [await signUp({ username: 'wanted' }), await signUp({ username: 'Wanted' })];
    await confirm(quick);
    await confirm(slow);
    const me = async (account) => (await (await system.browser(account)).get('/api/me')).json;
    expect(await me(quick)).toMatchObject({ username: 'wanted', confirmed: true });
    expect(await me(slow)).toMatchObject({ username: null, confirmed: true });
  });
});
