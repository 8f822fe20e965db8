// Whether a member passes for their organisation. It runs no SQL. An organisation's object is reached only by the id in a
// membership, so a made-up name creates none.
import type { Membership } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { hasOrgRole, type Demands, type UserOrg } from '@gatehouse/token';
import type { Assurance } from '../../core/shared/principal.ts';
import { Outage, toApiError } from '../../platform/failure.ts';
import { ObjectCache, type Cached } from '../../platform/object-cache.ts';
import { HOUR } from '../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { callOrg } from './object/org-object.ts';
import type { Org } from './shared/org.ts';

const cache = new ObjectCache<Org>(1000);

/** Drops this isolate's copy, so that whoever has just renamed an organisation sees the new name. */
export function forgetOrg(id: string): void {
  cache.delete(id);
}

/** Until when an organisation's policies let a member in, or else why they do not. `org` is undefined if it is deleted. */
export function admittedUntil(
  org: Org | undefined,
  { ssoExempt }: Membership,
  { twoFactor, sso }: Assurance,
): number | ApiError {
  if (!org || org.suspended) return new ApiError('not_a_member');
  const { require_sso, sso_session_hours, require_second_factor } = org.settings;
  const own = sso?.orgId === org.id ? sso : undefined;
  // It came through a connection that has since been disabled or replaced.
  if (own && own.activationId !== org.activation?.id) return new ApiError('sso_required');
  const until = !require_sso || ssoExempt ? Infinity : own ? own.at + sso_session_hours * HOUR : 0;
  if (until <= Date.now()) return new ApiError('sso_required');
  return require_second_factor && !twoFactor && !own ? new ApiError('org_second_factor_required') : until;
}

/** A change that gives access does not wait for the caches. So a cached copy is used only if `isEnough` accepts it. */
export async function findOrg(
  runtime: Runtime,
  id: string,
  isEnough: (org: Org) => boolean,
): Promise<Cached<Org> | undefined> {
  const cached = cache.get(id);
  if (cached && isEnough(cached.value)) return cached;
  return cache.load(id, () => callOrg(runtime, id, (object) => object.copy(id), { retry: true }));
}

/**
 * Returns what a service is told of the organisation, and until when it may cache that. Throws a 403 if the user does
 * not pass. `membership` is null for a non-member, and undefined if the previous release's object was asked.
 */
export async function checkMembership(
  runtime: Runtime,
  membership: Membership | null | undefined,
  assurance: Assurance,
  { orgRole = 'member', orgGroup }: Demands = {},
): Promise<Cached<UserOrg>> {
  if (membership === undefined) throw new Outage({ cause: 'outdated_object' });
  if (!membership) throw new ApiError('not_a_member');
  const found = await findOrg(
    runtime,
    membership.orgId,
    (org) => typeof admittedUntil(org, membership, assurance) === 'number',
  );
  const until = admittedUntil(found?.value, membership, assurance);
  if (typeof until !== 'number' || !found) throw until;
  const { role, groups } = membership;
  if (!hasOrgRole(role, orgRole)) throw new ApiError('forbidden');
  if (orgGroup !== undefined && !groups.includes(orgGroup)) throw new ApiError('forbidden', errorMessage('org.group'));
  const { id, slug, name, settings } = found.value;
  return { value: { id, slug, name, role, groups, metadata: settings.metadata }, until: Math.min(until, found.until) };
}

/** The organisations for which a check would pass. */
export async function checkAllMemberships(
  runtime: Runtime,
  memberships: Membership[],
  assurance: Assurance,
): Promise<Cached<Omit<UserOrg, 'metadata'>[]>> {
  const checks = memberships.map((membership) =>
    checkMembership(runtime, membership, assurance).catch((error) => {
      if (toApiError(error).status !== 403) throw error;
      return [];
    }),
  );
  const passed = (await Promise.all(checks)).flat();
  return {
    value: passed.map(({ value: { metadata, ...org } }) => org),
    until: Math.min(...passed.map(({ until }) => until)),
  };
}

/** A role or group with no organisation would be ignored, and would let everybody in. */
export function requireOrgForItsDemands({ org, orgRole, orgGroup }: Demands): void {
  if (org === undefined && (orgRole ?? orgGroup) !== undefined)
    throw new ApiError('bad_request', { message: 'Bad org: It is needed with org_role and org_group.' });
}

/** The headers that tell a proxy's site about the organisation. */
export function orgHeaders(org: UserOrg | undefined): Record<string, string> {
  return org ? { 'X-User-Org-Id': org.id, 'X-User-Org-Role': org.role, 'X-User-Org-Groups': org.groups.join() } : {};
}
