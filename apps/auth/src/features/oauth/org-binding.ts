import type { UserOrg } from '@gatehouse/token';
import type { SessionCall } from '../../core/worker/authenticate.ts';
import { operate, readUser } from '../../core/worker/call-user.ts';
import { hasCode } from '../../platform/failure.ts';
import type { App } from '../apps/index.ts';
import { admittedUntil, checkMembership, findMembership, getMembership, readOrg } from '../organizations/index.ts';

const ORG_REFUSALS = ['not_a_member', 'org_second_factor_required', 'sso_required'] as const;

export type OrgRefusal = (typeof ORG_REFUSALS)[number];

export interface OrgBinding {
  membershipId?: string;
  org?: UserOrg;
}

/** The membership that a new grant is bound to, by the app's own organisation or the request's, or why there can be none. */
export async function bindToOrg(
  { runtime, caller }: SessionCall,
  app: App,
  requested: string | undefined,
): Promise<OrgBinding | OrgRefusal> {
  const name = app.org ?? requested;
  if (name === undefined) return {};
  const membership = await operate(runtime, caller.user.id, getMembership, name, readUser);
  if (!membership || !findMembership([membership], requested ?? name)) return 'not_a_member';
  try {
    return { membershipId: membership.id, org: (await checkMembership(runtime, membership, caller)).value };
  } catch (error) {
    if (!hasCode(error, ...ORG_REFUSALS)) throw error;
    return error.code as OrgRefusal;
  }
}

/** Whether the user is a member whom the organisation refuses until they sign in through its connection. */
export async function isSsoDue({ runtime, caller }: SessionCall, name: string): Promise<boolean> {
  const membership = await operate(runtime, caller.user.id, getMembership, name, readUser);
  if (!membership) return false;
  // A cached copy could be more lenient than the one that refused the app, and the browser would loop.
  return hasCode(admittedUntil(await readOrg(runtime, membership.orgId), membership, caller), 'sso_required');
}
