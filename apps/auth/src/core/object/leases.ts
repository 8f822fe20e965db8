import type { Settings } from '@gatehouse/rules';
import { MAX_LEASE_MS } from '@gatehouse/token';
import { timeouts, Timers } from '../../platform/timers.ts';

const STORAGE_KEY = 'leases.1';

/** What the object needs to know after a restart. It holds no time, since the restart may be on another machine. */
interface Stored {
  /** No active lease is longer than this. */
  ms: number;
  /** An active lease may allow something that has been revoked. */
  outdated: boolean;
}

/** Allows for a service whose clock runs a little slow, and for clocks that count in whole milliseconds. */
const withMargin = (ms: number) => ms + 10 + Math.ceil(ms / 200);

/**
 * A lease lets a service cache a successful check for a moment. It cannot be taken back, so a revocation waits until
 * the leases have expired.
 */
export class Leases {
  readonly #kv: SyncKvStorage;
  readonly #settings: Settings;
  readonly #waits = new Timers();
  #stored: Stored | undefined;
  /** When the last lease expires. */
  #activeUntil: number;
  /** When the last outdated lease expires, or 0 once that has been waited for. */
  #outdatedUntil: number;
  #suspensions = 0;

  constructor(storage: DurableObjectStorage, settings: Settings) {
    this.#kv = storage.kv;
    this.#settings = settings;
    this.#stored = this.#kv.get<Stored>(STORAGE_KEY);
    this.#activeUntil = this.#stored ? Date.now() + withMargin(this.#stored.ms) : 0;
    this.#outdatedUntil = this.#stored?.outdated ? this.#activeUntil : 0;
  }

  /** Returns the length of a new lease on a credential that expires at `endsAt`. It may be 0. */
  grant(endsAt: number): number {
    const [now, { CHECK_LEASE_MS }] = [Date.now(), this.#settings];
    const ms = Math.min(CHECK_LEASE_MS, endsAt - now);
    if (ms <= 0 || this.#suspensions > 0) return 0;
    // A lease that is recorded on a clock that is behind would outlive the wait of the next revocation.
    if (this.#waits.mayHoldClock || timeouts.mayHoldClock) return 0;
    // The length stays stored after the lease. Clearing it would cost each burst of checks two writes.
    const storedMs = this.#stored?.ms ?? 0;
    if (storedMs < CHECK_LEASE_MS || (storedMs > CHECK_LEASE_MS && this.#activeUntil <= now))
      this.#store({ ms: CHECK_LEASE_MS, outdated: this.#outdatedUntil > now });
    this.#activeUntil = Math.max(this.#activeUntil, now + withMargin(ms));
    return ms;
  }

  /** Records that the active leases may be wrong from this step on. */
  markOutdated(): void {
    if (!this.#stored || this.#activeUntil <= Date.now()) return;
    this.#outdatedUntil = this.#activeUntil;
    if (!this.#stored.outdated) this.#store({ ...this.#stored, outdated: true });
  }

  /** Grants no lease while `job` runs. */
  async suspendDuring<T>(job: () => Promise<T>): Promise<T> {
    this.#suspensions++;
    try {
      return await job();
    } finally {
      this.#suspensions--;
    }
  }

  /** Waits until the leases that are active now have expired. */
  waitForAll(): Promise<void> | undefined {
    return this.#stored && this.#waitUntil(this.#activeUntil);
  }

  waitForOutdated(): Promise<void> | undefined {
    return this.#outdatedUntil > 0 ? this.#waitUntil(this.#outdatedUntil) : undefined;
  }

  async #waitUntil(until: number): Promise<void> {
    const left = until - Date.now();
    if (left > 0) await this.#waits.wait(Math.min(left, withMargin(MAX_LEASE_MS)));
    if (this.#outdatedUntil <= until) this.#outdatedUntil = 0;
    if (!this.#stored) return;
    if (this.#activeUntil <= until) this.#store(undefined);
    else if (this.#stored.outdated && this.#outdatedUntil === 0) this.#store({ ...this.#stored, outdated: false });
  }

  #store(stored: Stored | undefined): void {
    if (stored) this.#kv.put(STORAGE_KEY, stored);
    else this.#kv.delete(STORAGE_KEY);
    this.#stored = stored;
  }
}
