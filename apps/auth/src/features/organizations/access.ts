// Who may call the routes under /orgs/:org.
import { orgDomains } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { hasOrgRole, type OrgRole } from '@gatehouse/token';
import { and, eq, isNotNull } from 'drizzle-orm';
import type { Authority } from '../../core/shared/change.ts';
import { effectiveRole } from '../../core/shared/gate.ts';
import { actorOf, requireRole, requireSession, type AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { operate, readUser } from '../../core/worker/call-user.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { admittedUntil } from './check.ts';
import { getMembership } from './object/memberships.ts';
import { callOrg } from './object/org-object.ts';
import type { Org, OrgRef } from './shared/org.ts';
import { findOrgRow } from './shared/rows.ts';

/** What a caller may do in the organisation that the path names. */
export interface OrgAccess {
  org: Org;
  /** A Gatehouse admin has an owner's. */
  role: OrgRole;
  authority: Authority;
}

export const readOrg = (runtime: Runtime, id: string) =>
  callOrg(runtime, id, (object) => object.read(id), { retry: true });

/** For a Gatehouse admin or manager. Throws a 404. */
export async function getOrg(runtime: Runtime, name: string): Promise<Org> {
  const row = await findOrgRow(runtime, name);
  const org = row && (await readOrg(runtime, row.id));
  if (!org) throw new ApiError('not_found');
  return org;
}

const nameInPath = ({ c }: RequestContext) => c.req.param('org') ?? '';

/** The caller's membership and its organisation, if they are a member of one that is not deleted. */
async function findOwnOrg(call: AuthenticatedCall) {
  const { runtime, caller } = call;
  const membership = await operate(runtime, caller.user.id, getMembership, nameInPath(call), readUser);
  const org = membership && (await readOrg(runtime, membership.orgId));
  return org && { org, membership, role: membership.role, authority: actorOf(call) };
}

export async function asGatehouseAdmin(call: AuthenticatedCall): Promise<OrgAccess> {
  requireRole(call.runtime, call.caller, 'admin');
  return {
    org: await getOrg(call.runtime, nameInPath(call)),
    role: 'owner',
    authority: { ...actorOf(call), asAdmin: true },
  };
}

/** A route's `authorize`. A non-member gets a 404 whether or not the organisation exists. */
export function withOrgRole(lowest: OrgRole) {
  return async (call: AuthenticatedCall): Promise<OrgAccess> => {
    const { runtime, caller } = call;
    const own = await findOwnOrg(call);
    const admitted = own && admittedUntil(own.org, own.membership, caller);
    const refusal = admitted instanceof ApiError ? admitted : undefined;
    const isAdmin =
      (own ? effectiveRole(runtime.settings, caller.user, caller.twoFactor) : caller.user.role) === 'admin';
    if (isAdmin && (own?.role !== 'owner' || refusal)) return asGatehouseAdmin(call);
    if (!own || refusal) throw refusal ?? new ApiError('not_found');
    if (!hasOrgRole(own.role, lowest)) throw new ApiError('forbidden');
    return own;
  };
}

/** Any member may leave, also while the organisation is suspended or its policies refuse them. */
export async function toRemoveMember(call: AuthenticatedCall): Promise<OrgAccess> {
  if (call.c.req.param('user_id')?.toLowerCase() !== call.caller.user.id) return withOrgRole('admin')(call);
  const own = await findOwnOrg(call);
  if (!own) throw new ApiError('not_found');
  return own;
}

/** An owner can connect an identity provider, and so sign in to every account at a verified domain. A leaked key must not. */
export async function guardNewOwner(
  { runtime, caller }: AuthenticatedCall,
  org: OrgRef,
  role: OrgRole | undefined,
): Promise<void> {
  if (role !== 'owner' || caller.via === 'session') return;
  const db = await runtime.database();
  if (await db.$count(orgDomains, and(eq(orgDomains.orgId, org.id), isNotNull(orgDomains.verifiedAt))))
    requireSession(caller);
}
