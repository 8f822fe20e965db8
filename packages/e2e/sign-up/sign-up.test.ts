import { describe, expect, test } from 'vitest';
import { claimsOf, newEmail, newPassword, tally, times, twice, useSystem } from '../src/index.ts';

const system = useSystem();
const signUp = (fields = {}) =>
  system.device().post('/api/signup', { email: newEmail(), ...twice(newPassword()), ...fields });

describe.concurrent('sign-up', () => {
  test('signs the new user in, unconfirmed, and answers with the CSRF token alone', async () => {
    const [device, email] = [system.device(), newEmail()];
    const fields = { email, ...twice(newPassword()), name: ' Zoë Ångström ', username: 'Zoe.A' };
    const reply = await device.post('/api/signup', fields).expect(200);
    expect(reply.json).toEqual({ csrf: expect.any(String) });
    expect((await device.get('/api/me').expect(200)).json).toMatchObject({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      email,
      name: 'Zoë Ångström',
      username: 'zoe.a',
      role: 'user',
      confirmed: false,
      disabled: false,
      created_at: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
    });
  });

  test('ignores fields that would give the account more rights', async () => {
    const id = crypto.randomUUID();
    const user = await system.signUp({ id, role: 'admin', confirmed: true, confirmed_at: '2026-01-01T00:00:00Z' });
    expect((await user.device.get('/api/me')).json).toMatchObject({ role: 'user', confirmed: false });
    expect(claimsOf(user.device).role).toBe('user');
    expect(user.id).not.toBe(id);
  });

  test.each(['email', 'password', 'password_confirmation'])('is a 400 without %s', async (field) => {
    await signUp({ [field]: undefined }).expect(400, 'bad_request');
  });

  test.each([
    ['a confirmation that differs', 'password_confirmation', { password_confirmation: 'something else' }],
    ['seven characters', 'password', twice('x7#kq2z')],
    ['seven emoji', 'password', twice('🐙🦑🦀🐡🐠🐟🐬')],
    ['257 characters', 'password', twice('xy'.repeat(128) + 'z')],
    ['a common password', 'password', twice('iloveyou')],
    ['the address as password', 'password', { email: 'twin@example.com', ...twice('Twin@Example.com') }],
    ['an address with no domain', 'email', { email: 'nobody' }],
    ['two addresses', 'email', { email: 'a@example.com,b@example.com' }],
    ['an address with a line break inside', 'email', { email: 'a@example.com\r\nBcc: b@example.com' }],
    ['a short username', 'username', { username: 'ab' }],
    ['a long username', 'username', { username: 'a'.repeat(33) }],
    ['a username that is an address', 'username', { username: 'a@example.com' }],
    ['a long name', 'name', { name: 'n'.repeat(101) }],
    ['a name with a control character', 'name', { name: 'Ann\u0007Lee' }],
  ])('refuses %s and names the field', async (_, field, fields) => {
    const { json, headers } = await signUp(fields).expect(422);
    expect(json.fields).toEqual({ [field]: expect.any(String) });
    expect(headers.getSetCookie()).toEqual([]);
  });

  test('refuses a taken email address and leaves its owner alone', async () => {
    const owner = await system.account();
    const { json } = await signUp({ email: owner.email.toUpperCase() }).expect(422);
    expect(json.fields).toHaveProperty('email');
    await system.browser(owner);
  });

  test('refuses a username that is taken in another case, and keeps nothing of the attempt', async () => {
    const email = newEmail();
    await system.account({ username: 'marta' });
    expect((await signUp({ email, username: 'MARTA' }).expect(422)).json.fields).toHaveProperty('username');
    await signUp({ email }).expect(200);
  });

  test('lets many people leave the username blank', async () => {
    expect(await tally(times(2, () => signUp({ username: '', name: '' })))).toEqual({ 200: 2 });
  });

  test('makes one account of requests that race for an email address', async () => {
    const email = newEmail();
    expect(await tally(times(5, () => signUp({ email })))).toEqual({ 200: 1, 422: 4 });
  });
});

describe('with sign-up closed', () => {
  const closed = useSystem({ settings: { SIGNUP: 'closed' } });

  test('nobody can sign up, and the refusal is the same for a taken email address', async () => {
    for (const email of [newEmail(), (await closed.account()).email]) {
      await closed
        .device()
        .post('/api/signup', { email, ...twice(newPassword()) })
        .expect(403, 'signup_closed');
    }
    expect((await closed.device().get('/api/site')).json.signup).toBe('closed');
  });

  test('an invited person chooses a password through the link and gets the role that the admin gave', async () => {
    const [admin, email, password] = [await closed.admin(), newEmail(), newPassword()];
    const { json } = await admin.device.post('/api/admin/users', { email, name: 'Ida', role: 'manager' }).expect(201);
    expect(json).toMatchObject({ email, name: 'Ida', role: 'manager', confirmed: false });
    await closed.device().post('/api/signin', { email, password: '' }).expect(401);

    const token = await closed.mail.takeLink(email, 'password_resets');
    await closed.device().patch(`/api/password_resets/${token}`, twice(password)).expect(200);
    const device = await closed.browser({ email, password });
    expect((await device.get('/api/me')).json).toMatchObject({ id: json.id, role: 'manager', confirmed: true });
  });
});
