import { Hono } from 'hono';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { requireUser } from './index.ts';

// Tests the cache alone, with fake clocks. The end-to-end tests of leases use a real Gatehouse.
let wall, monotonic, check, GATEHOUSE;
const success = { ok: true, user: { id: 'an id', role: 'user', groups: [] }, leaseMs: 250 };
const pass = (ms) => ([wall, monotonic] = [wall + ms, monotonic + ms]);

beforeEach(() => {
  [wall, monotonic] = [1_000_000, 0];
  vi.spyOn(Date, 'now').mockImplementation(() => wall);
  vi.spyOn(performance, 'now').mockImplementation(() => monotonic);
  check = vi.fn(async () => structuredClone(success));
  GATEHOUSE = { check };
});
afterEach(() => void vi.restoreAllMocks());

const app = new Hono().use(requireUser(), (c) => {
  const reply = c.json(c.var.user);
  c.var.user.role = 'admin';
  c.var.user.groups.push('staff');
  return reply;
});
const send = (token, env = { GATEHOUSE }) => app.request('/', { headers: { Authorization: `Bearer ${token}` } }, env);

async function sendsCheck(token = 'a') {
  const before = check.mock.calls.length;
  await send(token);
  return check.mock.calls.length > before;
}

test('a lease is counted from before the check request', async () => {
  check.mockImplementationOnce(async () => (pass(200), structuredClone(success)));
  await sendsCheck();
  pass(49);
  expect(await sendsCheck()).toBe(false);
  pass(1);
  expect(await sendsCheck()).toBe(true);
});

test.each([
  ['is set back', () => (wall -= 1)],
  ['is set back unseen, and catches up', () => (monotonic += 250)],
  ['goes on while the machine sleeps', () => (wall += 250)],
])('a lease ends when the clock %s', async (_, step) => {
  await sendsCheck();
  pass(100);
  expect(await sendsCheck()).toBe(false);
  step();
  expect(await sendsCheck()).toBe(true);
});

test('a reply is not kept if the clock went back while it was on its way', async () => {
  check.mockImplementationOnce(async () => ((wall -= 60_000), structuredClone(success)));
  await sendsCheck();
  wall += 60_000;
  expect(await sendsCheck()).toBe(true);
});

test.each([
  ['a refusal', { ok: false, status: 401, code: 'unauthorized', error: 'No.', leaseMs: 250 }],
  ['the successful check of an older Gatehouse', { ...success, leaseMs: undefined }],
])('%s is not kept', async (_, reply) => {
  check.mockResolvedValue(structuredClone(reply));
  expect([await sendsCheck(), await sendsCheck()]).toEqual([true, true]);
});

test('a token that only ends like a leased one is checked', async () => {
  const end = 'x'.repeat(100);
  expect([await sendsCheck(`a${end}`), await sendsCheck(`a${end}`), await sendsCheck(`b${end}`)]).toEqual([
    true,
    false,
    true,
  ]);
});

test('a lease of one Gatehouse is not used for another', async () => {
  await sendsCheck();
  const other = { check: async () => ({ ok: false, status: 401, code: 'unauthorized', error: 'No.' }) };
  expect((await send('a', { GATEHOUSE: other })).status).toBe(401);
});

test('what a handler does to its user reaches no other request', async () => {
  for (let count = 0; count < 3; count++)
    expect(await (await send('a')).json()).toEqual({ id: 'an id', role: 'user', groups: [] });
  expect(check).toHaveBeenCalledOnce();
});

test('a thousand leases are held at most, and none for a very long credential', async () => {
  for (let token = 0; token <= 1000; token++) await send(token);
  expect([await sendsCheck(1), await sendsCheck(0)]).toEqual([false, true]);
  const long = 'x'.repeat(9000);
  expect([await sendsCheck(long), await sendsCheck(long)]).toEqual([true, true]);
});
