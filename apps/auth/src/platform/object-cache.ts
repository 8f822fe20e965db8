// An isolate may cache what a Durable Object holds for a few seconds. The object knows when it last gave a copy out, so
// a change that takes access away can wait until every copy has expired.
import { BoundedMap } from './bounded-map.ts';
import { timeouts, Timers } from './timers.ts';

/** Counted from before the isolate sent its request. */
export const CACHE_MS = 5000;
/** For clocks that run at different rates. */
const MARGIN_MS = 250;

type Copy<Value> = Value & { uncacheable?: true };

export interface Cached<Value> {
  value: Value;
  /** When it must no longer be used. */
  until: number;
}

/** The isolate's side. */
export class ObjectCache<Value> {
  readonly #copies: BoundedMap<Cached<Value>>;

  constructor(size: number) {
    this.#copies = new BoundedMap(size);
  }

  get(key: string): Cached<Value> | undefined {
    const [cached, now] = [this.#copies.get(key), Date.now()];
    // A clock that went back counts as expiry.
    return cached && cached.until - CACHE_MS <= now && now < cached.until ? cached : undefined;
  }

  async load(key: string, fetchCopy: () => Promise<Copy<Value> | undefined>): Promise<Cached<Value> | undefined> {
    const requestedAt = Date.now();
    const value = await fetchCopy();
    if (!value) return undefined;
    const cached = { value, until: requestedAt + (value.uncacheable ? 0 : CACHE_MS) };
    this.#copies.set(key, cached);
    return cached;
  }

  delete(key: string): void {
    this.#copies.delete(key);
  }
}

/** The object's side. Its other timers have to come from `timeouts`. */
export class CachedCopies {
  readonly #waits = new Timers();
  #until: number;

  /** An object that has stored anything may have given out a copy just before it restarted. */
  constructor(hasStorage: boolean) {
    this.#until = hasStorage ? Date.now() + CACHE_MS : 0;
  }

  giveOut<Value extends object>(value: Value): Copy<Value> {
    // On a clock that is behind, the copy would be recorded as expiring too early.
    if (this.#waits.mayHoldClock || timeouts.mayHoldClock) return { ...value, uncacheable: true };
    this.#until = Date.now() + CACHE_MS;
    return value;
  }

  /** Waits until the copies that have been given out so far have expired. */
  async expired(): Promise<void> {
    const left = this.#until + MARGIN_MS - Date.now();
    if (left > 0) await this.#waits.wait(left);
  }
}
