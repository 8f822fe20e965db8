// Applies an organisation's suspension and policies to an app's grant.
import { ApiError } from '@gatehouse/http';
import { ORGS_SCOPE, type Demands } from '@gatehouse/token';
import { leaseWithin, type Leased } from '../../core/shared/lease.ts';
import { assuranceOf } from '../../core/shared/principal.ts';
import { toApiError } from '../../platform/failure.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { checkAllMemberships, checkMembership } from '../organizations/index.ts';
import type { LiveGrant } from './shared/grant.ts';

/**
 * Checks the organisation that the demands name, or else the one that the grant is bound to, and adds it to the grant.
 * Throws a 403 if the user does not pass for it.
 */
export async function checkOrgs<Checked extends Leased<LiveGrant>>(
  runtime: Runtime,
  grant: Checked,
  demands: Demands = {},
): Promise<Checked> {
  if (!grant.membershipId) {
    if (demands.org === undefined) return grant;
    if (!grant.scopes.includes(ORGS_SCOPE)) throw new ApiError('insufficient_scope');
  }
  const membership = grant.memberships && (grant.memberships[0] ?? null);
  const { value: org, until } = await checkMembership(runtime, membership, assuranceOf(grant.proof), demands);
  return { ...grant, org, leaseMs: leaseWithin(grant, until) };
}

/** Like `checkOrgs` with no demands, for OAuth's endpoints, which have no error for an organisation. */
export function ifOrgAllows<Checked extends LiveGrant>(runtime: Runtime, grant: Checked): Promise<Checked | undefined> {
  return checkOrgs(runtime, grant).catch((error) => {
    if (toApiError(error).status !== 403) throw error;
    return undefined;
  });
}

/** The user's organisations, if the token has the scope for them. */
export async function listOrgsOf(runtime: Runtime, { scopes, memberships = [], proof }: LiveGrant) {
  return scopes.includes(ORGS_SCOPE) ? checkAllMemberships(runtime, memberships, assuranceOf(proof)) : undefined;
}
