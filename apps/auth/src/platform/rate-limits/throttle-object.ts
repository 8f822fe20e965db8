import { DurableObject } from 'cloudflare:workers';
import { Store } from '../store.ts';

/** At most `limit` attempts in any `windowMs`. */
export interface Counter {
  name: string;
  /** What an earlier version stored under this name counts too, so that an upgrade gives nobody fresh tries. */
  formerName?: string;
  limit: number;
  windowMs: number;
  /**
   * Counts only attempts from this time on. Attempts that it allows are hidden from counters without `since`, whose
   * waits would reveal them.
   */
  since?: number;
}

interface Attempt {
  id: string;
  /** For each counter, when the attempt stops counting. */
  until: Record<string, number>;
  hidden?: boolean;
}

const endOf = ({ until }: Attempt) => Math.max(...Object.values(until));

/** How long an attempt may be held only in memory. Its timer keeps the object from being evicted meanwhile. */
const HOLD_MS = 5000;

/**
 * The rate limit counters of one subject, such as an email or IP address. They are exact, because checking and
 * reserving are one step.
 */
export class ThrottleObject extends DurableObject {
  readonly #attempts = new Store<Attempt>(this.ctx.storage, 'attempt.1');
  /** Attempts under way. Most are given back, and then the object has written nothing. */
  readonly #held = new Map<string, { attempt: Attempt; timer: ReturnType<typeof setTimeout> }>();
  #alarmIsSet = this.#attempts.size > 0;

  /**
   * Counts an attempt and returns 0, or counts nothing and returns the milliseconds until there is room. A held attempt
   * is stored by `keep`, or when nobody reports its result.
   */
  async reserve(id: string, counters: Counter[], hold: boolean): Promise<number> {
    const now = Date.now();
    const waitMs = Math.max(...this.#roomAt(counters, now)) - now;
    if (waitMs > 0) return waitMs;

    const attempt = {
      id,
      until: Object.fromEntries(counters.map(({ name, windowMs }) => [name, now + windowMs])),
      hidden: counters.some(({ since }) => since !== undefined),
    };
    if (hold) this.#held.set(id, { attempt, timer: setTimeout(() => void this.keep(id), HOLD_MS) });
    else this.#store(attempt);
    return 0;
  }

  /** For each counter, the time from which it has room again, or 0 if it has now. It counts nothing. */
  async roomAt(counters: Counter[]): Promise<number[]> {
    return this.#roomAt(counters, Date.now());
  }

  async keep(id: string): Promise<void> {
    const attempt = this.#release(id);
    if (attempt) this.#store(attempt);
  }

  async giveBack(id: string): Promise<void> {
    this.#release(id);
    this.#attempts.delete(id);
  }

  #roomAt(counters: Counter[], now: number): number[] {
    const attempts = [...this.#attempts.all(), ...[...this.#held.values()].map(({ attempt }) => attempt)];
    return counters.map(({ name, formerName = name, limit, windowMs, since }) => {
      const ends = attempts
        .filter(({ hidden }) => since !== undefined || !hidden)
        .map(({ until }) => until[name] ?? until[formerName] ?? 0)
        .filter((end) => end > now && end - windowMs >= (since ?? 0));
      return ends.sort((a, b) => b - a)[limit - 1] ?? 0;
    });
  }

  #release(id: string): Attempt | undefined {
    const held = this.#held.get(id);
    if (held) clearTimeout(held.timer);
    this.#held.delete(id);
    return held?.attempt;
  }

  #store(attempt: Attempt): void {
    // The alarm waits for the longest window, which may be weeks.
    this.#dropLapsed();
    this.#attempts.put(attempt);
    if (!this.#alarmIsSet) this.#setAlarm(endOf(attempt));
  }

  #dropLapsed(): void {
    for (const attempt of this.#attempts.all()) if (endOf(attempt) <= Date.now()) this.#attempts.delete(attempt.id);
  }

  override async alarm(): Promise<void> {
    this.#dropLapsed();
    this.#alarmIsSet = false;
    if (this.#attempts.size === 0) return this.ctx.storage.deleteAll();
    this.#setAlarm(this.#attempts.all().reduce((last, attempt) => Math.max(last, endOf(attempt)), 0));
  }

  #setAlarm(time: number): void {
    this.#alarmIsSet = true;
    void this.ctx.storage.setAlarm(time);
  }
}
