import { test } from 'vitest';

const firstHalves = [];

/**
 * A test in two halves. What comes before `await upgrade()` runs against the release, and the rest against the
 * checkout. All the tests share one upgrade, since it takes a minute.
 */
export function acrossUpgrade(name: string, body: (upgrade: () => Promise<void>) => Promise<void>): void {
  const [paused, resumed] = [Promise.withResolvers(), Promise.withResolvers()];
  let waiting = false;
  let finished;

  function upgrade() {
    waiting = true;
    paused.resolve();
    return resumed.promise;
  }

  firstHalves.push(() => {
    finished = body(upgrade);
    // A failure in the first half is reported by its own test, and leaves the others alone.
    return Promise.race([paused.promise, finished.catch(() => {})]);
  });

  // The first test that starts a system of its own has to bundle the Workers.
  test(name, { timeout: 180_000 }, async () => {
    resumed.resolve();
    await finished;
    if (!waiting) throw new Error('This test never called upgrade().');
  });
}

/** Last to first, so that what the first tests store has the least time to expire. */
export async function runFirstHalves(): Promise<void> {
  for (const begin of firstHalves.splice(0).reverse()) await begin();
}
