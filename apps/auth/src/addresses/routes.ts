import type { UserRow } from '@gatehouse/db';
import { invalid } from '@gatehouse/http';
import * as z from 'zod';
import { clientIp } from '../api/client.ts';
import * as fields from '../api/fields.ts';
import { OK, ok } from '../api/replies.ts';
import { route, type Visit } from '../api/route.ts';
import { explain } from '../failure.ts';
import { findLink } from '../links/links.ts';
import { requestMail } from '../mail/request.ts';
import { asWrongField, checkPassword, withPassword } from '../passwords/confirm.ts';
import { authenticateSession } from '../sessions/authenticate.ts';
import { mailFromClient, mailTo } from '../throttles/limits.ts';
import { limitUses } from '../throttles/throttle.ts';
import { changeUser } from '../users/ask.ts';
import type { Authority } from '../users/plan.ts';
import { findUser, takenError } from '../users/rows.ts';

const findConfirmation = ({ c, runtime }: Visit) =>
  findLink(runtime, c.req.param('token'), ['confirm', 'change_email']);

/** The link proves the mailbox. This proves the account, or its owner could confirm one that a stranger opened. */
async function proveAccount(
  visit: Visit,
  row: UserRow,
  password: string | null | undefined,
): Promise<Pick<Authority, 'sessionId' | 'passwordStamp'>> {
  const caller = await authenticateSession(visit.runtime, visit.c.req.raw).catch((error) => {
    if (explain(error).status >= 500) throw error;
  });
  if (caller?.user.id === row.id) return { sessionId: caller.session.id };
  if (!password)
    throw invalid(
      'password',
      'Enter this account’s password. If you did not open the account, reset its password instead.',
    );
  await checkPassword(visit, row, password).catch(asWrongField('password'));
  return { passwordStamp: row.passwordStamp };
}

export const addressRoutes = [
  route(
    {
      method: 'POST',
      path: '/confirmations',
      summary: 'Ask for the confirmation link again',
      access: 'public',
      body: z.object({ email: fields.email }),
      reply: ok,
    },
    (call) => requestMail(call, 'confirmation', call.body.email),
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
      summary: 'Confirm an address, with the account’s session or password',
      access: 'public',
      body: z.object({ password: z.string().nullish() }),
      reply: ok,
    },
    async (call) => {
      const { row, purpose, linkHash } = await findConfirmation(call);
      const proof = await proveAccount(call, row, call.body.password);
      await changeUser(call.runtime, row.id, 'confirmEmail', purpose, {
        actorId: row.id,
        ip: clientIp(call),
        linkHash,
        ...proof,
      });
      return OK;
    },
  ),

  route(
    {
      method: 'POST',
      path: '/me/email',
      summary: 'Ask to change my address',
      access: 'session',
      body: z.object({ ...fields.currentPassword, email: fields.email }),
      reply: ok,
    },
    async (call) => {
      const { runtime, body } = call;
      await withPassword(call, (authority, { id }) =>
        limitUses(call, [mailTo(call, body.email, 'email_change'), mailFromClient(call)], async () => {
          // Where sign-up tells that an address is taken, so may this. Otherwise only the address's owner learns it.
          const owner =
            runtime.settings.EMAIL_CONFIRMATION === 'optional'
              ? await findUser(runtime, { email: body.email })
              : undefined;
          if (owner && owner.id !== id) throw takenError('email');
          await changeUser(runtime, id, 'requestEmailChange', body.email, authority);
        }),
      );
      return OK;
    },
  ),
];
