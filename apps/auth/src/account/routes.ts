import * as z from 'zod';
import * as fields from '../api/fields.ts';
import { OK, ok, user } from '../api/replies.ts';
import { route } from '../api/route.ts';
import { ownAuthority, withPassword } from '../passwords/confirm.ts';
import { clearSessionCookies } from '../sessions/cookies.ts';
import { changeUser, deleteUser } from '../users/ask.ts';

export const accountRoutes = [
  route(
    { method: 'GET', path: '/me', summary: 'Show my account', access: 'user', reply: user },
    async ({ caller }) => caller.user,
  ),

  route(
    {
      method: 'PATCH',
      path: '/me',
      summary: 'Change my name or username',
      access: 'session',
      body: z.object({ name: fields.name, username: fields.username }),
      reply: user,
    },
    async (call) =>
      (await changeUser(call.runtime, call.caller.user.id, 'updateProfile', call.body, ownAuthority(call))).user,
  ),

  route(
    {
      method: 'DELETE',
      path: '/me',
      summary: 'Delete my account',
      access: 'session',
      body: z.object(fields.currentPassword),
      reply: ok,
    },
    async (call) => {
      await withPassword(call, (authority, { id }) => deleteUser(call.runtime, id, authority));
      clearSessionCookies(call);
      return OK;
    },
  ),
];
