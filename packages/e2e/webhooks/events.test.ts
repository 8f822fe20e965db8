// Every change that commits is delivered, and no other.
import { beforeAll, describe, expect, test } from 'vitest';
import {
  editStored,
  mentioning,
  MockProvider,
  newEmail,
  newPassword,
  sleep,
  statement,
  storedKeys,
  twice,
  until,
  useSystem,
  WebhookReceiver,
} from '../src/index.ts';
import { CHANGES, stage } from '../src/scenarios/changes.ts';
import { change, expectOutage } from '../src/scenarios/statements.ts';

const provider = await MockProvider.start();
const system = useSystem({ settings: { EMAIL_SIGNIN: 'on', ...provider.settings('acme', { TRUST_EMAIL: 'true' }) } });
let admin, receiver;

beforeAll(async () => {
  admin = await system.sharedAdmin();
  await system.signUp();
  expect(await storedKeys(system, 'site', 'WebhookHubObject'), 'what is stored with no webhook').toEqual([]);
  receiver = await WebhookReceiver.start(system);
});

const inserting = (email) => statement(/insert into "users"/, email);
const signUp = (email, fields) => system.device().post('/api/signup', { email, ...twice(newPassword()), ...fields });
const versionOf = async ({ id }) => (await system.sql('select version from users where id = $1', id))[0].version;
const inDoubt = async () =>
  (await storedKeys(system, 'site', 'WebhookHubObject')).filter((key) => key.startsWith('expected'));

/** Events leave the hub in order, so once this one arrives, all earlier ones have been sent too. */
async function caughtUp() {
  const { json } = await admin.device.post('/api/admin/users', { email: newEmail() }).expect(201);
  await receiver.take(json.id, 'user.created');
}

const METHODS = {
  'a password': (email) => signUp(email, { name: 'Zoë', username: `u${email.split('@')[0]}` }),
  'an invitation': (email) => admin.device.post('/api/admin/users', { email, role: 'manager' }),
  'a provider': (email) => provider.signIn(system.device(), 'acme', { sub: email, email, email_verified: true }),
  async 'a mailed code'(email) {
    const { challenge } = (await system.device().post('/api/signin/email', { email })).json;
    return system.device().post('/api/signin', { challenge, code: (await system.mail.takeCode(email)).code });
  },
};

describe.concurrent.for(Object.entries(METHODS))('an account that is opened by %s', ([, open]) => {
  test.for([undefined, 'lose_reply', 'deliver_late'])(
    'is sent as the API shows it, with the fault %s',
    async (fault) => {
      const email = newEmail();
      const trap = fault && system.proxy.trap(fault, inserting(email));
      await open(email);
      await trap?.release();
      const { data } = await receiver.take(email, 'user.created');
      expect(data).toEqual({ ...(await system.manage('GET', data.id)).json, version: 1 });
    },
  );
});

test('a sign-up that is refused or never reaches Postgres sends no event, and is forgotten', async () => {
  const [lost, named, { email: taken }] = [newEmail(), newEmail(), await system.account({ username: 'taken' })];
  await signUp(taken).expect(422);
  await signUp(named, { username: 'taken' }).expect(422);
  expect(await inDoubt()).toEqual([]);
  system.proxy.trap('drop', inserting(lost));
  await expectOutage(signUp(lost));
  expect(await inDoubt()).toHaveLength(1);

  // The hub's alarm may wake it between the eviction and the edit, which it then does not see.
  await until('the hub to give up', async () => {
    if ((await inDoubt()).length === 0) return true;
    await editStored(system, 'WebhookHubObject', 'site', (value) => void (value.at &&= value.at - 900_000));
    await sleep(1500);
  });
  await caughtUp();
  expect([lost, named, taken].flatMap((email) => receiver.about(email))).toEqual([]);
});

test('a user who is deleted while the outcome of their sign-up is unknown still causes both events', async () => {
  const email = newEmail();
  const endOutage = system.proxy.outage(statement(/^select "id" from "events"/));
  system.proxy.trap('lose_reply', inserting(email));
  await expectOutage(signUp(email));
  const [{ id }] = await system.sql('select id from users where email = $1', email);
  await system.manage('DELETE', id);
  expect((await receiver.take(id, 'user.deleted')).data).toEqual({ id, version: 2 });
  endOutage();
  const created = await receiver.take(id, 'user.created');
  expect(created.data.version).toBe(1);
  await until('the late event to be erased', async () => {
    const stored = (await receiver.manage('GET', '/deliveries')).find((each) => each.id === created.id);
    return !stored.body.includes(email);
  });
});

test('a user’s versions rise, and what changes nothing that an app could see is not sent', async () => {
  const user = await system.signUp();
  const token = await system.mail.takeLink(user.email, 'confirmations');
  await user.device.patch(`/api/confirmations/${token}`, {}).expect(200);
  await system.browser(user);
  await user.device.post('/api/me/totp', { current_password: user.password }).expect(200);
  for (const name of ['Ada', 'Ada', 'Grace']) await user.device.patch('/api/me', { name }).expect(200);
  await user.device.delete('/api/me', { current_password: user.password }).expect(200);
  await receiver.take(user.id, 'user.deleted');
  await caughtUp();
  const received = receiver.about(user.id).sort((a, b) => a.data.version - b.data.version);
  expect(received.map(({ type, data }) => `${type} ${data.name}`)).toEqual([
    'user.created null',
    'user.updated null',
    'user.updated Ada',
    'user.updated Grace',
    'user.deleted undefined',
  ]);
  expect(new Set(received.map(({ data }) => data.version)).size).toBe(5);
});

/** Prepares a change. `expectEvent` then checks that a webhook event was sent if and only if it committed. */
async function watched(kind) {
  const { user, request, outcome } = await stage(kind, system, admin);
  const before = await versionOf(user);
  const sentEvents = () => receiver.about(user.id).filter(({ data }) => data.version > before && data.name !== 'Later');
  async function expectEvent(committed) {
    expect(await outcome()).toBe(committed ? 'whole' : 'not at all');
    if (committed) receiver.verify(await until('the event', () => sentEvents()[0]));
    else {
      await system.manage('PATCH', user.id, { name: 'Later' });
      await until('a later event', () => receiver.about(user.id).some(({ data }) => data.name === 'Later'));
    }
    expect(new Set(sentEvents().map(({ id }) => id)).size).toBe(committed ? 1 : 0);
  }
  return { user, request, expectEvent };
}

const KINDS = ['a reset', 'a role change', 'an email change', 'deletion'];

describe.concurrent.for(KINDS)('%s', (name) => {
  test.for([
    ['drop', false],
    ['lose_reply', true],
  ])('with the fault %s sends an event: %s', async ([fault, committed]) => {
    const { user, request, expectEvent } = await watched(CHANGES[name]);
    system.proxy.trap(fault, change(user.id));
    await expectOutage(request());
    await expectEvent(committed);
  });
});

test('events match what committed when the Workers are killed in the middle of changes, sign-ups and deliveries', async () => {
  const cases = KINDS.flatMap((name) => ['hold', 'hold_reply'].map((fault) => ({ name, fault })));
  const staged = await Promise.all(cases.map(({ name }) => watched(CHANGES[name])));
  const [unanswered, email] = [newEmail(), newEmail()];
  receiver.reply = (response, { data }) => data.email === unanswered || response.end();
  await signUp(unanswered).expect(200);
  const first = await receiver.take(unanswered, 'user.created');

  const traps = [
    ...staged.map(({ user }, index) => system.proxy.trap(cases[index].fault, change(user.id))),
    system.proxy.trap('hold_reply', inserting(email)),
  ];
  const requests = Promise.allSettled([...staged.map(({ request }) => request()), signUp(email)]);
  await Promise.all(traps.map(({ reached }) => reached));
  receiver.reply = (response) => response.end();
  await system.restart();
  await requests;

  await Promise.all(staged.map(({ expectEvent }, index) => expectEvent(cases[index].fault === 'hold_reply')));
  await receiver.take(email, 'user.created');
  expect(await until('another try', () => receiver.about(unanswered)[1])).toMatchObject({
    id: first.id,
    body: first.body,
  });
});

test('a retry needs no SQL, and nothing stays pending', async () => {
  const user = await system.user();
  receiver.reply = (response) => response.writeHead(500).end();
  await user.device.patch('/api/me', { name: 'Ada' }).expect(200);
  await receiver.take(user.id, 'user.updated');
  await user.device.get('/api/me/events').expect(200);
  const sent = system.proxy.statements.length;
  receiver.reply = (response) => response.end();
  await until('the retry', () => receiver.about(user.id)[1]);
  expect(system.proxy.statements.slice(sent).filter(mentioning(user.id))).toEqual([]);
  expect(await inDoubt()).toEqual([]);
});
