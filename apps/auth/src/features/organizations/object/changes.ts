import type { Membership, UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { OrgRole } from '@gatehouse/token';
import { sql } from 'drizzle-orm';
import {
  combineSteps,
  defineChange,
  type Authority,
  type Guard,
  type Precondition,
  type Steps,
} from '../../../core/shared/change.ts';
import { editGroups, groupsDifference, type GroupsEdit } from '../../../platform/group-lists.ts';
import { memberRemovedMail } from '../shared/mail.ts';
import { findMembership, MAX_MEMBERSHIPS, orgEvent, type OrgRef } from '../shared/org.ts';
import { actorHasRole, hasAnotherOwner, lockOf, orgExists, roleNeededFor } from '../shared/preconditions.ts';
import { recordRemoval } from '../shared/removals.ts';

export interface MemberEdit extends GroupsEdit {
  role?: OrgRole;
  sso_exempt?: boolean;
}

/** The steps that make a user a member. */
export function joining(
  row: UserRow,
  org: OrgRef,
  { role, groups }: Pick<Membership, 'role' | 'groups'>,
  authority: Authority,
  details?: Record<string, string>,
): Partial<Steps> {
  if (row.memberships.length >= MAX_MEMBERSHIPS)
    throw new ApiError('limit_reached', errorMessage('org.memberships', { limit: MAX_MEMBERSHIPS }));
  const membership = {
    id: crypto.randomUUID(),
    orgId: org.id,
    slug: org.slug,
    role,
    groups,
    ssoExempt: false,
    createdAt: new Date().toISOString(),
  };
  return {
    set: { memberships: [...row.memberships, membership] },
    events: [
      orgEvent('member_added', org, authority, {
        role,
        ...(groups.length > 0 && { groups: groups.join() }),
        ...details,
      }),
    ],
  };
}

/** The steps that change a membership, or undefined if the edit changes nothing. */
export function editing(
  row: UserRow,
  before: Membership,
  edit: MemberEdit,
  authority: Authority,
): Partial<Steps> | undefined {
  const { role = before.role, sso_exempt: ssoExempt = before.ssoExempt } = edit;
  const groups = editGroups(before.groups, edit);
  const details = {
    ...(role !== before.role && { from: before.role, to: role }),
    ...groupsDifference(before.groups, groups),
    ...(ssoExempt !== before.ssoExempt && { sso_exempt: String(ssoExempt) }),
  };
  if (Object.keys(details).length === 0) return undefined;
  return {
    set: {
      memberships: row.memberships.map((each) => (each === before ? { ...before, role, groups, ssoExempt } : each)),
    },
    events: [orgEvent('member_changed', { id: before.orgId, slug: before.slug }, authority, details)],
  };
}

function getMember(row: UserRow, org: OrgRef): Membership {
  const membership = findMembership(row.memberships, org.id);
  if (!membership) throw new ApiError('not_found');
  return membership;
}

/** A Gatehouse admin's revocation is never refused. The dashboard lists organisations that are left with no owner. */
function keepsAnOwner(row: UserRow, org: OrgRef, { role }: Membership, { asAdmin }: Authority): Precondition[] {
  return role === 'owner' && !asAdmin ? [hasAnotherOwner(org, row.id)] : [];
}

export function roleNeededToEdit(before: Membership, { role, sso_exempt }: MemberEdit): OrgRole {
  return sso_exempt === undefined ? roleNeededFor(before.role, role) : 'owner';
}

export const editMember = defineChange(
  'editMember',
  (row, { org, edit }: { org: OrgRef; edit: MemberEdit }, _settings, authority) => {
    const before = getMember(row, org);
    const steps = editing(row, before, edit, authority);
    const stepsDown = edit.role !== undefined && edit.role !== 'owner';
    return (
      steps && {
        ...combineSteps(steps),
        preconditions: [
          orgExists(org),
          actorHasRole(org, authority, roleNeededToEdit(before, edit)),
          ...(stepsDown ? keepsAnOwner(row, org, before, authority) : []),
        ],
      }
    );
  },
);

/** For a Gatehouse admin, who needs no invitation. */
export const putMember = defineChange(
  'putMember',
  (row, { org, role, groups }: { org: OrgRef; role: OrgRole; groups?: string[] }, _settings, authority) => {
    const before = findMembership(row.memberships, org.id);
    if (!before && !row.confirmedAt)
      throw new ApiError('invalid', { message: 'Only a user with a confirmed email address can become a member.' });
    const steps = before
      ? editing(row, before, { role, groups }, authority)
      : joining(row, org, { role, groups: groups ?? [] }, authority);
    return steps && { ...combineSteps(steps), preconditions: [orgExists(org)] };
  },
);

const without = (row: UserRow, org: OrgRef) => ({
  memberships: row.memberships.filter(({ orgId }) => orgId !== org.id),
});

export const removeMember = defineChange(
  'removeMember',
  (row, org: OrgRef & { name: string }, _settings, authority) => {
    const before = getMember(row, org);
    const isLeaving = authority.actorId === row.id;
    return {
      set: without(row, org),
      preconditions: [
        actorHasRole(org, authority, isLeaving ? 'member' : roleNeededFor(before.role)),
        ...keepsAnOwner(row, org, before, authority),
      ],
      also: [recordRemoval(org, row)],
      events: [orgEvent('member_removed', org, authority, { role: before.role })],
      mail: isLeaving ? [] : [{ ...memberRemovedMail.to(row.email, { orgName: org.name }), about: org.id }],
    };
  },
);

/** After an organisation was deleted, which has already ended the access. */
export const dropMembership = defineChange(
  'dropMembership',
  (row, org: OrgRef) =>
    findMembership(row.memberships, org.id) && {
      set: without(row, org),
      events: [orgEvent('member_removed', org, {}, { reason: 'org_deleted' })],
    },
);

/** Inserts the organisation in the same statement, so that it never exists without its owner. */
export const createOwnOrg = defineChange(
  'createOwnOrg',
  (row, { org, byAdmin }: { org: OrgRef & { name: string }; byAdmin: boolean }, settings, authority) => {
    if (!row.confirmedAt) throw new ApiError('email_unconfirmed');
    const limit = settings.LIMIT_ORGS_PER_USER;
    const isUnderLimit = {
      holds: sql`(select count(*) from orgs where created_by = ${row.id} and deleted_at is null) < ${limit}`,
      error: new ApiError('limit_reached', errorMessage('org.limit', { limit })),
    };
    const isSlugFree = {
      holds: sql`not exists (select from orgs where slug = ${org.slug})`,
      lock: lockOf(org.slug),
      error: slugTaken(),
    };
    return {
      ...combineSteps(
        { events: [orgEvent('org_created', org, authority)] },
        joining(row, org, { role: 'owner', groups: [] }, authority),
      ),
      preconditions: byAdmin ? [isSlugFree] : [isUnderLimit, isSlugFree],
      also: [
        sql`insert into orgs (id, slug, name, created_by) select ${org.id}::uuid, ${org.slug}, ${org.name}, ${byAdmin ? null : row.id}::uuid from changed`,
      ],
    };
  },
);

export const slugTaken = () => invalid('slug', errorMessage('slug.taken'));

/** The last owner of an organisation cannot delete their own account. */
export const keepLastOwner: Guard = ({ row, plan, authority }) =>
  plan.set === 'delete' && authority.actorId === row.id
    ? row.memberships.flatMap((each) => keepsAnOwner(row, { id: each.orgId, slug: each.slug }, each, authority))
    : [];
