import { beforeAll, describe, expect, test } from 'vitest';
import {
  addPasskey,
  claimsOf,
  mentioning,
  newEmail,
  newPassword,
  pagesOf,
  statement,
  tally,
  times,
  twice,
  until,
  useSystem,
} from '../src/index.ts';

const system = useSystem({ settings: { LIMIT_CHANGES_PER_USER: 4, AUDIT_SIGNINS_PER_HOUR: 4 } });
let admin;

beforeAll(async () => {
  admin = await system.admin();
});

/** Waits until the user has `count` events, and returns them oldest first. */
async function eventsOf(id, count) {
  const read = async () => (await admin.device.get(`/api/admin/events?user_id=${id}`).expect(200)).json;
  await until(`${count} events`, async () => (await read()).length >= count);
  return (await read()).reverse();
}

const typesOf = (events) => events.map(({ type }) => type);

describe.concurrent('the audit log', () => {
  test('has each kind of sign-in and sign-out once, with who did it and from where', async () => {
    const [user, guesser] = [await system.user(), system.device()];
    await guesser.post('/api/signin', { ...user, password: newPassword() }).expect(401);
    const [phone, tablet] = [await system.app(user), await system.browser(user)];
    await user.device.delete(`/api/me/sessions/${claimsOf(phone).sid}`).expect(200);
    await tablet.delete('/api/signin').expect(200);
    await user.device.delete('/api/me/sessions').expect(200);

    const events = await eventsOf(user.id, 7);
    expect(events.map(({ type, actor_id, ip }) => [type, actor_id, ip])).toEqual([
      ['signed_in', user.id, user.device.ip],
      ['sign_in_failed', null, guesser.ip],
      ['signed_in', user.id, phone.ip],
      ['signed_in', user.id, tablet.ip],
      ['session_ended', user.id, user.device.ip],
      ['signed_out', user.id, tablet.ip],
      ['signed_out_everywhere', user.id, user.device.ip],
    ]);
  });

  test('has each change that an owner makes, once', async () => {
    const [user, email] = [await system.signUp(), newEmail()];
    const { device } = user;
    const proof = { current_password: user.password };
    const confirm = async (to) =>
      device.patch(`/api/confirmations/${await system.mail.takeLink(to, 'confirmations')}`, {}).expect(200);
    await confirm(user.email);
    await device.patch('/api/me', { name: 'Renamed' }).expect(200);
    const key = (await device.post('/api/me/keys', { ...proof, name: 'ci' }).expect(201)).json;
    await device.delete(`/api/me/keys/${key.id}`).expect(200);
    await device.post('/api/me/email', { ...proof, email }).expect(200);
    await confirm(email);
    await device.put('/api/me/password', { ...proof, ...twice(newPassword()) }).expect(200);
    await system.resetPassword(email);

    const expected = [
      'signed_up',
      'email_confirmed',
      'profile_changed',
      'key_created',
      'key_revoked',
      'email_change_requested',
      'email_changed',
      'password_changed',
      'password_reset',
    ];
    const types = async () => typesOf(await eventsOf(user.id, 1)).filter((type) => type !== 'signed_in');
    await until('every event', async () => (await types()).length >= expected.length);
    expect((await types()).sort()).toEqual(expected.sort());
  });

  test('names the admin behind each change, and outlives the user', async () => {
    const { id } = (await admin.device.post('/api/admin/users', { email: newEmail() }).expect(201)).json;
    const path = `/api/admin/users/${id}`;
    await admin.device.patch(path, { role: 'manager', disabled: true }).expect(200);
    await admin.device.patch(path, { role: 'manager', disabled: false }).expect(200);
    await admin.device.post(`${path}/password_resets`).expect(200);
    await admin.device.delete(`${path}/sessions`).expect(200);
    await admin.device.delete(path).expect(200);

    const expected = [
      'invited',
      'role_changed',
      'disabled',
      'enabled',
      'password_reset_mailed',
      'signed_out_everywhere',
      'deleted',
    ];
    const events = await eventsOf(id, expected.length);
    expect(typesOf(events).sort()).toEqual(expected.sort());
    for (const event of events)
      expect(event).toMatchObject({ actor_id: admin.id, actor_email: admin.email, user_email: null });
    expect(events.find(({ type }) => type === 'role_changed').details).toEqual({ from: 'user', to: 'manager' });
  });

  test('has a failed sign-in on an account that has never signed in, and the right password of a disabled one', async () => {
    const [unused, disabled] = [await system.account(), await system.account({ disabled: true })];
    await system
      .device()
      .post('/api/signin', { ...unused, password: newPassword() })
      .expect(401);
    await system.device().post('/api/signin', disabled).expect(403);
    for (const { id } of [unused, disabled]) expect(typesOf(await eventsOf(id, 1))).toEqual(['sign_in_failed']);
  });

  test('has nothing of a change that was refused', async () => {
    const user = await system.user();
    await system.account({ username: 'occupied' });
    await user.device.patch('/api/me', { username: 'occupied' }).expect(422);
    await user.device.delete('/api/signin').expect(200);
    expect(typesOf(await eventsOf(user.id, 2))).toEqual(['signed_in', 'signed_out']);
  });

  test.each(['drop', 'lose_reply', 'no_code_after_commit'])(
    'neither loses nor doubles an event after "%s"',
    async (fault) => {
      const account = await system.account();
      const trap = system.proxy.trap(fault, statement(/insert into "events"/, account.id));
      const device = await system.browser(account);
      await trap.reached;
      await device.delete('/api/signin').expect(200);
      expect(typesOf(await eventsOf(account.id, 2))).toEqual(['signed_in', 'signed_out']);
    },
  );

  test('gets a sign-out that happened during an outage, with its true time', async () => {
    const user = await system.user();
    await eventsOf(user.id, 1);
    const endOutage = system.proxy.outage(mentioning(user.id));
    const attempt = system.proxy.trap('drop', mentioning(user.id));
    await user.device.delete('/api/signin').expect(200);
    await attempt.reached;
    const outageEnd = new Date().toISOString();
    endOutage();
    const [, event] = await eventsOf(user.id, 2);
    expect(event.type).toBe('signed_out');
    expect(event.created_at <= outageEnd).toBe(true);
  });

  test('keeps the events that were still on their way when the account was deleted', async () => {
    const account = await system.account();
    const fromOutbox = statement(/insert into "events"/, account.id, 'signed_in');
    const endOutage = system.proxy.outage(fromOutbox);
    await (await system.browser(account)).delete('/api/me', { current_password: account.password }).expect(200);
    expect(typesOf(await eventsOf(account.id, 1))).toEqual(['deleted']);
    endOutage();
    expect(await eventsOf(account.id, 2)).toMatchObject([
      { type: 'signed_in', ip: null },
      { type: 'deleted', ip: null },
    ]);
  });

  test('erases a deleted admin’s IP address, also from pending events, and nobody else’s', async () => {
    const [leaver, user] = [await system.admin(), await system.user()];
    const path = `/api/admin/users/${user.id}`;
    await eventsOf(user.id, 1);
    await leaver.device.patch(path, { role: 'manager' }).expect(200);
    await admin.device.patch(path, { role: 'user' }).expect(200);
    const endOutage = system.proxy.outage(statement(/insert into "events"/, user.id, 'signed_out_everywhere'));
    await leaver.device.delete(`${path}/sessions`).expect(200);
    const email = newEmail();
    const trap = system.proxy.trap('hold', statement(/insert into "users"/, email));
    const invitation = leaver.device.post('/api/admin/users', { email }).expect(201);
    await trap.reached;
    await admin.device.delete(`/api/admin/users/${leaver.id}`).expect(200);
    endOutage();
    await trap.release();

    expect((await eventsOf(user.id, 4)).map(({ actor_id, ip }) => [actor_id, ip])).toEqual([
      [user.id, user.device.ip],
      [leaver.id, null],
      [admin.id, admin.device.ip],
      [leaver.id, null],
    ]);
    expect(await eventsOf((await invitation).json.id, 1)).toMatchObject([{ type: 'invited', ip: null }]);
  });

  test('cannot be flooded with name changes, and trying does not stop the owner from securing the account', async () => {
    const user = await system.user();
    await addPasskey(user);
    const [{ id }] = (await user.device.get('/api/me/passkeys')).json;
    await user.device.patch('/api/me', { username: '!' }).expect(422);
    const rename = (path) => user.device.patch(path, { name: newEmail() });
    const renames = times(3, () => [rename('/api/me'), rename(`/api/me/passkeys/${id}`)]);
    expect(await tally(renames.flat())).toEqual({ 200: 4, 429: 2 });
    expect(await eventsOf(user.id, 6)).toHaveLength(6);
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
  });

  test('cannot be flooded with API keys, and after a reset that limit does not block the owner', async () => {
    const user = await system.user();
    const makeKey = ({ device, password }) => device.post('/api/me/keys', { current_password: password, name: 'ci' });
    expect(await tally(times(6, () => makeKey(user)))).toEqual({ 201: 4, 429: 2 });
    const renewed = { ...user, password: await system.resetPassword(user.email) };
    await makeKey({ ...renewed, device: await system.browser(renewed) }).expect(201);
  });

  test('cannot be flooded with password changes', async () => {
    const user = await system.user();
    for (const status of [200, 200, 200, 200, 429]) {
      const next = newPassword();
      await user.device.put('/api/me/password', { current_password: user.password, ...twice(next) }).expect(status);
      user.password = next;
    }
  });

  test('records a limited number of sign-ins and sign-outs an hour without refusing any, and every admin action', async () => {
    const account = await system.account();
    async function round() {
      await (await system.browser(account)).delete('/api/me/sessions').expect(200);
      await admin.device.delete(`/api/admin/users/${account.id}/sessions`).expect(200);
      const events = await eventsOf(account.id, 1);
      return [account.id, admin.id].map((actor) => events.filter(({ actor_id }) => actor_id === actor).length);
    }
    for (let count = 0; count < 5; count++) await round();
    expect(await round()).toEqual([8, 6]);
    await system.sql(`update events set created_at = created_at - interval '1 hour' where user_id = $1`, account.id);
    expect(await round()).toEqual([10, 7]);
  });

  test('shows a user their own events only, newest first and in pages', async () => {
    const user = await system.user();
    for (const name of ['One', 'Two']) await user.device.patch('/api/me', { name }).expect(200);
    const all = await eventsOf(user.id, 3);
    const pages = await pagesOf(user.device, `/api/me/events?limit=2&user_id=${admin.id}`);
    expect(pages.map((page) => page.map(({ id }) => id))).toEqual([[all[2].id, all[1].id], [all[0].id]]);
  });

  test('can be filtered by type, and refuses an invalid filter', async () => {
    await admin.device.patch('/api/me', { name: 'Filtered' }).expect(200);
    const get = (query) => admin.device.get(`/api/admin/events?${query}`);
    expect(new Set(typesOf((await get('type=profile_changed')).json))).toEqual(new Set(['profile_changed']));
    for (const query of ['user_id=7', 'user_id=%00', 'type=%00']) await get(query).expect(400, 'bad_request');
  });
});
