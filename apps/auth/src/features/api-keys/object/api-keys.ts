import type { Settings } from '@gatehouse/rules';
import type { Role } from '@gatehouse/token';
import { defineState, type Account } from '../../../core/object/account.ts';
import type { Adoption, FeatureState } from '../../../core/object/feature-state.ts';
import type { Leases } from '../../../core/object/leases.ts';
import { notBeforeExpiry } from '../../../platform/not-before.ts';
import { isNewMinute, Store } from '../../../platform/store.ts';

export interface NewKey {
  id: string;
  name: string;
  /** Only the hash is stored, so neither this store nor the MAC key alone is enough to forge the key. */
  secretHash: string;
  expiresAt: number | null;
  /** The highest role that it acts with. */
  role?: Role;
}

export interface ApiKey extends NewKey {
  createdAt: number;
  lastUsedAt: number | null;
}

/**
 * The secret's hash and the role of a key that has a role. They are stored apart, because the first release would
 * ignore the role: without the hash it can list and revoke the key, but never accepts it.
 */
type RoleLimit = Required<Pick<NewKey, 'id' | 'secretHash' | 'role'>>;

/** A user's API keys, inside their object. */
export class ApiKeys implements FeatureState {
  readonly #store: Store<ApiKey>;
  readonly #roleLimits: Store<RoleLimit>;
  readonly #settings: Settings;
  readonly #leases: Leases;

  constructor({ storage, settings, leases }: Account) {
    this.#leases = leases;
    this.#store = new Store(storage, 'key.1');
    this.#roleLimits = new Store(storage, 'held_key.1');
    this.#settings = settings;
  }

  live(id: string): ApiKey | undefined {
    const key = this.#store.get(id);
    return key && this.endOf(key) > Date.now() ? { ...key, ...this.#roleLimits.get(id) } : undefined;
  }

  /** The live keys, newest first. */
  list(): Omit<ApiKey, 'secretHash'>[] {
    const keys = this.#store.all().flatMap(({ id }) => this.live(id) ?? []);
    return keys.sort((a, b) => b.createdAt - a.createdAt).map(({ secretHash, ...rest }) => rest);
  }

  add({ role, secretHash, ...key }: NewKey): void {
    if (role) this.#roleLimits.put({ id: key.id, secretHash, role });
    this.#store.put({ ...key, secretHash: role ? '' : secretHash, createdAt: Date.now(), lastUsedAt: null });
  }

  touch(id: string): void {
    const key = this.#store.get(id);
    if (!key) return;
    const now = Date.now();
    const due = isNewMinute(key.lastUsedAt ?? 0, now);
    key.lastUsedAt = now;
    if (due) this.#store.put(key);
  }

  revoke(id: string): void {
    if (this.live(id)) this.#leases.markOutdated();
    this.#store.delete(id);
    this.#roleLimits.delete(id);
  }

  /** Keys outlive a user's own password change, and no other flush-all. */
  onRowAdopted({ flushAll }: Adoption): void {
    if (!flushAll || flushAll.sparesSession) return;
    for (const { id } of this.#store.all()) this.revoke(id);
  }

  removeExpired(): void {
    for (const { id } of [...this.#store.all(), ...this.#roleLimits.all()]) if (!this.live(id)) this.revoke(id);
  }

  get nextExpiry(): number {
    return Math.min(...this.#store.all().map((key) => this.endOf(key)));
  }

  /** When the key expires, unless it is revoked sooner. */
  endOf({ createdAt, expiresAt }: ApiKey): number {
    return Math.min(expiresAt ?? Infinity, notBeforeExpiry(this.#settings, createdAt));
  }
}

export const keysOf = defineState((account) => new ApiKeys(account));
