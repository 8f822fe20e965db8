import { describe, expect, test } from 'vitest';
import {
  expectSignedIn,
  expectSignedOut,
  newEmail,
  newPassword,
  nodeHash,
  sleep,
  statement,
  twice,
  useSystem,
  writingUser,
} from '../src/index.ts';

// Each race is forced: a SQL reply is held between Worker and gateway while the other side of the race runs.
const system = useSystem();

/** Delays the SQL reply with the user's password hash, so that a request continues with an outdated password. */
async function afterReadingPassword(key, request) {
  const trap = system.proxy.trap('hold_reply', statement(/^select .*password_hash/is, key));
  const pending = request();
  await trap.reached;
  return async () => {
    await trap.release();
    return pending;
  };
}

/** Lets a request get as far as it can while a statement is held. It may be waiting for that statement. */
const asFarAsItGets = (pending) => Promise.race([pending, sleep(400)]);

/** Adds a `reset` function whose link has already been mailed, so that no statement is held while waiting for mail. */
async function withReset(user) {
  const [path, password] = [`/api/password_resets/${await system.resetToken(user.email)}`, newPassword()];
  return {
    ...user,
    next: { email: user.email, password },
    reset: () => system.device().patch(path, twice(password)).expect(200),
  };
}

describe.concurrent('a sign-in that has read the old row', () => {
  const changes = {
    'a reset': (user) => user.reset(),
    'a password change': (user) =>
      user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200),
    disabling: (user) => system.manage('PATCH', user.id, { disabled: true }),
    deletion: (user) => user.device.delete('/api/me', { current_password: user.password }).expect(200),
  };

  test.each(Object.keys(changes))('opens no session after %s', async (name) => {
    const [user, late] = [await withReset(await system.user()), system.device()];
    const finish = await afterReadingPassword(user.email, () => late.post('/api/signin', user));
    await changes[name](user);
    expect((await finish()).json.code).toBe('invalid_credentials');
    expect(late.cookies).toEqual({});
  });

  test('opens no session after a reset of an account that has never signed in', async () => {
    const account = await withReset(await system.account());
    const finish = await afterReadingPassword(account.email, () => system.device().post('/api/tokens', account));
    await account.reset();
    expect((await finish()).status).toBe(401);
  });

  test('does not restore the old row, or end the sessions of the new password', async () => {
    const user = await withReset(await system.user());
    const finish = await afterReadingPassword(user.email, () => system.device().post('/api/signin', user));
    await user.reset();
    const fresh = await system.browser(user.next);
    expect((await finish()).status).toBe(401);
    await expectSignedIn(fresh);
  });

  test('gets the new role after a role change', async () => {
    const [user, late] = [await system.user({ role: 'admin' }), system.device()];
    const finish = await afterReadingPassword(user.email, () => late.post('/api/signin', user));
    await system.manage('PATCH', user.id, { role: 'user' });
    expect((await finish()).status).toBe(200);
    await late.get('/api/admin/users').expect(403);
  });

  test('does not write its rehash of the old password over a new one', async () => {
    // A sign-in replaces a hash that is this cheap.
    const password = newPassword();
    const account = await withReset(
      await system.account({ password, password_hash: nodeHash(password, undefined, 64, 1) }),
    );
    const finish = await afterReadingPassword(account.email, () => system.device().post('/api/signin', account));
    await account.reset();
    expect((await finish()).status).toBe(401);
    await system.device().post('/api/signin', account).expect(401);
    await system.browser(account.next);
  });
});

describe.concurrent('a request that the old password authorised', () => {
  const requests = {
    'a new password': ['PUT', '/api/me/password', twice(newPassword())],
    'an email change': ['POST', '/api/me/email', { email: newEmail() }],
    'an API key': ['POST', '/api/me/keys', { name: 'late' }],
    'an authenticator app': ['POST', '/api/me/totp', {}],
    'deleting the account': ['DELETE', '/api/me', {}],
  };
  const start = (user, name) => {
    const [method, path, fields] = requests[name];
    const request = () => user.device.call(method, path, { current_password: user.password, ...fields });
    return afterReadingPassword(user.id, request);
  };
  const rowOf = ({ id }) =>
    system.sql('select password_hash, pending_email, pending_totp_secret from users where id = $1', id);

  test.each(Object.keys(requests))('is refused after a reset: %s', async (name) => {
    const user = await withReset(await system.user());
    const finish = await start(user, name);
    await user.reset();
    const row = await rowOf(user);
    expect((await finish()).status).toBe(401);
    expect(await rowOf(user)).toEqual(row);
    expect((await (await system.browser(user.next)).get('/api/me/keys')).json).toEqual([]);
  });

  test.each(Object.keys(requests))('is refused once its session has been ended: %s', async (name) => {
    const user = await system.user();
    const [owner, row] = [await system.browser(user), await rowOf(user)];
    const finish = await start(user, name);
    await owner.delete('/api/me/sessions').expect(200);
    expect((await finish()).status).toBe(401);
    expect(await rowOf(user)).toEqual(row);
  });

  test('cannot overwrite a newer password that the same session has set', async () => {
    const [user, password] = [await system.user(), newPassword()];
    const finish = await start(user, 'a new password');
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(password) }).expect(200);
    expect((await finish()).status).toBe(422);
    await system.browser({ ...user, password });
  });
});

describe.concurrent.each(['hold', 'hold_reply'])('while a change is in flight (%s)', (fault) => {
  test('a refresh yields no token that keeps the old role', async () => {
    const user = await system.user({ role: 'admin' });
    const trap = system.proxy.trap(fault, writingUser(user.id));
    const change = system.manage('PATCH', user.id, { role: 'user' });
    await trap.reached;
    const refresh = user.device.refresh();
    await asFarAsItGets(refresh);
    await trap.release();
    await change;
    expect([200, 503]).toContain((await refresh).status);
    expect([401, 403]).toContain((await user.device.get('/api/admin/users')).status);
  });

  test('a sign-in with the old password leaves no session after the reset', async () => {
    const [user, late] = [await withReset(await system.user()), system.device()];
    const trap = system.proxy.trap(fault, writingUser(user.id));
    const reset = user.reset();
    await trap.reached;
    const signIn = late.post('/api/signin', user);
    await asFarAsItGets(signIn);
    await trap.release();
    await reset;
    await signIn;
    await late.get('/api/me').expect(401);
    await expectSignedOut(user.device);
  });

  test('a second change waits its turn, and both hold', async () => {
    const user = await system.user();
    const trap = system.proxy.trap(fault, writingUser(user.id));
    const rename = user.device.patch('/api/me', { name: 'First' });
    await trap.reached;
    const promotion = system.manage('PATCH', user.id, { role: 'manager' });
    await asFarAsItGets(promotion);
    await trap.release();
    await rename.expect(200);
    await promotion;
    await user.device.refresh().expect(200);
    expect((await user.device.get('/api/me')).json).toMatchObject({ name: 'First', role: 'manager' });
  });
});

describe.concurrent('once Postgres has committed and the object has not received the reply', () => {
  test('no old session is accepted together with the new password', async () => {
    const user = await withReset(await system.user());
    const trap = system.proxy.trap('hold_reply', writingUser(user.id));
    const reset = user.reset();
    await trap.reached;
    const [check, refresh] = [user.device.copy().get('/api/me'), user.device.copy().refresh()];
    const fresh = system.device();
    const signIn = fresh.post('/api/signin', user.next);
    await asFarAsItGets(Promise.all([check, refresh, signIn]));
    await trap.release();
    await reset;
    expect([401, 503]).toContain((await check).status);
    expect([401, 503]).toContain((await refresh).status);
    await signIn.expect(200);
    await expectSignedIn(fresh);
  });

  test('no old token is accepted together with the new role, and other users are not delayed', async () => {
    const [user, bystander] = [await system.user({ role: 'admin' }), await system.user()];
    const trap = system.proxy.trap('hold_reply', writingUser(user.id));
    const change = system.manage('PATCH', user.id, { role: 'user' });
    await trap.reached;
    const check = user.device.get('/api/verify?role=admin');
    await expectSignedIn(bystander.device);
    await asFarAsItGets(check);
    await trap.release();
    await change;
    expect([401, 503]).toContain((await check).status);
  });
});

test('a change that timed out cannot commit later, over a newer password', async () => {
  const [user, password] = [await system.user(), newPassword()];
  const change = (to) => user.device.put('/api/me/password', { current_password: user.password, ...twice(to) });
  const trap = system.proxy.trap('deliver_late', writingUser(user.id));
  await change(newPassword()).expect(503);
  await change(password).expect(200);
  await trap.release();
  await system.browser({ ...user, password });
});
