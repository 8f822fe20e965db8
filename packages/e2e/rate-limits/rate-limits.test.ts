import { describe, expect, test } from 'vitest';
import {
  addPasskey,
  mentioning,
  newEmail,
  newPassword,
  visiblePartsOf,
  tally,
  throttleObjects,
  times,
  twice,
  useSystem,
} from '../src/index.ts';

const guess = (device, fields, path = '/api/signin') => device.post(path, { ...fields, password: newPassword() });

describe.concurrent('at the default limits', () => {
  const system = useSystem();

  test('exactly ten of many sign-ins at once get to fail, and then the right password is rate limited too', async () => {
    const [account, device] = [await system.account(), system.device()];
    expect(await tally(times(25, () => guess(device, account)))).toEqual({ 401: 10, 429: 15 });
    const { headers } = await device.post('/api/signin', account).expect(429, 'throttled');
    expect(Number(headers.get('Retry-After'))).toSatisfy((seconds) => seconds > 800 && seconds <= 900);
    await system.browser(account);
    await guess(device, { email: newEmail() }).expect(401);
  });

  test('exactly ten wrong current passwords are tried for a user, whatever the route or device', async () => {
    const user = await system.signUp();
    const phone = await system.app(user);
    const wrong = { current_password: newPassword(), name: 'key', email: newEmail(), ...twice(newPassword()) };
    const attempts = times(3, () => [
      user.device.put('/api/me/password', wrong),
      user.device.post('/api/me/email', wrong),
      phone.post('/api/me/keys', wrong),
      phone.delete('/api/me', wrong),
    ]);
    expect(await tally(attempts.flat())).toEqual({ 422: 10, 429: 2 });
    await system.browser(user);
  });

  test('exactly twenty sign-ups come from one client', async () => {
    const device = system.device();
    const signUp = () => device.copy().post('/api/signup', { email: newEmail(), ...twice(newPassword()) });
    expect(await tally(times(24, signUp))).toEqual({ 200: 20, 429: 4 });
  });
});

describe.concurrent('at low limits', () => {
  const system = useSystem({
    settings: {
      LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP: 2,
      LIMIT_SIGNIN_PER_IDENTIFIER: 4,
      LIMIT_SIGNIN_PER_IP: 5,
      LIMIT_PASSWORD_PER_USER: 2,
      LIMIT_SIGNUP_PER_IP: 2,
      LIMIT_MAIL_PER_IP: 3,
    },
  });
  const from = (ip) => system.device({ 'cf-connecting-ip': ip });
  const lockOut = (account) => tally(times(7, () => guess(system.device(), account)));

  test('every spelling of an identifier, on either route, is one count', async () => {
    const device = system.device();
    const spellings = ['one@bücher.example', ' ONE@xn--bcher-kva.example', '\u200bOne@BÜCHER.example\n'];
    const attempts = spellings.map((email, index) => guess(device, { email }, index ? '/api/tokens' : '/api/signin'));
    expect(await tally(attempts)).toEqual({ 401: 2, 429: 1 });
    expect(await tally(['nemo', 'NEMO', ' Nemo'].map((username) => guess(device, { username })))).toEqual({
      401: 2,
      429: 1,
    });
  });

  test('X-Forwarded-For makes no new client', async () => {
    const [device, body] = [system.device(), { email: newEmail(), password: newPassword() }];
    const attempts = times(4, (index) => device.post('/api/signin', body, { 'x-forwarded-for': `203.0.113.${index}` }));
    expect(await tally(attempts)).toEqual({ 401: 2, 429: 2 });
  });

  test('an IPv6 client is counted by its /64, and an IPv4-mapped IPv6 address as the IPv4 address', async () => {
    const tryFrom = (ips, email = newEmail()) => tally(ips.map((ip) => guess(from(ip), { email })));
    expect(await tryFrom(['2001:db8:0:1::1', '2001:DB8:0:1:ffff::2', '2001:0db8:0000:0001:1:2:3:4'])).toEqual({
      401: 2,
      429: 1,
    });
    expect(await tryFrom(['2001:db8:0:2::1', '2001:db8:0:3::1', '2001:db8:0:4::1'])).toEqual({ 401: 3 });
    expect(await tryFrom(['::ffff:192.0.2.1', '::ffff:192.0.2.2', '::ffff:192.0.2.3'])).toEqual({ 401: 3 });
  });

  test('one client gets a fixed number of failures over all identifiers', async () => {
    const device = system.device();
    expect(await tally(times(9, () => guess(device, { email: newEmail() })))).toEqual({ 401: 5, 429: 4 });
  });

  test('strangers from everywhere cannot lock out a browser that has signed in before', async () => {
    const [user, other] = [await system.user(), await system.user()];
    await user.device.delete('/api/signin').expect(200);
    expect(await lockOut(user)).toEqual({ 401: 4, 429: 3 });
    await system.device().post('/api/signin', user).expect(429);
    await other.device.post('/api/signin', user).expect(429);
    await user.device.post('/api/signin', user).expect(200);
  });

  test('a browser is known from its sign-up, to each account that has used it, and after a reset', async () => {
    const [first, second] = [await system.signUp(), await system.account()];
    await first.device.post('/api/signin', second).expect(200);
    const password = await system.resetPassword(first.email);
    await Promise.all([lockOut(first), lockOut(second)]);
    await first.device.post('/api/signin', { ...first, password }).expect(200);
    await first.device.post('/api/signin', second).expect(200);
  });

  const useUp = (device) => tally(times(5, () => guess(device, { email: newEmail() })));

  test('strangers on its own network cannot lock out a known browser', async () => {
    const user = await system.user();
    const stranger = from(user.device.ip);
    expect(await tally(times(3, () => guess(stranger, user)))).toEqual({ 401: 2, 429: 1 });
    expect(await useUp(stranger)).toEqual({ 401: 3, 429: 2 });
    await user.device.post('/api/signin', user).expect(200);
    await stranger.post('/api/signin', user).expect(429);
  });

  test('collecting known browsers gives one client no more attempts', async () => {
    const [account, { ip }] = [await system.account(), system.device()];
    const browsers = times(3, () => from(ip));
    for (const browser of browsers) await browser.post('/api/signin', account).expect(200);
    expect(await tally(browsers.map((browser) => guess(browser, account)))).toEqual({ 401: 2, 429: 1 });
  });

  test('a valid passkey works from a rate-limited network, where an invalid one is not even audited', async () => {
    const [user, device] = [await system.user(), system.device()];
    const passkey = await addPasskey(user);
    const forge = async () => device.post('/api/tokens', await passkey.signInBody(device, { verified: false }));
    expect(await tally(times(7, forge))).toEqual({ 401: 5, 429: 2 });
    await device.post('/api/tokens', await passkey.signInBody(device)).expect(200);
    const failures = async () =>
      (await device.get('/api/me/events')).json.filter(({ type }) => type === 'sign_in_failed');
    await expect.poll(failures).toHaveLength(5);
  });

  test.each([
    ['/api/signin', 'email'],
    ['/api/tokens', 'username'],
  ])('after a reset elsewhere, the new password bypasses every exhausted limit at %s, by %s', async (path, field) => {
    const [account, device] = [await system.account({ username: 'forgetful' + field }), system.device()];
    const name = { [field]: account[field] ?? 'forgetful' + field };
    await tally(times(2, () => guess(device, name)));
    await Promise.all([lockOut(name), useUp(device)]);
    await device.post(path, { ...name, password: account.password }).expect(429);
    const password = await system.resetPassword(account.email);
    await device.post(path, { ...name, password }).expect(200);
    await system
      .device()
      .post(path, { ...name, password })
      .expect(200);
  });

  test('a rate-limited stranger cannot see a reset, and gets no more than the usual attempts at the new password', async () => {
    const [account, stranger] = [await system.account(), system.device()];
    await tally(times(2, () => guess(stranger, account)));
    const before = await guess(stranger, account).expect(429);
    const password = await system.resetPassword(account.email);
    for (let round = 0; round < 3; round++) {
      const after = await guess(stranger, account);
      expect(visiblePartsOf(after)).toEqual(visiblePartsOf(before));
      expect(Number(after.headers.get('Retry-After'))).toBeLessThanOrEqual(Number(before.headers.get('Retry-After')));
    }
    await stranger.post('/api/signin', { ...account, password }).expect(429);
    await system.browser({ ...account, password });
  });

  test('failures after a reset still count, but those from other networks do not stop the client that reset', async () => {
    const [account, owner, password] = [await system.account(), system.device(), newPassword()];
    await owner.patch(`/api/password_resets/${await system.resetToken(account.email)}`, twice(password)).expect(200);
    expect(await lockOut(account)).toEqual({ 401: 4, 429: 3 });
    await system
      .device()
      .post('/api/tokens', { ...account, password })
      .expect(429);
    await owner.post('/api/tokens', { ...account, password }).expect(200);
  });

  test('a known browser is told of a typo after a reset', async () => {
    const user = await system.user();
    await tally(times(2, () => guess(user.device, user)));
    const password = await system.resetPassword(user.email);
    await guess(user.device, user).expect(401);
    await user.device.post('/api/signin', { ...user, password }).expect(200);
  });

  test('a password that was just changed is not stopped by failures at the old one', async () => {
    const [user, phone, password] = [await system.user(), system.device(), newPassword()];
    expect(await tally(times(3, () => guess(phone, user)))).toEqual({ 401: 2, 429: 1 });
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(password) }).expect(200);
    await phone.post('/api/signin', { ...user, password }).expect(200);
  });

  test('a new email address that was tried too early signs in once it is confirmed', async () => {
    const [user, email, device] = [await system.user(), newEmail(), system.device()];
    await user.device.post('/api/me/email', { current_password: user.password, email }).expect(200);
    expect(await tally(times(3, () => device.post('/api/signin', { ...user, email })))).toEqual({ 401: 2, 429: 1 });
    await user.device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
    await device.post('/api/signin', { ...user, email }).expect(200);
  });

  test('wrong current passwords do not count against the password that a reset sets', async () => {
    const user = await system.user();
    const makeKey = () => user.device.post('/api/me/keys', { current_password: newPassword(), name: 'key' });
    expect(await tally(times(3, makeKey))).toEqual({ 422: 2, 429: 1 });
    const renewed = { ...user, password: await system.resetPassword(user.email) };
    await system.script({ ...renewed, device: await system.browser(renewed) });
  });

  test('whoever gets the link for a mistyped email address uses up only that link’s attempts', async () => {
    const user = await system.user();
    async function linkTo(email) {
      await user.device.post('/api/me/email', { current_password: user.password, email }).expect(200);
      return `/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`;
    }
    const mistyped = await linkTo(newEmail());
    const guesses = times(3, () => system.device().patch(mistyped, { password: newPassword() }));
    expect(await tally(guesses)).toEqual({ 422: 2, 429: 1 });
    await system
      .device()
      .patch(await linkTo(newEmail()), { password: user.password })
      .expect(200);
  });

  test('a rate-limited client makes no object for what it makes up', { concurrent: false }, async () => {
    const user = await system.user();
    const device = from(user.device.ip);
    const askFor = (path) => device.post(path, { email: newEmail() });
    await Promise.all([useUp(device), ...times(3, () => askFor('/api/password_resets'))]);
    const changeEmail = () => user.device.post('/api/me/email', { current_password: user.password, email: newEmail() });
    await changeEmail().expect(429);
    const before = throttleObjects(system);
    expect(before).toBeGreaterThan(8);
    const mails = times(4, () => [askFor('/api/password_resets'), askFor('/api/confirmations')]);
    expect(await tally([...mails.flat(), changeEmail()])).toEqual({ 429: 9 });
    expect(throttleObjects(system)).toBe(before);
    // Recent password resets and confirmations are looked up in sixteen objects that all users share.
    expect(await tally(times(40, () => guess(device, { email: newEmail() })))).toEqual({ 429: 40 });
    expect(throttleObjects(system)).toBeLessThanOrEqual(before + 16);
  });

  test('a known browser is still limited by its own failures', async () => {
    const user = await system.user();
    expect(await tally(times(4, () => guess(user.device, user)))).toEqual({ 401: 2, 429: 2 });
  });

  test('a rate-limited client uses up nobody else’s attempts', async () => {
    const [account, device] = [await system.account(), system.device()];
    expect(await tally(times(12, () => guess(device, account)))).toEqual({ 401: 2, 429: 10 });
    await system.browser(account);
  });

  test('a successful sign-in is not counted, and does not clear earlier failures', async () => {
    const [account, device] = [await system.account(), system.device()];
    await guess(device, account).expect(401);
    for (let round = 0; round < 6; round++) await device.post('/api/tokens', account).expect(200);
    await guess(device, account).expect(401);
    await guess(device, account).expect(429);
  });

  test('a correct current password is not counted', async () => {
    const user = await system.user();
    for (let round = 0; round < 3; round++) await system.script(user);
    expect((await user.device.get('/api/me/keys')).json).toHaveLength(3);
  });

  test('an attempt that failed through an outage is not counted', async () => {
    const [user, device, email] = [await system.user(), system.device(), newEmail()];
    const signUp = () => device.copy().post('/api/signup', { email, ...twice(user.password) });
    const outages = [user.email, user.id, email].map((value) => system.proxy.outage(mentioning(value)));
    for (let round = 0; round < 3; round++) {
      await device.post('/api/signin', user).expect(503);
      await user.device.post('/api/me/keys', { current_password: user.password, name: 'key' }).expect(503);
      await signUp().expect(503);
    }
    for (const end of outages) end();
    await signUp().expect(200);
    await device.post('/api/signin', user).expect(200);
    await system.script(user);
  });

  test('sign-ups with taken email addresses count, since each tells that an account exists', async () => {
    const [{ email }, device] = [await system.account(), system.device()];
    expect(await tally(times(3, () => device.post('/api/signup', { email, ...twice(newPassword()) })))).toEqual({
      422: 2,
      429: 1,
    });
  });

  test('counts survive a killed Worker', { concurrent: false }, async () => {
    const [account, device] = [await system.account(), system.device()];
    await tally(times(2, () => guess(device, account)));
    await system.restart();
    await device.post('/api/signin', account).expect(429);
  });
});
