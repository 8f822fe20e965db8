import { once } from 'node:events';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { serve } from '@hono/node-server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import {
  editStored,
  editTables,
  freePort,
  newEmail,
  newKey,
  storedKeys,
  storedRows,
  until,
  useSystem,
  WebhookReceiver,
} from '../src/index.ts';
import { bundle, example } from '../src/programs/examples.ts';

const system = useSystem();
const DAY = 86_400_000;

const asAdmin = async (method, path, body) =>
  (await system.sharedAdmin()).device.call(method, `/api/admin${path}`, body);
const invite = async () => (await asAdmin('POST', '/users', { email: newEmail() })).json.id;
const answering = (status, headers) => (response) => response.writeHead(status, headers).end();
const latest = async (receiver) => (await receiver.manage('GET', '/deliveries'))[0];
const afterTries = (receiver, count) =>
  until(`${count} tries`, () => latest(receiver).then((found) => found?.tries >= count && found));

/** Changes the stored deliveries, and wakes their object. */
async function rewind(receiver, assignments) {
  await editTables(system, 'WebhookObject', receiver.id, `update deliveries_1 set ${assignments}`);
  await receiver.manage('GET');
}

afterEach(async () => {
  for (const { id } of (await asAdmin('GET', '/webhooks')).json) await asAdmin('DELETE', `/webhooks/${id}`);
});

test('only an admin manages webhooks, and bad input is named', async () => {
  const { device } = await system.user({ role: 'manager' });
  await device.get('/api/admin/webhooks').expect(403);
  await device.post('/api/admin/webhooks', { url: 'https://example.com' }).expect(403);
  const faults = [
    { url: 'http://example.com' },
    { url: 'javascript:alert(1)' },
    { url: 'https://a:b@example.com' },
    { events: [] },
    { events: ['user.left'] },
  ];
  for (const fault of faults) {
    const { status, json } = await asAdmin('POST', '/webhooks', { url: 'https://example.com', ...fault });
    expect([status, Object.keys(json.fields)[0].split('.')[0]]).toEqual([422, Object.keys(fault)[0]]);
  }
  const unknown = crypto.randomUUID();
  for (const [method, suffix] of [
    ['GET', ''],
    ['PATCH', ''],
    ['DELETE', ''],
    ['POST', '/secrets'],
    ['GET', '/deliveries'],
    ['POST', '/deliveries'],
  ])
    expect((await asAdmin(method, `/webhooks/${unknown}${suffix}`)).status).toBe(404);
  expect(await storedKeys(system, unknown, 'WebhookObject')).toEqual([]);
});

test('a webhook receives the events that it chose, until it is removed', async () => {
  const [all, deletions] = [
    await WebhookReceiver.start(system),
    await WebhookReceiver.start(system, { events: ['user.deleted'] }),
  ];
  const id = await invite();
  await system.manage('DELETE', id);
  await deletions.take(id, 'user.deleted');
  await deletions.manage('DELETE');
  const later = await invite();
  await system.manage('DELETE', later);
  await all.take(later, 'user.deleted');
  expect(deletions.received).toHaveLength(1);
  expect(await storedKeys(system, deletions.id, 'WebhookObject')).toEqual([]);
  const events = (await asAdmin('GET', '/events')).json.filter(({ details }) => details.webhook_id === deletions.id);
  expect(events.map(({ type }) => type)).toEqual(['webhook_removed', 'webhook_added']);
});

test('a redirect is not followed, and the retry has the same id and body', async () => {
  const [receiver, elsewhere] = [
    await WebhookReceiver.start(system),
    await WebhookReceiver.start(system, { events: ['user.deleted'] }),
  ];
  receiver.reply = answering(307, { Location: elsewhere.url });
  const first = await receiver.take(await invite(), 'user.created');
  receiver.reply = answering(204);
  expect(await afterTries(receiver, 2)).toMatchObject({
    id: first.id,
    state: 'delivered',
    status: 204,
    next_try_at: null,
  });
  expect(receiver.received[1]).toMatchObject({ id: first.id, body: first.body });
  expect(elsewhere.received).toEqual([]);
});

test('a receiver that never answers delays no request and no other receiver', async () => {
  const [slow, quick] = [await WebhookReceiver.start(system), await WebhookReceiver.start(system)];
  const waiting = [];
  slow.reply = (response) => waiting.push(response);
  for (let count = 0; count < 8; count++) await quick.take(await invite(), 'user.created');
  slow.reply = answering(200);
  expect(await slow.manage('GET', '/deliveries?state=pending')).toHaveLength(8);
  for (const response of waiting) response.end();
  await until('the backlog', async () => (await slow.manage('GET', '/deliveries?state=delivered')).length === 8);
});

test('retries slow down over three days, and then the webhook is turned off, the admins are told and nothing is lost', async () => {
  const receiver = await WebhookReceiver.start(system);
  receiver.reply = answering(500);
  const invited = [];
  while (invited.length < 10) invited.push(await invite());
  await receiver.take(invited[9], 'user.created');
  // Each delivery is put at another step of the schedule.
  await rewind(receiver, 'dueAt = 0, tries = rowid, status = null');
  const steps = await until('a try of each', async () => {
    const all = await receiver.manage('GET', '/deliveries');
    return all.every(({ status }) => status) && all.reverse();
  });
  const pauses = steps.map((step) => Date.parse(step.next_try_at) - Date.parse(step.last_try_at));
  await rewind(receiver, 'dueAt = 0 where tries = 11');
  expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
  const days = pauses.reduce((sum, pause) => sum + pause) / DAY;
  expect(days).toSatisfy((total) => total > 3 && total < 3.34);
  expect(
    pauses.some((pause) => pause % 1000 > 5),
    'jitter',
  ).toBe(true);
  expect(await afterTries(receiver, 12)).toMatchObject({ state: 'failed', status: 500 });
  expect(await receiver.manage('GET')).toMatchObject({ enabled: false, failing: true });
  const { text } = await system.mail.take((await system.sharedAdmin()).email, /webhook was turned off/);
  expect(text).toContain(`/admin/webhooks/${receiver.id}`);

  const missed = await invite();
  await until('the event to be stored', async () => (await latest(receiver)).body.includes(missed));
  expect(receiver.about(missed)).toEqual([]);
  receiver.reply = answering(200);
  await receiver.manage('PATCH', '', { enabled: true });
  await receiver.take(missed, 'user.created');
  await until(
    'the failed delivery',
    async () => (await receiver.manage('GET', '/deliveries?state=delivered')).length === 11,
  );
});

test('a receiver that refuses one body stays on, and one that is gone does not', async () => {
  const receiver = await WebhookReceiver.start(system);
  receiver.reply = answering(400);
  await invite();
  await afterTries(receiver, 2);
  receiver.reply = (response, { type }) => answering(type === 'webhook.test' ? 200 : 400)(response);
  await receiver.manage('POST', '/deliveries');
  await rewind(receiver, `dueAt = 0, tries = 11 where state = 'pending'`);
  await until('it to fail', async () => (await receiver.manage('GET', '/deliveries?state=failed'))[0]);
  expect(await receiver.manage('GET')).toMatchObject({ enabled: true });

  receiver.reply = answering(410);
  await invite();
  await until('it to be turned off', async () => (await receiver.manage('GET')).failing);
});

test('an admin can send a test or a delivery again, and deliveries are deleted after a week', async () => {
  const receiver = await WebhookReceiver.start(system);
  const { id } = await receiver.take(await invite(), 'user.created');
  expect(await receiver.manage('POST', '/deliveries', { delivery_id: id })).toMatchObject({ id, state: 'delivered' });
  receiver.reply = answering(503);
  expect(await receiver.manage('POST', '/deliveries')).toMatchObject({
    type: 'webhook.test',
    state: 'failed',
    status: 503,
    next_try_at: null,
  });
  expect(receiver.received.map((each) => each.id === id)).toEqual([true, true, false]);
  await receiver.manage('POST', '/deliveries', { delivery_id: 'unknown' }, 404);

  receiver.reply = answering(200);
  await rewind(receiver, `createdAt = createdAt - ${7 * DAY}`);
  const fresh = await receiver.take(await invite(), 'user.created');
  expect(await receiver.manage('GET', '/deliveries')).toMatchObject([{ id: fresh.id }]);
});

test('a secret is shown once, is stored encrypted, and overlaps with the one that replaces it', async () => {
  const receiver = await WebhookReceiver.start(system);
  const signs = async (...secrets) => {
    await receiver.manage('POST', '/deliveries');
    const verifies = (secret) =>
      Promise.try(() => receiver.verify(receiver.received.at(-1), secret)).then(
        () => true,
        () => false,
      );
    return Promise.all(secrets.map(verifies));
  };
  const replace = async (body) => (await receiver.manage('POST', '/secrets', body, 201)).secret;
  const [first, second] = [receiver.secret, await replace()];
  expect(await signs(first, second)).toEqual([true, true]);

  const stored = [];
  await editStored(system, 'WebhookObject', receiver.id, (value) => {
    stored.push(value);
    value.secrets[1].expiresAt -= DAY;
  });
  expect(await signs(first, second)).toEqual([false, true]);
  const seen = JSON.stringify([stored, system.log, system.proxy.statements, (await asAdmin('GET', '/webhooks')).json]);
  for (const secret of [first, second]) expect(seen).not.toContain(secret.slice('whsec_'.length));
  const third = await replace({ overlap_seconds: 0 });
  expect(await signs(second, third)).toEqual([false, true]);

  const key = newKey();
  await system.restart({ ENCRYPTION_KEYS: `${key},${system.settings.ENCRYPTION_KEYS}` });
  await asAdmin('GET', '/webhooks');
  await system.restart({ ENCRYPTION_KEYS: key });
  expect(await signs(third)).toEqual([true]);
});

test('earlier secrets keep their overlap, up to four of them, until an overlap of 0 ends them all', async () => {
  const receiver = await WebhookReceiver.start(system);
  const secrets = [receiver.secret];
  while (secrets.length < 5) secrets.push((await receiver.manage('POST', '/secrets', {}, 201)).secret);
  expect(await receiver.manage('POST', '/secrets', {}, 422)).toMatchObject({ code: 'limit_reached' });
  await receiver.manage('POST', '/deliveries');
  for (const secret of secrets) receiver.verify(receiver.received[0], secret);

  await receiver.manage('POST', '/secrets', { overlap_seconds: 0 }, 201);
  await receiver.manage('POST', '/deliveries');
  for (const secret of secrets) expect(() => receiver.verify(receiver.received[1], secret)).toThrow();
});

test.for([
  ['a number of seconds', 503, () => ({ 'Retry-After': '600' }), 600],
  ['a date', 429, () => ({ 'Retry-After': new Date(Date.now() + 601_000).toUTCString() }), 590],
  ['more than an hour', 429, () => ({ 'Retry-After': '9'.repeat(400) }), 3600],
  ['a 429 alone', 429, () => ({}), 30],
])('a receiver that asks for a pause with %s is sent nothing meanwhile', async ([, status, headers, seconds]) => {
  const [receiver, other] = [await WebhookReceiver.start(system), await WebhookReceiver.start(system)];
  receiver.reply = answering(status, headers());
  await invite();
  const { next_try_at, last_try_at } = await afterTries(receiver, 1);
  const pause = (Date.parse(next_try_at) - Date.parse(last_try_at)) / 1000;
  expect(pause).toSatisfy((actual) => actual >= seconds && actual < seconds * 1.13);
  for (let count = 0; count < 2; count++) await other.take(await invite(), 'user.created');
  expect(receiver.received).toHaveLength(1);
});

test('a webhook shows that it is failing while it is still on, until a delivery arrives', async () => {
  const receiver = await WebhookReceiver.start(system);
  receiver.reply = answering(500);
  await invite();
  const { id } = await afterTries(receiver, 1);
  expect((await asAdmin('GET', '/webhooks')).json).toMatchObject([
    { enabled: true, failing_since: expect.any(String) },
  ]);
  receiver.reply = answering(200);
  await receiver.manage('POST', '/deliveries', { delivery_id: id });
  expect(await receiver.manage('GET')).toMatchObject({ failing_since: null });
});

test('a deleted user’s personal data leaves the stored deliveries of every webhook, and nobody else’s does', async () => {
  const start = (fields) => WebhookReceiver.start(system, fields);
  const [all, creations, off] = [await start(), await start({ events: ['user.created'] }), await start()];
  await off.manage('PATCH', '', { enabled: false });
  const [email, stays] = [newEmail(), newEmail()];
  await asAdmin('POST', '/users', { email: stays });
  const { id } = (await asAdmin('POST', '/users', { email, name: 'Ada Lovelace' })).json;
  await system.manage('PATCH', id, { username: 'countess' });
  await system.manage('DELETE', id);
  await all.take(id, 'user.deleted');
  for (const receiver of [all, creations, off]) {
    const stored = async () => JSON.stringify(await storedRows(system, 'WebhookObject', receiver.id, 'deliveries_1'));
    await expect.poll(stored, { timeout: 10_000 }).not.toMatch(new RegExp(`${email}|Lovelace|countess`));
    expect(await stored()).toContain(stays);
  }
  await off.manage('PATCH', '', { enabled: true });
  await off.take(id, 'user.deleted');
  expect((await off.take(id, 'user.created')).data).toMatchObject({
    email: `${id}@deleted.invalid`,
    name: null,
    version: 1,
  });
});

test('the docs’ receiver keeps a table in step, and ignores an older version', async () => {
  const port = await freePort();
  const { id: webhookId, secret } = (await asAdmin('POST', '/webhooks', { url: `http://127.0.0.1:${port}/hook` })).json;
  const file = join(system.storageDir, 'people.db');
  vi.stubEnv('DATABASE_FILE', file).stubEnv('WEBHOOK_SECRET', secret);
  const code = await bundle(example('docs/webhooks.md', 'js', 'new Webhook'), import.meta.dirname);
  const { default: app } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  const server = serve({
    fetch: app.onError((_, c) => c.text('', 500)).fetch,
    port,
    hostname: '127.0.0.1',
    overrideGlobalObjects: false,
  });
  onTestFinished(() => void (server.close().closeAllConnections(), vi.unstubAllEnvs()));
  await once(server, 'listening');
  using db = new DatabaseSync(file);
  const people = () => db.prepare('select id, email from people').all();

  const [id, email] = [await invite(), newEmail()];
  await system.manage('PATCH', id, { email });
  await expect.poll(people).toEqual([{ id, email }]);
  await system.manage('DELETE', id);
  await expect.poll(people).toEqual([{ id, email: null }]);
  const path = `/webhooks/${webhookId}/deliveries`;
  for (const delivery_id of [undefined, ...(await asAdmin('GET', path)).json.map((each) => each.id)])
    expect((await asAdmin('POST', path, { delivery_id })).json.status).toBe(204);
  const forged = await fetch(`http://127.0.0.1:${port}/hook`, {
    method: 'POST',
    body: JSON.stringify({ data: { id, email, version: 99 } }),
  });
  expect([forged.ok, people()]).toEqual([false, [{ id, email: null }]]);
});

test('a site that is not local posts to no loopback URL', async () => {
  await system.restart({ APP_URL: 'https://id.example.com' });
  const device = await system.app(await system.account({ role: 'admin' }));
  await device.post('/api/admin/webhooks', { url: 'https://127.0.0.1/hook' }).expect(422);
  await system.restart();
});
