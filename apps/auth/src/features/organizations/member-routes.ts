import { hasAllWords, keyset, orgMembers, users, type Database } from '@gatehouse/db';
import { ApiError, DEFAULT_LIMIT, pagingFields } from '@gatehouse/http';
import { hasOrgRole } from '@gatehouse/token';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import * as z from 'zod';
import { toUser } from '../../core/shared/profile.ts';
import { requireSession } from '../../core/worker/authenticate.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { ok, OK } from '../../core/worker/replies.ts';
import { readId, route } from '../../core/worker/route.ts';
import { replacing } from '../../platform/failure.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { sendPage } from '../../platform/http/paging.ts';
import { guardNewOwner, toRemoveMember, withOrgRole, type OrgAccess } from './access.ts';
import { editMember, removeMember, roleNeededToEdit } from './object/changes.ts';
import { describeChangedMember, describeMember, memberReply } from './replies.ts';
import { findMembership, type OrgRef } from './shared/org.ts';
import { isSsoExempt } from './shared/rows.ts';

const memberFilter = z.object({
  ...pagingFields,
  q: fields.searchText.optional(),
  role: fields.orgRole.optional(),
  without_sso: z.literal('true').optional().describe('For owners: only those whom `require_sso` locks out.'),
});

/** The condition, on `users`, that a member is not exempt from single sign-on, and that it would not sign them in. */
const isLockedOut = (
  org: OrgRef,
) => sql`not ${isSsoExempt(org)} and (users.role <> 'user' or split_part(users.email, '@', 2) not in (
  select domain from org_domains where org_id = ${org.id} and verified_at is not null))`;

function selectMembers(db: Database, org: OrgRef, where: SQL | undefined) {
  return db
    .select({ id: orgMembers.id, createdAt: orgMembers.createdAt, row: users })
    .from(orgMembers)
    .innerJoin(users, eq(users.id, orgMembers.id))
    .where(and(eq(orgMembers.orgId, org.id), where));
}

/** The member that the path names. It is looked up first, so that an id from elsewhere reaches no user's object. */
async function memberInPath({ c, runtime }: RequestContext, { org }: OrgAccess) {
  const [found] = await selectMembers(await runtime.database(), org, eq(orgMembers.id, readId(c, 'user_id')));
  const membership = found && findMembership(found.row.memberships, org.id);
  if (!membership) throw new ApiError('not_found');
  return { userId: found.id, membership };
}

/** For `.catch`: the member's account was deleted meanwhile, which must not look as if the caller were signed out. */
const asNotFound = replacing('unauthorized', () => new ApiError('not_found'));

export const memberRoutes = [
  route(
    {
      method: 'GET',
      path: '/orgs/:org/members',
      summary: 'List and search an organisation’s members',
      access: 'user',
      authorize: withOrgRole('member'),
      query: memberFilter,
      reply: z.array(memberReply),
    },
    async (call) => {
      const { org, role: viewerRole } = call.authorized;
      const { limit = DEFAULT_LIMIT, cursor, q, role, without_sso } = call.query;
      if (without_sso && viewerRole !== 'owner') throw new ApiError('forbidden');
      const { order, after } = keyset(orgMembers, 'newest', cursor);
      const filter = and(
        after,
        without_sso && isLockedOut(org),
        role && eq(orgMembers.role, role),
        hasAllWords(orgMembers.searchText, q),
      );
      const query = selectMembers(await call.runtime.database(), org, filter);
      return sendPage(call, await query.orderBy(...order).limit(limit + 1), limit).flatMap(({ row }) => {
        const membership = findMembership(row.memberships, org.id);
        return membership ? describeMember(toUser(row), membership, viewerRole) : [];
      });
    },
  ),

  route(
    {
      method: 'PATCH',
      path: '/orgs/:org/members/:user_id',
      summary: 'Change a member’s role or groups',
      access: 'user',
      authorize: withOrgRole('admin'),
      body: z.object({
        role: fields.orgRole.optional(),
        groups: fields.groups.optional(),
        add_groups: fields.groups.optional(),
        remove_groups: fields.groups.optional(),
        sso_exempt: z.boolean().optional(),
      }),
      reply: memberReply,
    },
    async (call) => {
      const { authorized, body: edit } = call;
      const {
        org: { id, slug },
        role,
        authority,
      } = authorized;
      if (edit.sso_exempt !== undefined) requireSession(call.caller);
      await guardNewOwner(call, authorized.org, edit.role);
      const { userId, membership } = await memberInPath(call, authorized);
      // The change checks this again, but not for an edit that changes nothing.
      if (!hasOrgRole(role, roleNeededToEdit(membership, edit))) throw new ApiError('forbidden');
      const profile = await changeUser(call.runtime, userId, editMember, { org: { id, slug }, edit }, authority).catch(
        asNotFound,
      );
      return describeChangedMember(profile, authorized);
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/orgs/:org/members/:user_id',
      summary: 'Remove a member, or leave',
      access: 'user',
      authorize: toRemoveMember,
      reply: ok,
    },
    async (call) => {
      const {
        org: { id, slug, name },
        authority,
      } = call.authorized;
      const { userId } = await memberInPath(call, call.authorized);
      await changeUser(call.runtime, userId, removeMember, { id, slug, name }, authority).catch(asNotFound);
      return OK;
    },
  ),
];
