import type { LinkPurpose, UserRow } from '@gatehouse/db';
import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import type { Authority } from '../../core/shared/change.ts';
import { findLink } from '../../core/shared/links.ts';
import { findUser, takenError } from '../../core/shared/rows.ts';
import { authenticate } from '../../core/worker/authenticate.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { asWrongField, checkPassword, ownAuthority, reauthenticate } from '../../core/worker/reauthenticate.ts';
import { ok, OK } from '../../core/worker/replies.ts';
import { requestMail } from '../../core/worker/request-mail.ts';
import { route } from '../../core/worker/route.ts';
import { toApiError } from '../../platform/failure.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { mailFromClient, mailTo } from '../../platform/mail/limits.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { noteMailboxProof } from './mailbox-proofs.ts';
import { cancelEmailChange, confirmEmail, requestEmailChange } from './object/changes.ts';
import { confirmationMail } from './shared/confirmation.ts';

const findConfirmation = ({ c, runtime }: RequestContext) =>
  findLink(runtime, c.req.param('token'), confirmEmail.links);

/**
 * The link proves the mailbox, and this proves the account. Otherwise the mailbox's owner could confirm an account that
 * a stranger created.
 */
async function proveAccount(
  context: RequestContext,
  { row, purpose }: { row: UserRow; purpose: LinkPurpose },
  password: string | null | undefined,
): Promise<Pick<Authority, 'sessionId' | 'securityStamp'>> {
  const caller = await authenticate(context.runtime, context.c.req.raw).catch((error) => {
    if (toApiError(error).status >= 500) throw error;
  });
  if (caller?.via === 'session' && caller.user.id === row.id) return { sessionId: caller.session.id };
  if (!password) throw invalid('password', errorMessage('password.to_confirm'));
  // A mistyped email address sends the link to a stranger, whose guesses must block neither the owner nor the corrected
  // link.
  await checkPassword(context, row, password, `${purpose} ${row.pendingEmailStamp}`).catch(asWrongField('password'));
  return { securityStamp: row.securityStamp };
}

export const routes = [
  route(
    {
      method: 'POST',
      path: '/confirmations',
      summary: 'Ask for the confirmation link again',
      access: 'public',
      body: z.object({ email: fields.email }),
      reply: ok,
    },
    (call) => requestMail(call, confirmationMail, call.body.email),
  ),

  route(
    {
      method: 'GET',
      path: '/confirmations/:token',
      summary: 'See whether a confirmation link is good',
      access: 'public',
      reply: ok,
    },
    async (call) => {
      await findConfirmation(call);
      return OK;
    },
  ),

  route(
    {
      method: 'PATCH',
      path: '/confirmations/:token',
      summary: 'Confirm an email address, with the account’s session or password',
      access: 'public',
      body: z.object({ password: z.string().nullish() }),
      reply: ok,
    },
    async (call) => {
      const { row, purpose, linkHash } = await findConfirmation(call);
      const proof = await proveAccount(call, { row, purpose }, call.body.password);
      const { user } = await changeUser(call.runtime, row.id, confirmEmail, purpose, {
        actorId: row.id,
        ip: clientIp(call),
        linkHash,
        ...proof,
      });
      await noteMailboxProof(call, user);
      return OK;
    },
  ),

  route(
    {
      method: 'POST',
      path: '/me/email',
      summary: 'Ask to change my email address',
      access: 'user',
      session: true,
      body: z.object({ ...fields.currentPassword, email: fields.email }),
      reply: ok,
    },
    async (call) => {
      const { runtime, body } = call;
      await reauthenticate(call, (authority, { id }) =>
        limitUses(call, [mailTo(call, body.email, 'email_change'), mailFromClient(call)], async () => {
          // If sign-up reveals that an email address is taken, this may too. Otherwise only its owner is told, by mail.
          const owner =
            runtime.settings.EMAIL_CONFIRMATION === 'optional'
              ? await findUser(runtime, { email: body.email })
              : undefined;
          if (owner && owner.id !== id) throw takenError('email');
          await changeUser(runtime, id, requestEmailChange, body.email, authority);
        }),
      );
      return OK;
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/email',
      summary: 'Cancel a pending change of my email address',
      access: 'user',
      session: true,
      reply: ok,
    },
    async (call) => {
      await changeUser(call.runtime, call.caller.user.id, cancelEmailChange, undefined, ownAuthority(call));
      return OK;
    },
  ),
];
