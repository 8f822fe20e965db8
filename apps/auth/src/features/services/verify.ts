import { ApiError } from '@gatehouse/http';
import { DEMAND_NAMES, type AppUser, type Demands, type User } from '@gatehouse/token';
import { effectiveRole } from '../../core/shared/gate.ts';
import type { Leased } from '../../core/shared/lease.ts';
import { authenticate, enforceDemands, type IncomingRequest } from '../../core/worker/authenticate.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { appUserOf, authenticateApp, principalOf } from '../apps/index.ts';

/** A service's unset variable must not let everybody in. */
export function refuseBlank(demands: Partial<Record<keyof Demands, unknown>>): void {
  for (const name of DEMAND_NAMES) {
    const value = demands[name];
    if (value !== undefined && (typeof value !== 'string' || !value.trim()))
      throw new ApiError('bad_request', { message: `Bad ${name}: It is blank.` });
  }
}

/** Checks a request that a service received. With an audience it needs an app's token, and otherwise one of our own. */
export async function verify(
  runtime: Runtime,
  request: IncomingRequest,
  demands: Demands,
): Promise<Leased<{ user: User | AppUser }>> {
  if (demands.audience !== undefined) {
    const grant = await authenticateApp(runtime, request, demands.audience);
    enforceDemands(runtime, principalOf(grant), demands);
    return { user: appUserOf(runtime, grant), leaseMs: grant.leaseMs };
  }
  const principal = await authenticate(runtime, request);
  enforceDemands(runtime, principal, demands);
  const { user, twoFactor, leaseMs } = principal;
  const role = effectiveRole(runtime.settings, user, twoFactor);
  return { user: role === user.role ? user : { ...user, role }, leaseMs };
}
