import type { Demands } from './demands.ts';
import type { User } from './user.ts';

/**
 * A request that a service received, and its demands. An older Gatehouse ignores `group`, so check `user.groups` too.
 */
export interface CheckRequest extends Demands {
  method: string;
  /** The request's `Authorization`, `Cookie` and `X-CSRF-Token`, under their lower-case names. */
  headers: Record<string, string>;
  /**
   * Requests a lease, so that the result can be cached. A revocation waits for the lease to end, so set this only if
   * you cache.
   */
  lease?: boolean;
}

/** Holds `leaseMs` in a reply over HTTP. */
export const LEASE_HEADER = 'X-Lease-Ms';
export const MAX_LEASE_MS = 5000;

/**
 * The user, or the error that `GET /api/verify` would give. A successful result may be cached for `leaseMs`, counted
 * from before the request was sent.
 */
export type CheckResult<Caller = User> =
  { ok: true; user: Caller; leaseMs?: number } | { ok: false; status: number; code: string; error: string };

/** A service binding to the `Checks` entrypoint of the Gatehouse Worker. */
export interface ChecksBinding {
  check(request: CheckRequest): Promise<CheckResult>;
}
