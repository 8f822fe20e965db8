import { ApiError } from '@gatehouse/http';
import { DEMAND_NAMES, parameterOf, type AppUser, type Demands, type User, type UserOrg } from '@gatehouse/token';
import { effectiveRole } from '../../core/shared/gate.ts';
import { leaseWithin, type Leased } from '../../core/shared/lease.ts';
import { authenticate, enforceDemands, type IncomingRequest } from '../../core/worker/authenticate.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { appUserOf, authenticateApp, checkOrgs, listOrgsOf, principalOf } from '../apps/index.ts';
import { checkMembership, requireOrgForItsDemands, type OrgFacts } from '../organizations/index.ts';

/** A service's unset variable must not let everybody in. */
export function refuseBlank(demands: Partial<Record<keyof Demands, unknown>>): void {
  for (const name of DEMAND_NAMES) {
    const value = demands[name];
    if (value !== undefined && (typeof value !== 'string' || !value.trim()))
      throw new ApiError('bad_request', { message: `Bad ${parameterOf(name)}: It is blank.` });
  }
}

/** Checks a request that a service received. With an audience it needs an app's token, and otherwise one of our own. */
export async function verify(
  runtime: Runtime,
  incoming: IncomingRequest,
  demands: Demands,
): Promise<Leased<{ user: (User & { org?: UserOrg }) | AppUser }>> {
  const { audience, org } = demands;
  requireOrgForItsDemands(demands);
  const request = org === undefined ? incoming : { ...incoming, demands: { org } };
  if (audience !== undefined) return verifyApp(runtime, request, audience, demands);

  const principal = await authenticate(runtime, request);
  enforceDemands(runtime, principal, demands);
  const { twoFactor, leaseMs, facts } = principal;
  const role = effectiveRole(runtime.settings, principal.user, twoFactor);
  const user = role === principal.user.role ? principal.user : { ...principal.user, role };
  if (org === undefined) return { user, leaseMs };
  const { value, until } = await checkMembership(
    runtime,
    (facts as OrgFacts | undefined)?.membership,
    principal,
    demands,
  );
  return { user: { ...user, org: value }, leaseMs: leaseWithin(principal, until) };
}

async function verifyApp(runtime: Runtime, request: IncomingRequest, audience: string, demands: Demands) {
  const authenticated = await authenticateApp(runtime, request, audience);
  enforceDemands(runtime, principalOf(authenticated), demands);
  const grant = await checkOrgs(runtime, authenticated, demands);
  const user = appUserOf(runtime, grant);
  const orgs = demands.org === undefined ? await listOrgsOf(runtime, grant) : undefined;
  return orgs
    ? { user: { ...user, orgs: orgs.value }, leaseMs: leaseWithin(grant, orgs.until) }
    : { user, leaseMs: grant.leaseMs };
}
