import { describe, expect, test } from 'vitest';
import {
  addPasskey,
  enableTotp,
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
import { readForChange } from '../src/scenarios/statements.ts';

const system = useSystem();

const me = async (device) => (await device.get('/api/me').expect(200)).json;
const shown = async ({ id }) => (await system.manage('GET', id)).json;
const spend = (token, password = newPassword()) =>
  system.device().patch(`/api/password_resets/${token}`, twice(password));
const undoToken = async (email) => linkToken(await system.mail.take(email, /Undo the change/), 'password_resets');

async function expectInvalid(token) {
  await system.device().get(`/api/password_resets/${token}`).expect(401, 'invalid_link');
  await spend(token).expect(401, 'invalid_link');
}

async function changeEmail({ device, password }, email = newEmail()) {
  await device.post('/api/me/email', { email, current_password: password }).expect(200);
  await device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
  return email;
}

/** A user who has changed their email address to `changedTo`, and the undo token that the old one received. */
async function withChangedEmail(user) {
  user ??= await system.user();
  const changedTo = await changeEmail(user);
  return { ...user, changedTo, token: await undoToken(user.email) };
}

const backdateChange = ({ id }, days) =>
  system.sql(
    `update users set moves = jsonb_set(moves, '{0,at}', to_jsonb($2::bigint)) where id = $1`,
    id,
    Math.round(Date.now() - days * 86_400_000),
  );

describe.concurrent('the link that undoes an email change', () => {
  test('restores the email address, sets the password, and leaves the thief nothing', async () => {
    const [thief, password] = [await withChangedEmail(), newPassword()];
    const script = await system.script(thief);
    await addPasskey(thief);
    const [reset, next] = [await system.resetToken(thief.changedTo), newEmail()];
    await thief.device.post('/api/me/email', { email: next, current_password: thief.password }).expect(200);
    const link = (await system.device().get(`/api/links/${thief.token}`).expect(200)).json;
    expect(link).toMatchObject({ route: 'password_resets', email: thief.email, state: 'live', undo: true });

    await spend(thief.token, password).expect(200);
    await expectSignedOut(thief.device, script);
    const owner = await system.browser({ email: thief.email, password });
    expect(await me(owner)).toMatchObject({ id: thief.id, confirmed: true, passkeys: 0, pending_email: null });
    for (const email of [thief.email, thief.changedTo])
      await system.device().post('/api/signin', { email, password: thief.password }).expect(401);
    for (const token of [thief.token, reset]) await expectInvalid(token);
    expect((await owner.get('/api/me/events')).json.map(({ type }) => type)).toContain('email_change_undone');
  });

  test('notifies both email addresses, and creates no undo link itself', async () => {
    const user = await withChangedEmail();
    await spend(user.token).expect(200);
    await system.mail.take(user.email, /has this address again/);
    await system.mail.take(user.changedTo, /was undone/);
    expect(system.mail.to(user.changedTo).filter((mail) => linkToken(mail, 'password_resets'))).toEqual([]);
  });

  test('survives a new password, a reset and later email changes, and invalidates their links', async () => {
    const [thief, password] = [await withChangedEmail(), newPassword()];
    await thief.device.put('/api/me/password', { current_password: thief.password, ...twice(password) }).expect(200);
    const again = { email: thief.changedTo, password: await system.resetPassword(thief.changedTo) };
    const later = await withChangedEmail({ ...again, device: await system.browser(again) });
    await spend(thief.token).expect(200);
    await expectInvalid(later.token);
    expect((await shown(thief)).email).toBe(thief.email);
  });

  test('survives the undo of a later email change', async () => {
    const thief = await withChangedEmail();
    const later = await withChangedEmail({ ...thief, email: thief.changedTo });
    await spend(later.token).expect(200);
    expect((await shown(thief)).email).toBe(thief.changedTo);
    await spend(thief.token).expect(200);
    expect((await shown(thief)).email).toBe(thief.email);
  });

  test('invalidates the link of a later email change that was still being created', async () => {
    const thief = await withChangedEmail();
    const trap = system.proxy.trap('hold', statement(/insert into "links"/, thief.changedTo, 'undo_move'));
    await changeEmail(thief);
    await trap.reached;
    await spend(thief.token).expect(200);
    await trap.release();
    await expectInvalid(await undoToken(thief.changedTo));
  });

  test('is not made when the owner changes back, and the links of later changes end', async () => {
    const first = await withChangedEmail();
    const later = await withChangedEmail({ ...first, email: first.changedTo });
    await changeEmail(first, first.email);
    expect((await system.mail.take(later.changedTo, /changed back/)).text).not.toContain('password_resets');
    for (const { token } of [first, later]) await expectInvalid(token);
    expect(await system.sql('select moves from users where id = $1', first.id)).toEqual([{ moves: [] }]);
    expect((await system.mail.take(later.changedTo, /about to change/)).text).not.toMatch(/undoes/);
  });

  test('is made again when the account goes back to an email address after more than a week', async () => {
    const user = await withChangedEmail();
    await backdateChange(user, 8);
    await changeEmail(user, user.email);
    await spend(await undoToken(user.changedTo)).expect(200);
  });

  test('keeps its user from deleting the account for a week, but not an admin', async () => {
    const [user, other] = [await withChangedEmail(), await withChangedEmail()];
    const remove = () => user.device.delete('/api/me', { current_password: user.password });
    await remove().expect(422, 'undo_pending');
    await expectSignedIn(user.device);
    await backdateChange(user, 7.1);
    await remove().expect(200);
    await system.mail.take(user.changedTo, /account was deleted/);
    await system.manage('DELETE', other.id);
  });

  test.for([
    [
      'invited',
      async (email) =>
        (await (await system.sharedAdmin()).device.post('/api/admin/users', { email, role: 'admin' }).expect(201)).json,
    ],
    [
      'given the email address by an admin',
      async (email) => (await system.manage('PATCH', (await system.signUp()).id, { email })).json,
    ],
    ['imported', (email) => system.account({ email, confirmed_at: null })],
    [
      'promoted',
      async (email) => (await system.manage('PATCH', (await system.signUp({ email })).id, { role: 'manager' })).json,
    ],
  ])('never deletes an unconfirmed account that was %s', async ([, create]) => {
    const leaver = await withChangedEmail();
    const successor = await create(leaver.email);
    await spend(leaver.token).expect(422);
    expect(await shown(successor)).toMatchObject({ email: leaver.email, confirmed: false });
  });

  test('works once when it is used twice at once', async () => {
    const { token } = await withChangedEmail();
    expect(await statusesOf([spend(token), spend(token)])).toEqual([200, 401]);
  });

  test('lets the owner in at once, after they have tried their old password too often', async () => {
    const [user, password, owner] = [await withChangedEmail(), newPassword(), system.device()];
    const signIn = (password) => owner.post('/api/signin', { email: user.email, password });
    await Promise.all(times(10, () => signIn(user.password).expect(401)));
    await signIn(user.password).expect(429);
    await owner.patch(`/api/password_resets/${user.token}`, twice(password)).expect(200);
    await signIn(password).expect(200);
  });

  test('lasts a week', async () => {
    const { id, token } = await withChangedEmail();
    const age = (span) =>
      system.sql('update links set expires_at = expires_at - $2::interval where user_id = $1', id, span);
    await age('6 days 23 hours');
    await system.device().get(`/api/password_resets/${token}`).expect(200);
    await age('1 hour');
    await expectInvalid(token);
  });

  test('is not spent by a password that is refused, such as the email address that it restores', async () => {
    const { email, token } = await withChangedEmail();
    await spend(token, email).expect(422);
    await spend(token).expect(200);
  });

  test('does not go to an email address that was never confirmed', async () => {
    const user = await system.user({ confirmed_at: null });
    await withChangedEmail({ ...user, email: await changeEmail(user) });
    expect(system.mail.to(user.email).filter((mail) => linkToken(mail, 'password_resets'))).toEqual([]);
  });

  test('does not enable a disabled account', async () => {
    const [user, password] = [await withChangedEmail(), newPassword()];
    await system.manage('PATCH', user.id, { disabled: true });
    await spend(user.token, password).expect(200);
    await system.device().post('/api/signin', { email: user.email, password }).expect(403, 'account_disabled');
  });

  test('cannot be displaced by many further email changes', async () => {
    const thief = await withChangedEmail();
    const fill = `update users set moves = moves || (
      select jsonb_agg(moves->0 || jsonb_build_object('id', n)) from generate_series(1, 99) n) where id = $1`;
    await system.sql(fill, thief.id);
    const body = { email: newEmail(), current_password: thief.password };
    await thief.device.post('/api/me/email', body).expect(422, 'limit_reached');
    await spend(thief.token).expect(200);
  });

  test('deletes an unconfirmed account that has taken the email address', async () => {
    const user = await withChangedEmail();
    const squatter = await system.signUp({ email: user.email });
    await spend(user.token).expect(200);
    await expectSignedOut(squatter.device);
    expect(await system.sql('select from users where id = $1', squatter.id)).toEqual([]);
    expect((await shown(user)).email).toBe(user.email);
  });

  test('keeps an account that confirms the email address just as it is to be deleted', async () => {
    const user = await withChangedEmail();
    const other = await system.signUp({ email: user.email });
    const trap = system.proxy.trap('hold', readForChange(other.id));
    const undo = spend(user.token).expect(422);
    await trap.reached;
    await system.sql('update users set confirmed_at = now() where id = $1', other.id);
    await trap.release();
    await undo;
    await expectSignedIn(other.device);
  });

  test('fails and stays usable while a confirmed account has the email address', async () => {
    const user = await withChangedEmail();
    const other = await system.user({ email: user.email });
    expect((await spend(user.token).expect(422)).json.error).toMatch(/Another account has/);
    await expectSignedIn(other.device, user.device);
    await system.manage('DELETE', other.id);
    await spend(user.token).expect(200);
  });
});

test('an undo leaves TOTP on, however new it is, so a former mailbox alone does not open the account', async () => {
  const [user, password] = [await withChangedEmail(), newPassword()];
  await enableTotp(user);
  await spend(user.token, password).expect(200);
  await system.device().post('/api/signin', { email: user.email, password }).expect(401, 'second_factor_required');
  await system.mail.take(user.email, /authenticator app is still on.*ask whoever runs/);
});

describe.concurrent('an email address that an admin sets', () => {
  test('locks out whoever had the account, and lets in the owner of the new mailbox', async () => {
    const [thief, email, password] = [await withChangedEmail(), newEmail(), newPassword()];
    const script = await system.script(thief);
    await addPasskey(thief);
    const later = await withChangedEmail({ ...thief, email: thief.changedTo });
    const reset = await system.resetToken(later.changedTo);
    await thief.device.post('/api/me/email', { email: newEmail(), current_password: thief.password }).expect(200);

    const { json } = await system.manage('PATCH', thief.id, { email: ` ${email.toUpperCase()}` });
    expect(json).toMatchObject({ email, confirmed: false, passkeys: 0, pending_email: null });
    await expectSignedOut(thief.device, script);
    await system.device().post('/api/signin', { email, password: thief.password }).expect(401);
    for (const token of [thief.token, later.token, reset]) await expectInvalid(token);
    const farewell = await system.mail.take(later.changedTo, /An admin moved/);
    expect(farewell.text).not.toMatch(new RegExp(`${email}|password_resets`));

    const token = await system.mail.takeLink(email, 'password_resets');
    expect((await system.device().get(`/api/links/${token}`)).json).toMatchObject({ invitation: false, undo: false });
    await spend(token, password).expect(200);
    expect(await me(await system.browser({ email, password }))).toMatchObject({ id: thief.id, confirmed: true });
  });

  test('leaves TOTP on', async () => {
    const user = await system.user();
    await enableTotp(user);
    expect((await system.manage('PATCH', user.id, { email: newEmail() })).json.totp).toBe(true);
  });

  test('needs a session, but an API key may send the unchanged email address', async () => {
    const [script, user] = [await system.script(await system.admin()), await system.user({ name: 'Ada' })];
    const [path, before] = [`/api/admin/users/${user.id}`, await shown(user)];
    await script.patch(path, { email: newEmail(), role: 'manager' }).expect(403, 'session_required');
    expect((await script.patch(path, before).expect(200)).json).toEqual(before);
    await expectSignedIn(user.device);
    expect(await system.sql(`select from events where user_id = $1 and type <> 'signed_in'`, user.id)).toEqual([]);
  });

  test('changes nothing if it is taken or invalid, or if the account is the admin’s own', async () => {
    const [admin, user] = [await system.admin(), await system.user()];
    for (const email of [admin.email, 'no address', '']) {
      const { json } = await admin.device.patch(`/api/admin/users/${user.id}`, { email, name: 'New' }).expect(422);
      expect(json.fields).toHaveProperty('email');
    }
    expect(await me(user.device)).toMatchObject({ email: user.email, name: null });
    await admin.device.patch(`/api/admin/users/${admin.id}`, { email: newEmail() }).expect(400, 'own_account');
  });

  test('is reported to the other admins if the account is an admin’s', async () => {
    const [witness, admin, email] = [await system.account({ role: 'admin' }), await system.admin(), newEmail()];
    await system.manage('PATCH', admin.id, { email });
    expect((await system.mail.take(witness.email, new RegExp(email))).subject).toMatch(/new admin/);
  });
});
