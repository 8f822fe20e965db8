import type { Demands } from './demands.ts';
import type { User } from './user.ts';

/** A request that a service received, and what it demands. An older Gatehouse ignores `group`, so check `user.groups` too. */
export interface CheckRequest extends Demands {
  method: string;
  /** The request's `Authorization`, `Cookie` and `X-CSRF-Token`, under their lower-case names. */
  headers: Record<string, string>;
  /** Asks for leave to use a yes again. Whatever takes access away waits for that to run out, so ask only if you will. */
  lease?: boolean;
}

/** Holds `leaseMs` in a reply over HTTP. */
export const LEASE_HEADER = 'X-Lease-Ms';
export const MAX_LEASE_MS = 5000;

/**
 * The user, or the error that `GET /api/verify` would give. For `leaseMs`, counted from before the question was sent, the
 * same question would get the same yes.
 */
export type CheckResult<Caller = User> =
  { ok: true; user: Caller; leaseMs?: number } | { ok: false; status: number; code: string; error: string };

/** A service binding to the `Checks` entrypoint of the Gatehouse Worker. */
export interface ChecksBinding {
  check(request: CheckRequest): Promise<CheckResult>;
}
