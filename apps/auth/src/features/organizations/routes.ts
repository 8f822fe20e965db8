import type { Membership } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { sql } from 'drizzle-orm';
import * as z from 'zod';
import { effectiveRole } from '../../core/shared/gate.ts';
import type { Principal } from '../../core/shared/principal.ts';
import { actorOf, requireSession } from '../../core/worker/authenticate.ts';
import { changeUser, operate, readUser } from '../../core/worker/call-user.ts';
import { limitChanges } from '../../core/worker/limits.ts';
import { reauthenticate } from '../../core/worker/reauthenticate.ts';
import { ok, OK } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { readOrg, withOrgRole, type OrgAccess } from './access.ts';
import { forgetOrg } from './check.ts';
import { createOrg, newOrgBody } from './create.ts';
import { createOwnOrg } from './object/changes.ts';
import { listMemberships } from './object/memberships.ts';
import { callOrg, type OrgEdit } from './object/org-object.ts';
import { listedOrg, orgReply } from './replies.ts';
import { describeOrg, type Org } from './shared/org.ts';
import { isSsoExempt } from './shared/rows.ts';

const policies = {
  require_second_factor: z.boolean().optional(),
  require_sso: z.boolean().optional(),
  sso_session_hours: z.int().min(1, 'It is 1 to 720 hours.').max(720, 'It is 1 to 720 hours.').optional(),
  auto_join: z.boolean().optional(),
};

export const ownOrgs = z.array(listedOrg.extend({ suspended: z.literal(true).optional() }));

/** A user's organisations. Suspended ones are listed too, so that the user can leave them. */
export async function describeMemberships(
  runtime: Runtime,
  memberships: Membership[],
): Promise<z.input<typeof ownOrgs>> {
  const found = await Promise.all(memberships.map(({ orgId }) => readOrg(runtime, orgId)));
  return memberships.flatMap(({ role, groups }, index) => {
    const org = found[index];
    return org
      ? { id: org.id, slug: org.slug, name: org.name, role, groups, suspended: org.suspended || undefined }
      : [];
  });
}

export async function updateOrg(runtime: Runtime, { org: { id }, authority }: OrgAccess, edit: OrgEdit) {
  const org = await callOrg(runtime, id, (object) => object.update(id, edit, authority));
  forgetOrg(id);
  return describeOrg(org);
}

/** Somebody has to be left who can turn it off again. */
async function checkSsoCanBeRequired(runtime: Runtime, { sso }: Principal, org: Org): Promise<void> {
  if (!org.activation) throw invalid('require_sso', errorMessage('sso.needs_connection'));
  if (sso?.activationId === org.activation.id) return;
  const db = await runtime.database();
  const { rows } = await db.execute(sql`select 1 from org_members join users on users.id = user_id
    where org_id = ${org.id} and org_members.role = 'owner' and not disabled and ${isSsoExempt(org)} limit 1`);
  if (rows.length === 0) throw invalid('require_sso', errorMessage('sso.needs_owner'));
}

export const orgRoutes = [
  route(
    {
      method: 'POST',
      path: '/orgs',
      summary: 'Create an organisation, with myself as its owner',
      access: 'user',
      body: newOrgBody,
      reply: orgReply,
      status: 201,
    },
    async (call) => {
      const { runtime, caller } = call;
      const byAdmin = effectiveRole(runtime.settings, caller.user, caller.twoFactor) === 'admin';
      if (!byAdmin && runtime.settings.ORG_CREATION !== 'open')
        throw new ApiError('forbidden', errorMessage('org.admins_only'));
      const create = () =>
        createOrg(call, call.body, (org) =>
          changeUser(runtime, caller.user.id, createOwnOrg, { org, byAdmin }, actorOf(call)),
        );
      return describeOrg(await (byAdmin ? create() : limitChanges(call, 'orgs', create)));
    },
  ),

  route(
    { method: 'GET', path: '/me/orgs', summary: 'List my organisations', access: 'user', reply: ownOrgs },
    async ({ runtime, caller }) =>
      describeMemberships(runtime, await operate(runtime, caller.user.id, listMemberships, undefined, readUser)),
  ),

  route(
    {
      method: 'GET',
      path: '/orgs/:org',
      summary: 'Show an organisation',
      access: 'user',
      authorize: withOrgRole('member'),
      reply: orgReply,
    },
    async ({ authorized }) => describeOrg(authorized.org),
  ),

  route(
    {
      method: 'PATCH',
      path: '/orgs/:org',
      summary: 'Change an organisation’s name or policies',
      access: 'user',
      authorize: withOrgRole('owner'),
      body: z.object({ name: fields.label.optional(), ...policies }),
      reply: orgReply,
    },
    async ({ runtime, caller, authorized, body }) => {
      // With a leaked API key, a policy would be a way into accounts.
      if (Object.keys(body).some((field) => field in policies)) requireSession(caller);
      if (body.require_sso && !authorized.org.settings.require_sso)
        await checkSsoCanBeRequired(runtime, caller, authorized.org);
      return updateOrg(runtime, authorized, body);
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/orgs/:org',
      summary: 'Delete an organisation',
      access: 'user',
      authorize: withOrgRole('owner'),
      body: z.object(fields.currentPassword),
      reply: ok,
    },
    async (call) => {
      const {
        org: { id },
        authority,
      } = call.authorized;
      await reauthenticate({ ...call, caller: requireSession(call.caller) }, () =>
        callOrg(call.runtime, id, (object) => object.remove(id, authority)),
      );
      return OK;
    },
  ),
];
