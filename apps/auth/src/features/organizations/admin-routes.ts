import { hasAllWords, keyset, orgs } from '@gatehouse/db';
import { DEFAULT_LIMIT, isUuid, pagingFields } from '@gatehouse/http';
import { and, eq, getTableColumns, isNull, sql } from 'drizzle-orm';
import * as z from 'zod';
import { insertEventsFrom, newEvent } from '../../core/shared/events.ts';
import { getUser } from '../../core/shared/rows.ts';
import { actorOf } from '../../core/worker/authenticate.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { readId, route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { sendPage } from '../../platform/http/paging.ts';
import { asGatehouseAdmin, guardNewOwner } from './access.ts';
import { createOrg, newOrgBody } from './create.ts';
import { putMember, slugTaken } from './object/changes.ts';
import { describeChangedMember, memberReply, orgReply } from './replies.ts';
import { describeMemberships, ownOrgs, updateOrg } from './routes.ts';
import { describeOrg, orgEvent, orgOfRow } from './shared/org.ts';
import { executeLocked } from './shared/preconditions.ts';

// The offset keeps the planner from reading every organisation's owners for one page.
const hasOwner = sql<boolean>`exists (
  select from org_members join users on users.id = org_members.user_id
  where org_members.org_id = orgs.id and org_members.role = 'owner' and not users.disabled offset 0)`;

const STATUSES = { suspended: sql`${orgs.suspended}`, ownerless: sql`not ${hasOwner}` };

export const adminOrgRoutes = [
  route(
    {
      method: 'GET',
      path: '/admin/orgs',
      summary: 'List and search organisations',
      access: 'manager',
      query: z.object({
        ...pagingFields,
        q: fields.searchText.optional(),
        status: z.enum(['suspended', 'ownerless'], 'It must be suspended or ownerless.').optional(),
      }),
      reply: z.array(
        orgReply.extend({ has_owner: z.boolean().describe('It has an owner whose account is not disabled.') }),
      ),
    },
    async (call) => {
      const { limit = DEFAULT_LIMIT, cursor, q, status } = call.query;
      const { order, after } = keyset(orgs, 'newest', cursor);
      const db = await call.runtime.database();
      const rows = await db
        .select({ ...getTableColumns(orgs), hasOwner })
        .from(orgs)
        .where(
          and(
            after,
            isNull(orgs.deletedAt),
            q && isUuid(q) ? eq(orgs.id, q) : hasAllWords(orgs.searchText, q),
            status && STATUSES[status],
          ),
        )
        .orderBy(...order)
        .limit(limit + 1);
      return sendPage(call, rows, limit).map((row) => ({ ...describeOrg(orgOfRow(row)), has_owner: row.hasOwner }));
    },
  ),

  route(
    {
      method: 'POST',
      path: '/admin/orgs',
      summary: 'Create an organisation, with no members',
      access: 'admin',
      body: newOrgBody,
      reply: orgReply,
      status: 201,
    },
    async (call) => {
      const created = await createOrg(call, call.body, async (org) => {
        const event = newEvent(call.caller.user.id, actorOf(call), orgEvent('org_created', org, { asAdmin: true }));
        const inserted = await executeLocked(
          call.runtime,
          org.slug,
          sql`
          with inserted as (
            insert into orgs (id, slug, name) values (${org.id}, ${org.slug}, ${org.name}) on conflict (slug) do nothing returning id
          ), audited as (${insertEventsFrom('inserted', [event])})
          select id from inserted`,
        );
        if (inserted.length === 0) throw slugTaken();
      });
      return describeOrg(created);
    },
  ),

  route(
    {
      method: 'PATCH',
      path: '/admin/orgs/:org',
      summary: 'Suspend an organisation, lift that, or change its metadata',
      access: 'admin',
      authorize: asGatehouseAdmin,
      body: z.object({
        suspended: z.boolean().optional(),
        metadata: fields.metadataPatch.optional(),
      }),
      reply: orgReply,
    },
    ({ runtime, authorized, body }) => updateOrg(runtime, authorized, body),
  ),

  route(
    {
      method: 'PUT',
      path: '/admin/orgs/:org/members/:user_id',
      summary: 'Make a user a member with no invitation, or set a member’s role and groups',
      access: 'admin',
      authorize: asGatehouseAdmin,
      body: z.object({ role: fields.orgRole, groups: fields.groups.optional() }),
      reply: memberReply,
    },
    async (call) => {
      const { c, runtime, authorized, body } = call;
      await guardNewOwner(call, authorized.org, body.role);
      const {
        org: { id, slug },
        authority,
      } = authorized;
      const user = await getUser(runtime, readId(c, 'user_id'));
      return describeChangedMember(
        await changeUser(runtime, user.id, putMember, { ...body, org: { id, slug } }, authority),
        authorized,
      );
    },
  ),

  route(
    {
      method: 'GET',
      path: '/admin/users/:id/orgs',
      summary: 'List a user’s organisations',
      access: 'manager',
      reply: ownOrgs,
    },
    async ({ runtime, id }) => describeMemberships(runtime, (await getUser(runtime, id)).memberships),
  ),
];
