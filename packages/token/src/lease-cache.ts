import { MAX_LEASE_MS, type CheckRequest, type CheckResult } from './checks.ts';
import { isUnsafeMethod } from './csrf.ts';
import type { AppUser, User } from './user.ts';

const MAX_LEASES = 1000;
/** A request with longer headers is not cached, because the caller could fill the memory with them. */
const MAX_HEADERS_LENGTH = 4096;

/**
 * The wall clock can be set back, and the monotonic one stops while the machine sleeps, so both are read. On Workers they
 * are the same clock.
 */
interface ClockReading {
  wall: number;
  monotonic: number;
}

/** Everything that the result of a check depends on. */
interface LeaseKey extends Pick<CheckRequest, 'method' | 'headers'> {
  /** The values of all the demands, as JSON. */
  demandsKey: string;
}

interface Lease {
  key: LeaseKey;
  user: User | AppUser;
  requestedAt: ClockReading;
  ms: number;
}

const isValid = ({ requestedAt, ms }: Lease, now: ClockReading) =>
  now.wall - requestedAt.wall < ms && now.monotonic - requestedAt.monotonic < ms;

/** A short key for the map. The end of a token is quick to hash, and `hasSameHeaders` compares the whole token. */
function indexOf({ method, headers, demandsKey }: LeaseKey): string {
  const credential = headers.authorization ?? headers.cookie ?? '';
  return `${demandsKey}${isUnsafeMethod(method) ? 'w' : 'r'}${credential.slice(-16)}`;
}

/** The index already holds the demands and the kind of method, so only the headers are left to compare. */
function hasSameHeaders({ headers: one }: LeaseKey, { headers: other }: LeaseKey): boolean {
  return (
    one.authorization === other.authorization &&
    one.cookie === other.cookie &&
    one['x-csrf-token'] === other['x-csrf-token']
  );
}

/** Each request gets a copy, so that a handler which changes its user cannot affect another request. */
function copyOf(user: User | AppUser): User | AppUser {
  const copy = { ...user };
  if (copy.groups) copy.groups = [...copy.groups];
  if ('scopes' in copy) copy.scopes = [...copy.scopes];
  if ('org' in copy) copy.org = structuredClone(copy.org);
  if ('orgs' in copy) copy.orgs = structuredClone(copy.orgs);
  return copy;
}

/**
 * Caches one Gatehouse's successful checks until their leases end. It never holds a promise, because on Workers a
 * promise is cancelled with the request that made it.
 */
export class LeaseCache {
  #leases = new Map<string, Lease>();
  #latest: ClockReading = { wall: 0, monotonic: 0 };

  find(key: LeaseKey): User | AppUser | undefined {
    const now = this.#now();
    const lease = this.#leases.get(indexOf(key));
    return lease && isValid(lease, now) && hasSameHeaders(lease.key, key) ? copyOf(lease.user) : undefined;
  }

  /** Runs `check`, and caches the result if it comes with a lease. */
  async load<Caller extends User | AppUser>(
    key: LeaseKey,
    check: () => Promise<CheckResult<Caller>>,
  ): Promise<CheckResult<Caller>> {
    const requestedAt = this.#now();
    // If the clock goes back before the reply comes, the lease goes into a map that nobody reads any more.
    const leases = this.#leases;
    const result = await check();
    const now = this.#now();
    if (!result.ok || !result.leaseMs || !(result.leaseMs > 0)) return result;
    if (Object.values(key.headers).reduce((sum, { length }) => sum + length, 0) > MAX_HEADERS_LENGTH) return result;

    const index = indexOf(key);
    leases.delete(index);
    leases.set(index, { key, user: copyOf(result.user), requestedAt, ms: Math.min(result.leaseMs, MAX_LEASE_MS) });
    for (const [oldest, each] of leases) {
      if (leases.size <= MAX_LEASES && isValid(each, now)) break;
      leases.delete(oldest);
    }
    return result;
  }

  /** A clock that went back ends every lease. */
  #now(): ClockReading {
    const now = { wall: Date.now(), monotonic: performance.now() };
    if (now.wall < this.#latest.wall || now.monotonic < this.#latest.monotonic) this.#leases = new Map();
    return (this.#latest = now);
  }
}
