import * as z from 'zod';
import { newEvent } from '../../core/shared/events.ts';
import { isInvited } from '../../core/shared/gate.ts';
import { findLink } from '../../core/shared/links.ts';
import { getUser } from '../../core/shared/rows.ts';
import { actorOf } from '../../core/worker/authenticate.ts';
import { callUser, changeUser } from '../../core/worker/call-user.ts';
import { limitChanges } from '../../core/worker/limits.ts';
import { reauthenticate } from '../../core/worker/reauthenticate.ts';
import { ok, OK } from '../../core/worker/replies.ts';
import { requestMail } from '../../core/worker/request-mail.ts';
import { route } from '../../core/worker/route.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { requestLanguage } from '../../platform/http/language.ts';
import { mailTo } from '../../platform/mail/limits.ts';
import { hashPassword } from '../../platform/passwords/hashing.ts';
import { checkNewPassword } from '../../platform/passwords/policy.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { noteMailboxProof, restoreAccount, undoLink } from '../email-addresses/index.ts';
import { markBrowserIfRateLimited } from './limits.ts';
import { changePassword, learnLocale, resetPassword } from './object/changes.ts';
import { resetMail } from './shared/mail.ts';

const findReset = ({ c, runtime }: RequestContext) =>
  findLink(runtime, c.req.param('token'), [...resetPassword.links, undoLink]);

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
    (call) => requestMail(call, resetMail, call.body.email),
  ),

  route(
    {
      method: 'GET',
      path: '/password_resets/:token',
      summary: 'See whether a reset link is good',
      access: 'public',
      reply: ok,
    },
    async (call) => {
      await findReset(call);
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
      const { row, email, moveId, linkHash } = await findReset(call);
      checkNewPassword(call.body, email);
      const passwordHash = await hashPassword(call.body.password);
      const actor = { actorId: row.id, ip: clientIp(call) };
      const locale = isInvited(row) && !row.locale && requestLanguage(call);
      if (locale)
        await bestEffort(call, 'locale_not_set', changeUser(call.runtime, row.id, learnLocale, locale, actor));
      const authority = { ...actor, linkHash };
      const { user } = await (moveId
        ? restoreAccount(call.runtime, { userId: row.id, moveId, email, passwordHash }, authority)
        : changeUser(call.runtime, row.id, resetPassword, passwordHash, authority));
      await noteMailboxProof(call, user);
      await markBrowserIfRateLimited(call, user);
      return OK;
    },
  ),

  route(
    {
      method: 'PUT',
      path: '/me/password',
      summary: 'Change my password, and end my other sessions',
      access: 'user',
      session: true,
      body: z.object({ ...fields.currentPassword, ...fields.newPassword }),
      reply: ok,
    },
    async (call) => {
      const { user } = call.caller;
      checkNewPassword(call.body, user.email);
      await reauthenticate(call, (authority) =>
        // The count in `reauthenticate` starts again with each new password, so this needs its own.
        limitChanges(call, 'password', async () =>
          changeUser(call.runtime, user.id, changePassword, await hashPassword(call.body.password), authority),
        ),
      );
      await noteMailboxProof(call, user);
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
        callUser(call.runtime, id, (user) => user.record(event, resetMail.to(email))),
      );
      return OK;
    },
  ),
];
