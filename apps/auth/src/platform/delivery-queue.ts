import { report } from './failure.ts';
import { Store } from './store.ts';

const BATCH = 100;

/** When to retry something that has been waiting since `since`. The longer it has failed, the longer the pause. */
export function retryAt(since: number): number {
  const now = Date.now();
  // An alarm has whole milliseconds. With a fraction, it would fire just before the work is due.
  return now + Math.min(Math.max(Math.ceil((now - since) / 4), 1000), 300_000);
}

/** Stored items on their way to one place. An item is removed only after it has arrived, so it may arrive twice. */
export class DeliveryQueue<Item> {
  readonly #entries: Store<{ id: string; at: number; item: Item }>;
  readonly #deliver: (items: Item[]) => Promise<unknown>;
  #draining?: Promise<void>;

  constructor(storage: DurableObjectStorage, prefix: string, deliver: (items: Item[]) => Promise<unknown>) {
    this.#entries = new Store(storage, prefix);
    this.#deliver = deliver;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** When to drain the queue again, or Infinity if it is empty. */
  get retryAt(): number {
    if (this.isEmpty) return Infinity;
    return retryAt(this.#entries.all().reduce((oldest, { at }) => Math.min(oldest, at), Infinity));
  }

  add(item: Item): void {
    this.#entries.put({ id: crypto.randomUUID(), at: Date.now(), item });
  }

  /** Never rejects: what cannot be delivered stays. */
  drain(): Promise<void> {
    // It starts after the caller's synchronous step, whose writes then commit before anything leaves.
    return (this.#draining ??= Promise.resolve().then(() => this.#deliverAll()));
  }

  async #deliverAll(): Promise<void> {
    try {
      while (this.#entries.size > 0) {
        const batch = this.#entries.all().slice(0, BATCH);
        await this.#deliver(batch.map(({ item }) => item));
        for (const { id } of batch) this.#entries.delete(id);
      }
    } catch (error) {
      report(error, { waiting: this.#entries.size }, 'outbox_delayed');
    } finally {
      this.#draining = undefined;
    }
  }
}
