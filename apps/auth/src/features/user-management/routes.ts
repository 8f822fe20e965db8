import { ApiError, DEFAULT_LIMIT } from '@gatehouse/http';
import * as z from 'zod';
import type { Authority } from '../../core/shared/change.ts';
import { newEvent } from '../../core/shared/events.ts';
import { isInvited } from '../../core/shared/gate.ts';
import { toUser } from '../../core/shared/profile.ts';
import { getUser, takenError } from '../../core/shared/rows.ts';
import { actorOf, type AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { callUser, changeUser, sendChange } from '../../core/worker/call-user.ts';
import { ok, OK, user } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import * as fields from '../../platform/http/fields.ts';
import { sendPage } from '../../platform/http/paging.ts';
import { queueMail } from '../../platform/mail/jobs.ts';
import { mailTo } from '../../platform/mail/limits.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { deletion } from '../account/index.ts';
import { invitationMail } from '../email-addresses/index.ts';
import { insertUser } from '../sign-up/index.ts';
import { editUser, editUserAndGroups, removeFactors } from './object/changes.ts';
import { listUsers, userFilter } from './user-list.ts';

const invitation = z.object({
  email: fields.email,
  name: fields.name,
  role: fields.role.optional(),
  groups: fields.groups.optional(),
  locale: fields.locale,
});
const groupEdit = z.object({
  groups: fields.groups.optional().describe('Replaces the whole list.'),
  add_groups: fields.groups.optional(),
  remove_groups: fields.groups.optional(),
});
const edit = z.object({
  role: fields.role.optional(),
  disabled: z.boolean().optional(),
  email: fields.email.optional(),
  name: fields.name,
  username: fields.username,
  ...groupEdit.shape,
});

/** An admin's authority over the user in the path, who must be somebody else. */
function overAnother(call: AuthenticatedCall & { id: string }): Authority {
  if (call.id === call.caller.user.id) throw new ApiError('own_account');
  return { ...actorOf(call), asAdmin: true };
}

export const adminRoutes = [
  route(
    {
      method: 'GET',
      path: '/admin/users',
      summary: 'List and search users',
      access: 'manager',
      query: userFilter,
      reply: z.array(user),
    },
    async (call) => {
      const { limit = DEFAULT_LIMIT } = call.query;
      return sendPage(call, await listUsers(call.runtime, call.query, limit + 1), limit).map(toUser);
    },
  ),

  route(
    {
      method: 'POST',
      path: '/admin/users',
      summary: 'Invite a user',
      access: 'admin',
      body: invitation,
      reply: user,
      status: 201,
    },
    async (call) => {
      const row = await insertUser(call.runtime, { ...call.body, id: crypto.randomUUID() }, actorOf(call), 'invited');
      if (!row) throw takenError('email');
      await bestEffort(call, 'mail_not_queued', queueMail(call.runtime, invitationMail.to(row.email)));
      // An empty change makes the user's object read the row, so the other admins are told now and not at the first
      // sign-in.
      if (row.role === 'admin')
        await bestEffort(call, 'mail_not_queued', changeUser(call.runtime, row.id, editUser, {}, actorOf(call)));
      return toUser(row);
    },
  ),

  route(
    {
      method: 'POST',
      path: '/admin/users/:id/invitations',
      summary: 'Send a user’s invitation again',
      access: 'admin',
      reply: ok,
    },
    async (call) => {
      const row = await getUser(call.runtime, call.id);
      if (!isInvited(row)) throw new ApiError('invalid', { message: 'This user has no open invitation.' });
      if (row.disabled) throw new ApiError('invalid', { message: 'Enable the account first.' });
      const event = newEvent(row.id, actorOf(call), { type: 'invitation_resent' });
      await limitUses(call, [mailTo(call, row.email, 'admin_invitation')], () =>
        callUser(call.runtime, row.id, (user) => user.record(event, invitationMail.to(row.email))),
      );
      return OK;
    },
  ),

  route(
    { method: 'GET', path: '/admin/users/:id', summary: 'Show a user', access: 'manager', reply: user },
    async ({ runtime, id }) => toUser(await getUser(runtime, id)),
  ),

  route(
    {
      method: 'PATCH',
      path: '/admin/users/:id',
      summary: 'Change a user’s role, groups, email address, name or username, or disable or enable them',
      access: 'admin',
      body: edit,
      reply: user,
    },
    async (call) => {
      const input = { ...call.body, bySession: call.caller.via === 'session' };
      // Groups grant nothing in Gatehouse, so admins cannot lock themselves out by changing their own. A lone admin
      // needs to.
      const given = Object.keys(call.body);
      const onlyGroups = given.length > 0 && given.every((name) => name in groupEdit.shape);
      const authority = onlyGroups ? { ...actorOf(call), asAdmin: true } : overAnother(call);
      const change = input.add_groups || input.remove_groups ? editUserAndGroups : editUser;
      return (await changeUser(call.runtime, call.id, change, input, authority)).user;
    },
  ),

  route(
    { method: 'DELETE', path: '/admin/users/:id', summary: 'Delete a user', access: 'admin', reply: ok },
    async (call) => {
      await sendChange(call.runtime, call.id, deletion, undefined, overAnother(call));
      return OK;
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/admin/users/:id/factors',
      summary: 'Remove a user’s second factors, sessions and keys',
      access: 'admin',
      reply: ok,
    },
    async (call) => {
      await changeUser(call.runtime, call.id, removeFactors, undefined, overAnother(call));
      return OK;
    },
  ),
];
