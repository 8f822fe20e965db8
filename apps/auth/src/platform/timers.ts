// In production, `Date.now()` in a Durable Object never passes the due time of its earliest pending timer. While a timer
// is overdue, and during its callback, the clock therefore reads exactly that due time, and is behind the real time.
// Whatever promises something "for so long from now" must not start counting on such a clock.

/** A timer that has run may hold the clock back until its continuation ends. That is far shorter than this. */
const REMEMBER_MS = 60_000;

export class Timers {
  readonly #timers = new Set<{ dueAt: number; hasRun: boolean }>();

  /** Starts a timer, and returns the function that cancels it. */
  readonly set = (ms: number, run: () => void): (() => void) => {
    const now = Date.now();
    for (const old of this.#timers) if (old.dueAt < now - REMEMBER_MS) this.#timers.delete(old);
    const timer = { dueAt: now + ms, hasRun: false };
    this.#timers.add(timer);
    const handle = setTimeout(() => {
      timer.hasRun = true;
      run();
    }, ms);
    return () => {
      clearTimeout(handle);
      if (!timer.hasRun) this.#timers.delete(timer);
    };
  };

  wait(ms: number): Promise<void> {
    return new Promise((resolve) => this.set(ms, resolve));
  }

  /** Whether one of these timers may be holding the clock back at this moment. */
  get mayHoldClock(): boolean {
    const now = Date.now();
    for (const { dueAt } of this.#timers) if (dueAt === now) return true;
    return false;
  }
}

/** For timeouts, which are nearly always cancelled. It covers all of an isolate's objects, so it seldom errs. */
export const timeouts = new Timers();

/** Waits for `work`, but no longer than `ms`. The work goes on afterwards. */
export async function waitAtMost(ms: number, work: Promise<unknown>): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<undefined>();
  const cancel = timeouts.set(ms, () => resolve(undefined));
  await Promise.race([work, promise]).finally(cancel);
}
