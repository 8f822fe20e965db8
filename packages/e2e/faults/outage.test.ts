import { describe, expect, onTestFinished, test } from 'vitest';
import {
  expectSignedIn,
  expectSignedOut,
  mentioning,
  newEmail,
  newPassword,
  statement,
  twice,
  until,
  useSystem,
} from '../src/index.ts';
import { change, expectOutage } from '../src/scenarios/statements.ts';

const system = useSystem({ shape: 'site', settings: { DATABASE_TIMEOUT_MS: 3000 } });

function outage() {
  const end = system.proxy.outage();
  onTestFinished(end);
  return end;
}

const eventsOf = (user, type) => system.sql('select from events where user_id = $1 and type = $2', user.id, type);

describe('while Postgres is down', () => {
  test('checks, refresh and sign-out work, also from an object that has to wake', async () => {
    const [user, admin] = [await system.user(), await system.admin()];
    const [phone, laptop, script] = [await system.app(user), await system.browser(user), await system.script(user)];
    outage();
    await system.evict(user.id);

    await expectSignedIn(user.device, phone, script);
    await user.device.get('/api/verify').expect(200);
    await user.device.get('/api/csrf').expect(200);
    await user.device.get('/api/me/sessions').expect(200);
    for (const device of [user.device, phone]) await device.refresh().expect(200);
    await phone.copy().delete('/api/signin').expect(200);
    await expectSignedOut(phone);
    await admin.device.delete(`/api/admin/users/${user.id}/sessions`).expect(200);
    await expectSignedOut(user.device, laptop);
    await system.device().get('/api/health').expect(200);
  });

  test('everything that needs it is a 503 with Retry-After, which signs nobody in or out', async () => {
    const [user, admin] = [await system.user(), await system.admin()];
    const { email, password, device } = user;
    const link = `/api/password_resets/${await system.resetToken(email)}`;
    const end = outage();

    const stranger = system.device();
    const calls = [
      stranger.post('/api/signin', { email, password }),
      stranger.post('/api/signin', { email: newEmail(), password }),
      stranger.post('/api/tokens', { email, password }),
      stranger.post('/api/signup', { email: newEmail(), ...twice(newPassword()) }),
      stranger.get(link),
      stranger.patch(link, twice(newPassword())),
      device.patch('/api/me', { name: 'New' }),
      device.put('/api/me/password', { current_password: password, ...twice(newPassword()) }),
      device.post('/api/me/keys', { current_password: password, name: 'key' }),
      device.delete('/api/me', { current_password: password }),
      device.get('/api/me/events'),
      device.get('/api/todos'),
      admin.device.get('/api/admin/users'),
      admin.device.get('/api/admin/stats'),
      admin.device.patch(`/api/admin/users/${user.id}`, { role: 'admin' }),
    ];
    await Promise.all(calls.map(expectOutage));
    await expectSignedIn(device, admin.device);

    end();
    await stranger.get(link).expect(200);
    await system.browser(user);
  });

  test('sign-ins do not count as failed attempts', async () => {
    const { email, password } = await system.account();
    const device = system.device();
    const end = outage();
    for (let attempt = 0; attempt < 12; attempt++) await expectOutage(device.post('/api/signin', { email, password }));
    end();
    await device.post('/api/signin', { email, password }).expect(200);
  });

  test('mail that is asked for arrives afterwards', async () => {
    const { email } = await system.account();
    const end = outage();
    await system.device().post('/api/password_resets', { email }).expect(200);
    await until('the consumer to fail', () => system.proxy.statements.some(mentioning(email)));
    expect(system.mail.to(email)).toEqual([]);
    end();
    await system
      .device()
      .get(`/api/password_resets/${await system.mail.takeLink(email, 'password_resets')}`)
      .expect(200);
  });

  test('an audit event waits in the object, through a restart too', async () => {
    const user = await system.user();
    const end = outage();
    await user.device.delete('/api/signin').expect(200);
    await system.restart();
    expect(await eventsOf(user, 'signed_out')).toHaveLength(0);
    end();
    await expect.poll(() => eventsOf(user, 'signed_out')).toHaveLength(1);
  });
});

test('an audit event whose reply is lost is sent again and stored once', async () => {
  const user = await system.user();
  await expect.poll(() => eventsOf(user, 'signed_in')).toHaveLength(1);
  const insert = statement(/insert into "events"/, user.id, 'signed_out');
  system.proxy.trap('lose_reply', insert);
  await user.device.delete('/api/signin').expect(200);
  await until('the second try', () => system.proxy.statements.filter(insert).length > 1);

  const { json } = await (await system.browser(user)).get('/api/me/events').expect(200);
  expect(json.map(({ type }) => type)).toEqual(['signed_in', 'signed_out', 'signed_in']);
});

test('a hang ends in a 503, and delays nobody else', async () => {
  const [user, other] = [await system.user(), await system.user()];
  const traps = [
    system.proxy.trap('hang', mentioning(user.email)),
    system.proxy.trap('hang', statement(/"todos"/, user.id)),
  ];
  const calls = [
    system.device().post('/api/signin', { email: user.email, password: user.password }),
    user.device.get('/api/todos'),
  ];
  await Promise.all(traps.map(({ reached }) => reached));
  await expectSignedIn(user.device, other.device);
  await Promise.all(calls.map(expectOutage));
});

test('a user with a pending change can still sign out, and other users are not affected', async () => {
  const [user, admin] = [await system.user(), await system.admin()];
  system.proxy.trap('lose_reply', change(user.id));
  const end = system.proxy.outage(statement(/^update/));
  await expectOutage(admin.device.patch(`/api/admin/users/${user.id}`, { role: 'manager' }));

  await expectOutage(user.device.get('/api/todos'));
  await expectOutage(system.device().post('/api/signin', { email: user.email, password: user.password }));
  await expectSignedIn(admin.device);
  await user.device.copy().delete('/api/signin').expect(200);
  end();
  await expectSignedOut(user.device);
});

test('a failed query is logged under the reply’s request id, with none of its parameters', async () => {
  const user = await system.user();
  const [token, password, email] = [await system.resetToken(user.email), newPassword(), newEmail()];
  const replies = [];
  for (const fault of ['drop', 'no_code']) {
    system.proxy.trap(fault, change(user.id));
    replies.push(await system.device().patch(`/api/password_resets/${token}`, twice(password)).expect(503));
    system.proxy.trap(fault, mentioning(email));
    replies.push(
      await system
        .device()
        .post('/api/signup', { email, ...twice(password) })
        .expect(503),
    );
  }

  for (const { headers } of replies) {
    const line = await until('the log line', () =>
      system.log.find((each) => each.includes(headers.get('X-Request-Id'))),
    );
    expect(JSON.parse(line)).toMatchObject({ level: 'error', status: 503, cause: 'postgres' });
  }
  const log = system.log.join('\n');
  for (const secret of [token, password, email, user.email, '$argon2', system.settings.DATABASE_URL])
    expect(log).not.toContain(secret);
});
