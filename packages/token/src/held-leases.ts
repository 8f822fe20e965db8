import { MAX_LEASE_MS, type CheckRequest, type CheckResult } from './checks.ts';
import { isUnsafeMethod } from './csrf.ts';
import type { AppUser, User } from './user.ts';

const MAX_HELD = 1000;
/** Of a question's headers together, whose length is the caller's choice. */
const MAX_LENGTH = 4096;

/** A reading of two clocks. The wall's can be set back, and the steady one stops while its machine sleeps. */
interface Moment {
  wall: number;
  steady: number;
}

/** Everything that the result of a check depends on. */
interface LeaseKey extends Pick<CheckRequest, 'method' | 'headers'> {
  /** The values of all the demands, as JSON. */
  demandsKey: string;
}

interface Lease {
  question: LeaseKey;
  user: User | AppUser;
  askedAt: Moment;
  ms: number;
}

const holds = ({ askedAt, ms }: Lease, now: Moment) => now.wall - askedAt.wall < ms && now.steady - askedAt.steady < ms;

/** Only finds a lease, which `isSame` then has to pass. The end of a token tells it from others, and is quick to hash. */
function placeOf({ method, headers, demandsKey }: LeaseKey): string {
  const credential = headers.authorization ?? headers.cookie ?? '';
  return `${demandsKey}${isUnsafeMethod(method) ? 'w' : 'r'}${credential.slice(-16)}`;
}

/** The place already holds the demands and the kind of method, so only the headers are left to compare. */
function isSame({ headers: one }: LeaseKey, { headers: other }: LeaseKey): boolean {
  return (
    one.authorization === other.authorization &&
    one.cookie === other.cookie &&
    one['x-csrf-token'] === other['x-csrf-token']
  );
}

/** So that no request sees what another did to its user. */
function copyOf(user: User | AppUser): User | AppUser {
  const copy = { ...user };
  if (copy.groups) copy.groups = [...copy.groups];
  if ('scopes' in copy) copy.scopes = [...copy.scopes];
  return copy;
}

/**
 * The answers that one Gatehouse has promised not to contradict for a moment. It holds finished ones and never a
 * promise, which on Workers dies with the request that made it.
 */
export class HeldLeases {
  #held = new Map<string, Lease>();
  #latest: Moment = { wall: 0, steady: 0 };

  find(question: LeaseKey): User | AppUser | undefined {
    const now = this.#now();
    const lease = this.#held.get(placeOf(question));
    return lease && holds(lease, now) && isSame(lease.question, question) ? copyOf(lease.user) : undefined;
  }

  /** Gives the answer of `ask`, and keeps it if it comes with a lease. */
  async keep<Caller extends User | AppUser>(
    question: LeaseKey,
    ask: () => Promise<CheckResult<Caller>>,
  ): Promise<CheckResult<Caller>> {
    const askedAt = this.#now();
    // If the clock goes back before the reply comes, the lease goes into a map that nobody reads any more.
    const held = this.#held;
    const result = await ask();
    const now = this.#now();
    if (!result.ok || !result.leaseMs || !(result.leaseMs > 0)) return result;
    if (Object.values(question.headers).reduce((sum, { length }) => sum + length, 0) > MAX_LENGTH) return result;

    const place = placeOf(question);
    held.delete(place);
    held.set(place, { question, user: copyOf(result.user), askedAt, ms: Math.min(result.leaseMs, MAX_LEASE_MS) });
    for (const [oldest, each] of held) {
      if (held.size <= MAX_HELD && holds(each, now)) break;
      held.delete(oldest);
    }
    return result;
  }

  /** A clock that went back ends every lease. */
  #now(): Moment {
    const now = { wall: Date.now(), steady: performance.now() };
    if (now.wall < this.#latest.wall || now.steady < this.#latest.steady) this.#held = new Map();
    return (this.#latest = now);
  }
}
