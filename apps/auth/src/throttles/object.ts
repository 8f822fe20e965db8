import { DurableObject } from 'cloudflare:workers';
import { Shelf } from '../shelf.ts';

/** At most `limit` attempts in any `windowMs`. */
export interface Counter {
  name: string;
  limit: number;
  windowMs: number;
}

interface Attempt {
  id: string;
  /** Until when it counts, by counter. */
  until: Record<string, number>;
}

const endOf = ({ until }: Attempt) => Math.max(...Object.values(until));

/** The counters of one subject, such as an address. They are exact because counting and reserving is one step. */
export class ThrottleObject extends DurableObject {
  readonly #attempts = new Shelf<Attempt>(this.ctx.storage, 'attempt.1');
  #alarmIsSet = this.#attempts.size > 0;

  /** Counts an attempt and gives 0, or counts nothing and gives the milliseconds until there is room. */
  async reserve(id: string, counters: Counter[]): Promise<number> {
    const now = Date.now();
    const attempts = this.#attempts.all();
    const waitMs = Math.max(
      ...counters.map(({ name, limit }) => {
        const ends = attempts.map(({ until }) => until[name] ?? 0).filter((end) => end > now);
        return ends.length < limit ? 0 : (ends.sort((a, b) => b - a)[limit - 1] ?? now) - now;
      }),
    );
    if (waitMs > 0) return waitMs;

    const attempt = { id, until: Object.fromEntries(counters.map(({ name, windowMs }) => [name, now + windowMs])) };
    this.#attempts.put(attempt);
    if (!this.#alarmIsSet) this.#setAlarm(endOf(attempt));
    return 0;
  }

  async giveBack(id: string): Promise<void> {
    this.#attempts.delete(id);
  }

  override async alarm(): Promise<void> {
    for (const attempt of this.#attempts.all()) if (endOf(attempt) <= Date.now()) this.#attempts.delete(attempt.id);
    this.#alarmIsSet = false;
    if (this.#attempts.size === 0) return this.ctx.storage.deleteAll();
    this.#setAlarm(this.#attempts.all().reduce((last, attempt) => Math.max(last, endOf(attempt)), 0));
  }

  #setAlarm(time: number): void {
    this.#alarmIsSet = true;
    void this.ctx.storage.setAlarm(time);
  }
}
