import { ApiError, DEFAULT_LIMIT } from '@gatehouse/http';
import * as z from 'zod';
import { atBest } from '../api/at-best.ts';
import * as fields from '../api/fields.ts';
import { sendPage } from '../api/paging.ts';
import { OK, ok, session, user } from '../api/replies.ts';
import { route, type Visit } from '../api/route.ts';
import { actorOf, newEvent } from '../audit/events.ts';
import { queueMail } from '../mail/jobs.ts';
import type { Caller } from '../sessions/authenticate.ts';
import { listSessions } from '../sessions/device-routes.ts';
import { mailTo } from '../throttles/limits.ts';
import { limitUses } from '../throttles/throttle.ts';
import { askUser, changeUser, deleteUser } from '../users/ask.ts';
import type { Authority } from '../users/plan.ts';
import { toUser } from '../users/profile.ts';
import { getUser, insertUser, takenError } from '../users/rows.ts';
import { listUsers, userFilter } from './user-list.ts';

const invitation = z.object({ email: fields.email, name: fields.name, role: fields.role.optional() });
const access = z.object({ role: fields.role.optional(), disabled: z.boolean().optional() });

/** An admin's authority over the user in the path, who must be somebody else. */
function overAnother(call: Visit & { caller: Caller; id: string }): Authority {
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
      await atBest(call, 'mail_not_queued', queueMail(call.runtime, { kind: 'invitation', address: row.email }));
      return toUser(row);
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
      summary: 'Change a user’s role, or disable or enable them',
      access: 'admin',
      body: access,
      reply: user,
    },
    async (call) => (await changeUser(call.runtime, call.id, 'setAccess', call.body, overAnother(call))).user,
  ),

  route(
    { method: 'DELETE', path: '/admin/users/:id', summary: 'Delete a user', access: 'admin', reply: ok },
    async (call) => {
      await deleteUser(call.runtime, call.id, overAnother(call));
      return OK;
    },
  ),

  route(
    {
      method: 'GET',
      path: '/admin/users/:id/sessions',
      summary: 'List a user’s devices',
      access: 'admin',
      reply: z.array(session),
    },
    async ({ runtime, caller, id }) => {
      await getUser(runtime, id);
      return listSessions(runtime, id, caller);
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/admin/users/:id/sessions',
      summary: 'Sign a user out everywhere',
      access: 'admin',
      reply: ok,
    },
    async (call) => {
      const { runtime, id } = call;
      // Postgres is asked only about a user who has no session, so that this works while it is away.
      if (!(await askUser(runtime, id, (user) => user.hasSessions()))) await getUser(runtime, id);
      await askUser(runtime, id, (user) => user.endAllSessions(id, actorOf(call)));
      return OK;
    },
  ),

  route(
    {
      method: 'POST',
      path: '/admin/users/:id/password_resets',
      summary: 'Mail a user a reset link',
      access: 'admin',
      reply: ok,
    },
    async (call) => {
      const { id, email } = await getUser(call.runtime, call.id);
      const event = newEvent(id, actorOf(call), { type: 'password_reset_mailed' });
      await limitUses(call, [mailTo(call, email, 'admin_reset')], () =>
        askUser(call.runtime, id, (user) => user.record(event, { kind: 'reset', address: email })),
      );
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
      await changeUser(call.runtime, call.id, 'removeFactors', undefined, overAnother(call));
      return OK;
    },
  ),
];
