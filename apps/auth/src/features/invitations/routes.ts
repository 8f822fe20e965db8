import { keyset, orgInvitations, type InvitationRow } from '@gatehouse/db';
import { ApiError, DEFAULT_LIMIT, invalid, pagingFields } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { AuditEventType } from '@gatehouse/rules';
import { hasOrgRole, ORG_ROLES } from '@gatehouse/token';
import { and, eq, sql } from 'drizzle-orm';
import * as z from 'zod';
import { insertEventsFrom, newEvent } from '../../core/shared/events.ts';
import type { AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { id, ok, OK, time } from '../../core/worker/replies.ts';
import { queueRequestedMail } from '../../core/worker/request-mail.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { sendPage } from '../../platform/http/paging.ts';
import { mailTo } from '../../platform/mail/limits.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { HOUR, singleLimit } from '../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { findApp } from '../apps/index.ts';
import {
  actorHasRole,
  executeLocked,
  guardNewOwner,
  orgEvent,
  orgExists,
  roleNeededFor,
  withOrgRole,
  type Org,
  type OrgAccess,
} from '../organizations/index.ts';
import { INVITATION_TTL_SECONDS, isOpen } from './shared/invitation.ts';
import { orgInvitationMail } from './shared/mail.ts';

/** How long an invitation's row stays after it has expired, so that the log can show its recipient. */
const KEPT_DAYS = 90;

const invitationReply = z
  .object({
    id,
    email: z.string(),
    role: z.enum(ORG_ROLES),
    groups: z.array(z.string()),
    client_id: z.string().nullable(),
    invited_by: id,
    created_at: time,
    expires_at: time,
  })
  .meta({ id: 'OrgInvitation', description: 'An invitation to an organisation. Its token is only in the mail.' });

function describe({
  id,
  email,
  role,
  groups,
  clientId,
  invitedBy,
  createdAt,
  expiresAt,
}: InvitationRow): z.input<typeof invitationReply> {
  return {
    id,
    email,
    role,
    groups,
    client_id: clientId,
    invited_by: invitedBy,
    created_at: createdAt.toISOString(),
    expires_at: expiresAt.toISOString(),
  };
}

function eventOf(
  call: AuthenticatedCall,
  { org, authority }: OrgAccess,
  type: AuditEventType,
  { id, role }: InvitationRow,
) {
  return newEvent(call.caller.user.id, authority, orgEvent(type, org, authority, { invitation_id: id, role }));
}

/** The condition, on `org_invitations`, that the actor may revoke or replace it. */
const mayEnd = ({ org, authority }: OrgAccess) =>
  sql`has_org_role(${authority.actorId}, ${org.id}, greatest(org_invitations.role, 'admin'), ${authority.asAdmin ?? false})`;

/** Stores an invitation in place of an earlier one to the same email address. */
async function insertInvitation(call: AuthenticatedCall, access: OrgAccess, invitation: InvitationRow): Promise<void> {
  const { org, authority } = access;
  const { id, email, role, groups, clientId, invitedBy, asAdmin, createdAt, expiresAt } = invitation;
  const allowed = sql`(${orgExists(org).holds}) and (${actorHasRole(org, authority, roleNeededFor(role)).holds})`;
  const inserted = await executeLocked(
    call.runtime,
    org.slug,
    sql`update org_invitations set ended_at = now()
      where org_id = ${org.id} and email = ${email} and ended_at is null and ${allowed} and (${mayEnd(access)} or not (${isOpen}))`,
    sql`with expired as (
      delete from org_invitations where id = any (array(
        select id from org_invitations where expires_at < now() - make_interval(days => ${KEPT_DAYS}) limit 200 for update skip locked))
    ), inserted as (
      insert into org_invitations (id, org_id, email, role, groups, client_id, invited_by, as_admin, created_at, expires_at)
      select ${id}::uuid, ${org.id}::uuid, ${email}, ${role}::org_role, ${JSON.stringify(groups)}::jsonb, ${clientId}::uuid,
        ${invitedBy}::uuid, ${asAdmin}::boolean, ${createdAt.toISOString()}::timestamptz, ${expiresAt.toISOString()}::timestamptz
      where ${allowed} on conflict do nothing returning id
    ), audited as (${insertEventsFrom('inserted', [eventOf(call, access, 'invitation_sent', invitation)])})
    select id from inserted`,
  );
  // The actor has lost their role, or the earlier invitation is for a role above theirs.
  if (inserted.length === 0) throw new ApiError('forbidden');
}

async function checkApp(runtime: Runtime, org: Org, clientId: string): Promise<void> {
  const app = await findApp(runtime, clientId);
  // Another organisation's app gets the same error as an unknown one.
  if (!app || app.open || (app.org ?? org.id) !== org.id) throw invalid('client_id', 'No app has this client_id.');
}

export const invitationRoutes = [
  route(
    {
      method: 'POST',
      path: '/orgs/:org/invitations',
      summary: 'Invite somebody by email. It replaces an earlier invitation to that address',
      access: 'user',
      authorize: withOrgRole('admin'),
      body: z.object({
        email: fields.email,
        role: fields.orgRole.optional(),
        groups: fields.groups.optional(),
        client_id: z.string().nullish(),
      }),
      reply: invitationReply,
      status: 201,
    },
    async (call) => {
      const { runtime, caller, authorized } = call;
      const { org, authority } = authorized;
      const { email, role = 'member', groups = [], client_id } = call.body;
      if (org.suspended) throw new ApiError('forbidden', errorMessage('org.suspended'));
      if (!hasOrgRole(authorized.role, role)) throw new ApiError('forbidden');
      await guardNewOwner(call, org, role);
      if (client_id) await checkApp(runtime, org, client_id);
      const invitation = {
        id: crypto.randomUUID(),
        orgId: org.id,
        email,
        role,
        groups,
        clientId: client_id || null,
        invitedBy: caller.user.id,
        asAdmin: authority.asAdmin ?? false,
        createdAt: new Date(),
        expiresAt: new Date(Date.now() + INVITATION_TTL_SECONDS * 1000),
        endedAt: null,
      };
      const message = errorMessage('invitation.limit');
      const limits = [
        { ...singleLimit(`org ${org.id}`, 'invitations', runtime.settings.LIMIT_INVITATIONS_PER_ORG, HOUR), message },
        // Counted for each organisation, so that the count reveals nothing about another.
        { ...mailTo(call, email, `invitation from ${org.id}`), message },
      ];
      await limitUses(call, limits, async () => {
        await insertInvitation(call, authorized, invitation);
        await queueRequestedMail(call, {
          ...orgInvitationMail.to(email, { invitationId: invitation.id }),
          about: org.id,
        });
      });
      return describe(invitation);
    },
  ),

  route(
    {
      method: 'GET',
      path: '/orgs/:org/invitations',
      summary: 'List the invitations that are still open',
      access: 'user',
      authorize: withOrgRole('admin'),
      query: z.object(pagingFields),
      reply: z.array(invitationReply),
    },
    async (call) => {
      const { limit = DEFAULT_LIMIT, cursor } = call.query;
      const { order, after } = keyset(orgInvitations, 'newest', cursor);
      const db = await call.runtime.database();
      const rows = await db
        .select()
        .from(orgInvitations)
        .where(and(eq(orgInvitations.orgId, call.authorized.org.id), isOpen, after))
        .orderBy(...order)
        .limit(limit + 1);
      return sendPage(call, rows, limit).map(describe);
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/orgs/:org/invitations/:id',
      summary: 'Revoke an invitation',
      access: 'user',
      authorize: withOrgRole('admin'),
      reply: ok,
    },
    async (call) => {
      const { runtime, authorized, id } = call;
      const thisOne = sql`org_invitations.id = ${id} and org_id = ${authorized.org.id} and ended_at is null`;
      const db = await runtime.database();
      const [invitation] = await db.select().from(orgInvitations).where(thisOne);
      if (!invitation) throw new ApiError('not_found');
      if (!hasOrgRole(authorized.role, invitation.role)) throw new ApiError('forbidden');
      const ended = await executeLocked(
        runtime,
        authorized.org.slug,
        sql`
        with ended as (update org_invitations set ended_at = now() where ${thisOne} and ${mayEnd(authorized)} returning id),
        audited as (${insertEventsFrom('ended', [eventOf(call, authorized, 'invitation_revoked', invitation)])})
        select id from ended`,
      );
      // It was accepted meanwhile, so the caller must not be told that it is revoked.
      if (ended.length === 0) throw new ApiError('not_found');
      return OK;
    },
  ),
];
