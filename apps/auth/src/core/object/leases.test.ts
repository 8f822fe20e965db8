// Local workerd does not hold its clock back as production does, so that clock is simulated here.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { timeouts } from '../../platform/timers.ts';
import { Leases } from './leases.ts';

const LEASE_MS = 250;
let realTime = 1_000_000;
let pending, leases;

/** Runs the earliest timer, which holds the clock until its continuation has ended. */
async function runNextTimer() {
  const [timer] = [...pending].sort((a, b) => a.dueAt - b.dueAt);
  realTime = Math.max(realTime, timer.dueAt);
  timer.run();
  await new Promise(setImmediate);
  pending.delete(timer);
}

beforeEach(() => {
  pending = new Set();
  realTime += 100_000;
  vi.spyOn(Date, 'now').mockImplementation(() => Math.min(realTime, ...[...pending].map(({ dueAt }) => dueAt)));
  vi.stubGlobal('setTimeout', (run, ms) => {
    const timer = { run, dueAt: Date.now() + ms };
    pending.add(timer);
    return timer;
  });
  vi.stubGlobal('clearTimeout', (timer) => pending.delete(timer));
  const stored = new Map();
  const kv = {
    get: (key) => stored.get(key),
    put: (key, value) => stored.set(key, value),
    delete: (key) => stored.delete(key),
  };
  leases = new Leases({ kv }, { CHECK_LEASE_MS: LEASE_MS });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const TIMERS = {
  'the wait of an earlier revocation': () => (leases.grant(Infinity), leases.waitForAll()),
  'a timeout': () => timeouts.wait(262),
};

test.for(Object.keys(TIMERS).flatMap((timer) => [0, 50, 300].map((late) => [timer, late])))(
  'no lease outlives a revocation when %s is %i ms overdue',
  async ([timer, late]) => {
    void TIMERS[timer]();
    realTime += 262 + late;
    const cachedUntil = realTime + leases.grant(Infinity);
    await runNextTimer();

    const revoking = leases.waitForAll();
    if (pending.size > 0) await runNextTimer();
    await revoking;
    expect(realTime).toBeGreaterThanOrEqual(cachedUntil);
  },
);

test('no lease is granted in the continuation of an overdue timer', async () => {
  const granted = timeouts.wait(100).then(() => leases.grant(Infinity));
  realTime += 400;
  await runNextTimer();
  expect(await granted).toBe(0);
  expect(leases.grant(Infinity)).toBe(LEASE_MS);
});

test('a timer that is not yet due, or was cancelled, withholds no lease', () => {
  const cancel = timeouts.set(100, () => {});
  expect(leases.grant(Infinity)).toBe(LEASE_MS);
  cancel();
  realTime += 100;
  expect(leases.grant(Infinity)).toBe(LEASE_MS);
});
