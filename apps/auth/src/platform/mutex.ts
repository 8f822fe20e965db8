import { Outage } from './failure.ts';
import { timeouts } from './timers.ts';

/** Runs asynchronous jobs one at a time, in the order in which they came. */
export class Mutex {
  readonly #name: string;
  readonly #timeoutMs: number;
  readonly #waiting = new Set<() => void>();
  #busy = false;

  /** A job that has waited `timeoutMs` for the lock gives up with a 503, and has then done nothing. */
  constructor(name: string, timeoutMs: number) {
    this.#name = name;
    this.#timeoutMs = timeoutMs;
  }

  get busy(): boolean {
    return this.#busy;
  }

  async run<T>(job: () => Promise<T>): Promise<T> {
    if (this.#busy) await this.#wait();
    this.#busy = true;
    try {
      return await job();
    } finally {
      const [next] = this.#waiting;
      if (next) {
        this.#waiting.delete(next);
        next();
      } else {
        this.#busy = false;
      }
    }
  }

  async #wait(): Promise<void> {
    const { promise, resolve, reject } = Promise.withResolvers<undefined>();
    const wake = () => resolve(undefined);
    this.#waiting.add(wake);
    const cancelTimeout = timeouts.set(this.#timeoutMs, () => {
      if (this.#waiting.delete(wake)) reject(new Outage({ cause: this.#name }));
    });
    await promise;
    cancelTimeout();
  }
}
