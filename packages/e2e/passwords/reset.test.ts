import { describe, expect, test } from 'vitest';
import {
  expectSignedIn,
  expectSignedOut,
  linkToken,
  newEmail,
  newPassword,
  statement,
  statusesOf,
  times,
  twice,
  useSystem,
} from '../src/index.ts';

const system = useSystem();
const open = (token) => system.device().get(`/api/password_resets/${token}`);
const spend = (token, fields = twice(newPassword())) => system.device().patch(`/api/password_resets/${token}`, fields);

async function expectInvalid(token) {
  await open(token).expect(401, 'invalid_link');
  await spend(token).expect(401, 'invalid_link');
}

async function emailChangeLink(user, email) {
  await user.device.post('/api/me/email', { current_password: user.password, email }).expect(200);
  return `/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`;
}

describe.concurrent('a reset link', () => {
  test('sets the password, confirms the email address, signs nobody in, and is then spent', async () => {
    const [account, password] = [await system.account({ confirmed_at: null }), newPassword()];
    const token = await system.resetToken(account.email);
    expect(token).toMatch(/^[\w-]{22,}$/);
    const reply = await spend(token, twice(password)).expect(200);
    expect([reply.json, reply.headers.getSetCookie()]).toEqual(['ok', []]);
    await expectInvalid(token);
    await system.device().post('/api/signin', account).expect(401);
    expect((await (await system.browser({ ...account, password })).get('/api/me')).json.confirmed).toBe(true);
  });

  test('changes nothing by being asked for, or by a mail scanner opening it first', async () => {
    const user = await system.user();
    const token = await system.resetToken(user.email);
    for (const method of ['HEAD', 'GET', 'GET'])
      await system.device().call(method, `/api/password_resets/${token}`).expect(200);
    await expectSignedIn(user.device, await system.browser(user));
    await spend(token).expect(200);
  });

  test('works in a browser that is signed in to somebody else, who is left alone', async () => {
    const [owner, other, password] = [await system.account(), await system.user(), newPassword()];
    const path = `/api/password_resets/${await system.resetToken(owner.email)}`;
    await other.device.patch(path, twice(password), { 'x-csrf-token': undefined }).expect(200);
    await expectSignedIn(other.device, await system.browser({ ...owner, password }));
  });

  test('from the first of two mails works, and using it invalidates the second', async () => {
    const { email } = await system.account();
    const [first, second] = [await system.resetToken(email), await system.resetToken(email)];
    await spend(first).expect(200);
    await expectInvalid(second);
  });

  test('stays valid after a password that is refused', async () => {
    const user = await system.user();
    const token = await system.resetToken(user.email);
    await spend(token, { password: newPassword() }).expect(400);
    for (const fields of [
      twice('short'),
      twice('password1'),
      twice(user.email),
      { ...twice(newPassword()), password: 'another one!' },
    ]) {
      await spend(token, fields).expect(422);
    }
    await expectSignedIn(user.device);
    await spend(token).expect(200);
  });

  test.each([1, 2])('works once when requests race with %i link(s), each having seen its link alive', async (links) => {
    const account = await system.account();
    const tokens = [];
    while (tokens.length < links) tokens.push(await system.resetToken(account.email));
    const passwords = times(4, newPassword);
    const hashes = await system.sql('select token_hash from links where user_id = $1', account.id);
    const looksAtLink = ({ params }) => hashes.some(({ token_hash }) => params.includes(token_hash));
    const looks = passwords.map(() => system.proxy.trap('hold_reply', looksAtLink));
    const calls = passwords.map((password, index) => spend(tokens[index % links], twice(password)));
    await Promise.all(looks.map(({ reached }) => reached));
    await Promise.all(looks.map((look) => look.release()));
    expect(await statusesOf(calls)).toEqual([200, 401, 401, 401]);
    const winner = (await Promise.all(calls)).findIndex(({ status }) => status === 200);
    await system.browser({ ...account, password: passwords[winner] });
  });

  test('is invalidated when the password changes', async () => {
    const user = await system.user();
    const token = await system.resetToken(user.email);
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await expectInvalid(token);
  });

  test('sent to a former email address is invalid, even after changing back to it', async () => {
    const user = await system.user();
    const token = await system.resetToken(user.email);
    await user.device.patch(await emailChangeLink(user, newEmail()), {}).expect(200);
    await expectInvalid(token);
    await user.device.patch(await emailChangeLink(user, user.email), {}).expect(200);
    await expectInvalid(token);
  });

  test('is invalid if it was being created while the email address changed', async () => {
    const user = await system.user();
    const changeLink = await emailChangeLink(user, newEmail());
    const trap = system.proxy.trap('hold', statement(/insert into "links"/, user.id, 'reset'));
    await system.device().post('/api/password_resets', { email: user.email }).expect(200);
    await trap.reached;
    await user.device.patch(changeLink, {}).expect(200);
    await trap.release();
    await expectInvalid(linkToken(await system.mail.take(user.email, /asked to reset/), 'password_resets'));
  });

  test('does not open the account of whoever takes the email address next', async () => {
    const user = await system.user();
    const token = await system.resetToken(user.email);
    await user.device.delete('/api/me', { current_password: user.password }).expect(200);
    await system.account({ email: user.email });
    await expectInvalid(token);
  });

  test('serves one purpose, as a confirmation link does', async () => {
    const user = await system.signUp();
    const confirmation = await system.mail.takeLink(user.email, 'confirmations');
    const reset = await system.resetToken(user.email);
    await expectInvalid(confirmation);
    await user.device.get(`/api/confirmations/${reset}`).expect(401);
    await user.device.patch(`/api/confirmations/${reset}`, {}).expect(401);
    await open(reset).expect(200);
  });

  test('does not enable a disabled account', async () => {
    const [account, password] = [await system.account(), newPassword()];
    const token = await system.resetToken(account.email);
    await system.manage('PATCH', account.id, { disabled: true });
    await spend(token, twice(password)).expect(200);
    await system.device().post('/api/signin', { email: account.email, password }).expect(403, 'account_disabled');
    expect(await system.sql('select disabled from users where id = $1', account.id)).toEqual([{ disabled: true }]);
  });

  test.each(['1', 'x'.repeat(43), 'x'.repeat(3000), '%00', '%F0%9F', "'%20or%201=1"])(
    'that is made up is a 401 (%#)',
    expectInvalid,
  );

  test('leaves nothing to a stranger who signed up under the email address first', async () => {
    const stranger = await system.signUp();
    const [app, script] = [await system.app(stranger), await system.script(stranger)];
    const confirmation = `/api/confirmations/${await system.mail.takeLink(stranger.email, 'confirmations')}`;
    const changeLink = await emailChangeLink(stranger, newEmail());

    const owner = await system.browser({ ...stranger, password: await system.resetPassword(stranger.email) });
    await expectSignedOut(stranger.device, app, script);
    await system.device().post('/api/signin', stranger).expect(401);
    for (const link of [confirmation, changeLink])
      await system.device().patch(link, { password: stranger.password }).expect(401);
    await owner.patch(changeLink, {}).expect(401);
    expect((await owner.get('/api/me')).json).toMatchObject({ email: stranger.email, pending_email: null });
    expect((await owner.get('/api/me/sessions')).json).toHaveLength(1);
  });
});

test('a typo in a password that was just reset is called wrong, and only a stranger is told to wait', async () => {
  const [{ email }, owner, password] = [await system.account(), system.device(), newPassword()];
  const neighbour = owner.copy();
  const signIn = (device, password) => device.post('/api/signin', { email, password });
  await Promise.all(Array.from({ length: 10 }, () => signIn(owner, newPassword()).expect(401)));
  await owner.patch(`/api/password_resets/${await system.resetToken(email)}`, twice(password)).expect(200);
  await signIn(owner, `${password}x`).expect(401, 'invalid_credentials');
  await signIn(neighbour, `${password}x`).expect(429);
  await signIn(owner, password).expect(200);
});
