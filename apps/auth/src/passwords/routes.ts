import * as z from 'zod';
import { clientIp } from '../api/client.ts';
import * as fields from '../api/fields.ts';
import { OK, ok } from '../api/replies.ts';
import { route } from '../api/route.ts';
import { findLink } from '../links/links.ts';
import { requestMail } from '../mail/request.ts';
import { changeUser } from '../users/ask.ts';
import { withPassword } from './confirm.ts';
import { hashPassword } from './hashing.ts';
import { checkNewPassword } from './policy.ts';

export const passwordRoutes = [
  route(
    {
      method: 'POST',
      path: '/password_resets',
      summary: 'Ask for a reset link',
      access: 'public',
      body: z.object({ email: fields.email }),
      reply: ok,
    },
    (call) => requestMail(call, 'reset', call.body.email),
  ),

  route(
    {
      method: 'GET',
      path: '/password_resets/:token',
      summary: 'See whether a reset link is good',
      access: 'public',
      reply: ok,
    },
    async ({ c, runtime }) => {
      await findLink(runtime, c.req.param('token'), ['reset']);
      return OK;
    },
  ),

  route(
    {
      method: 'PATCH',
      path: '/password_resets/:token',
      summary: 'Set a password with a reset link, and end every session and key',
      access: 'public',
      body: z.object(fields.newPassword),
      reply: ok,
    },
    async (call) => {
      const { row, linkHash } = await findLink(call.runtime, call.c.req.param('token'), ['reset']);
      checkNewPassword(call.body, row.email);
      const passwordHash = await hashPassword(call.body.password);
      await changeUser(call.runtime, row.id, 'resetPassword', passwordHash, {
        actorId: row.id,
        ip: clientIp(call),
        linkHash,
      });
      return OK;
    },
  ),

  route(
    {
      method: 'PUT',
      path: '/me/password',
      summary: 'Change my password, and end my other sessions',
      access: 'session',
      body: z.object({ ...fields.currentPassword, ...fields.newPassword }),
      reply: ok,
    },
    async (call) => {
      const { user } = call.caller;
      checkNewPassword(call.body, user.email);
      await withPassword(call, async (authority) =>
        changeUser(call.runtime, user.id, 'changePassword', await hashPassword(call.body.password), authority),
      );
      return OK;
    },
  ),
];
