/**
 * A successful check, with how long a service may cache it, counted from before it sent its request. There is no lease
 * unless one was requested.
 */
export type Leased<Answer> = Answer & { leaseMs?: number };

/** Shortens a lease to the earliest of these times, which the user's object does not know. */
export function leaseWithin({ leaseMs = 0 }: Leased<object>, ...ends: number[]): number {
  return leaseMs && Math.max(Math.min(leaseMs, Math.min(...ends) - Date.now()), 0);
}
