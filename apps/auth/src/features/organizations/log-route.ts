import { eventOrgId, events, keyset } from '@gatehouse/db';
import { DEFAULT_LIMIT, pagingFields } from '@gatehouse/http';
import { and, getTableColumns, gte, sql, type SQL } from 'drizzle-orm';
import * as z from 'zod';
import { retainedSince } from '../../core/shared/events.ts';
import { id, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { sendPage } from '../../platform/http/paging.ts';
import { withOrgRole } from './access.ts';
import type { OrgRef } from './shared/org.ts';

/** The details that concern the organisation alone. Others, such as an API key's id, belong to a user's account. */
const SHOWN_DETAILS = [
  'role',
  'groups',
  'from',
  'to',
  'added',
  'removed',
  'sso_exempt',
  'fields',
  'reason',
  'invitation_id',
  'domain',
  'change',
  'problem',
];

const orgEventReply = z.object({
  id,
  type: z.string(),
  actor_id: id.nullable(),
  actor_email: z.string().nullable().describe('Null for an admin of the site, and for a deleted account.'),
  by_admin: z.boolean().describe('An admin of the site did it.'),
  user_id: id.nullable().describe('The member that it is about, if any.'),
  email: z.string().nullable().describe('Of that member, or of an invitation’s recipient.'),
  details: z.record(z.string(), z.string()),
  created_at: time,
});

/** A member's email address, or the one with which they left. What they changed it to afterwards is not shown. */
function emailIn(org: OrgRef, userId: SQL) {
  return sql<string | null>`coalesce(
    (select users.email from org_members join users on users.id = org_members.user_id where org_id = ${org.id} and org_members.user_id = ${userId}),
    (select email from org_former_members as former where org_id = ${org.id} and former.user_id = ${userId}))`;
}

export const logRoute = route(
  {
    method: 'GET',
    path: '/orgs/:org/events',
    summary: 'List an organisation’s audit events',
    access: 'user',
    authorize: withOrgRole('admin'),
    query: z.object(pagingFields),
    reply: z.array(orgEventReply),
  },
  async (call) => {
    const {
      runtime,
      authorized: { org },
      query: { limit = DEFAULT_LIMIT, cursor },
    } = call;
    const { order, after } = keyset(events, 'newest', cursor);
    const db = await runtime.database();
    const rows = await db
      .select({
        ...getTableColumns(events),
        actorEmail: emailIn(org, sql`events.actor_id`),
        memberEmail: emailIn(org, sql`events.user_id`),
        invitedEmail: sql<
          string | null
        >`(select email from org_invitations as invitation where invitation.id = (events.details ->> 'invitation_id')::uuid)`,
      })
      .from(events)
      .where(and(sql`${eventOrgId()} = ${org.id}`, after, gte(events.createdAt, retainedSince(runtime))))
      .orderBy(...order)
      .limit(limit + 1);
    return sendPage(call, rows, limit).map((event) => {
      const [byAdmin, isAboutMember] = [event.details.as === 'gatehouse_admin', event.type.startsWith('member_')];
      return {
        id: event.id,
        type: event.type,
        actor_id: event.actorId,
        actor_email: byAdmin ? null : event.actorEmail,
        by_admin: byAdmin,
        user_id: isAboutMember ? event.userId : null,
        email: isAboutMember ? event.memberEmail : event.invitedEmail,
        details: Object.fromEntries(Object.entries(event.details).filter(([name]) => SHOWN_DETAILS.includes(name))),
        created_at: event.createdAt.toISOString(),
      };
    });
  },
);
