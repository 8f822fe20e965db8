import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { newProof } from '../../core/shared/gate.ts';
import { toProfile } from '../../core/shared/profile.ts';
import { findUser, takenError } from '../../core/shared/rows.ts';
import { startBrowserSession } from '../../core/worker/cookies.ts';
import { signUpsFromClient } from '../../core/worker/limits.ts';
import { csrf, OK, ok } from '../../core/worker/replies.ts';
import { queueRequestedMail } from '../../core/worker/request-mail.ts';
import { route } from '../../core/worker/route.ts';
import { openSession } from '../../core/worker/sign-in.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { requestLanguage } from '../../platform/http/language.ts';
import { mailFromClient, mailTo } from '../../platform/mail/limits.ts';
import { hashPassword } from '../../platform/passwords/hashing.ts';
import { checkNewPassword } from '../../platform/passwords/policy.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { noteMailboxProof } from '../email-addresses/index.ts';
import { acceptAs, openInvitation, signUpsOfOrg } from '../invitations/index.ts';
import { insertUser, type NewUser } from './insert-user.ts';
import { takenMail, welcomeMail } from './mail.ts';
import { signUpRefusal } from './shared/policy.ts';

const body = z.object({
  email: fields.email,
  ...fields.newPassword,
  name: fields.name,
  username: fields.username,
  invitation: z
    .string()
    .nullish()
    .describe('The token of an invitation to this email address. The account is then confirmed and a member.'),
});
type Body = z.output<typeof body>;

/** An insert takes longer than finding the email address taken. Both fit into this time, unless Neon has to wake up. */
const INSERT_FLOOR_MS = 250;

function createAccount(context: RequestContext, values: Omit<NewUser, 'id'>) {
  const id = crypto.randomUUID();
  const locale = requestLanguage(context);
  return insertUser(context.runtime, { ...values, id, locale }, { actorId: id, ip: clientIp(context) }, 'signed_up');
}

function signUpAndIn(context: RequestContext, { email, password, name, username }: Body) {
  return limitUses(context, [signUpsFromClient(context)], async () => {
    const row = await createAccount(context, { email, name, username, passwordHash: await hashPassword(password) });
    if (!row) throw takenError('email');
    await bestEffort(context, 'mail_not_queued', queueRequestedMail(context, welcomeMail.to(email)));
    const authenticated = { profile: toProfile(row), proof: newProof('password'), isSignUp: true };
    return startBrowserSession(context, await openSession(context, authenticated, {}));
  });
}

/** Gives the same reply in the same time whether or not the email address is taken. Only its owner learns which. */
function signUpToConfirm(context: RequestContext, { email, password, name, username }: Body) {
  const limits = [mailTo(context, email, 'signup'), signUpsFromClient(context), mailFromClient(context)];
  return limitUses(context, limits, async () => {
    // Taking the username now would reveal, to whoever tried it next, that the account was created.
    const values = { email, name, pendingUsername: username, passwordHash: await hashPassword(password) };
    const [row] = await Promise.all([createAccount(context, values), scheduler.wait(INSERT_FLOOR_MS)]);
    await queueRequestedMail(context, (row ? welcomeMail : takenMail).to(email));
    return context.c.json(OK, 202);
  });
}

/**
 * The account is first created as an admin's invitation would create it, with no password. One change then gives it
 * its password, confirmation and membership, so a failure in between leaves nothing that stops a second try.
 */
async function signUpByInvitation(context: RequestContext, { email, password, name, username }: Body, token: string) {
  const { runtime } = context;
  const opened = await openInvitation(runtime, token);
  if (opened.invitation.email !== email) throw new ApiError('forbidden', errorMessage('invitation.other_email'));
  return limitUses(context, [signUpsOfOrg(context, opened.org)], async () => {
    const existing = await findUser(runtime, { email });
    if (existing?.confirmedAt) throw takenError('email');
    const refusal = !existing && signUpRefusal(runtime.settings, email, [opened]);
    if (refusal) throw refusal;
    const signUp = { passwordHash: await hashPassword(password), name, username, locale: requestLanguage(context) };
    const row = existing ?? (await createAccount(context, { email, name, username }));
    if (!row) throw takenError('email');
    const profile = await acceptAs(context, row.id, opened, { signUp });
    await noteMailboxProof(context, profile.user);
    return startBrowserSession(
      context,
      await openSession(context, { profile, proof: newProof('password'), isSignUp: !existing }, {}),
    );
  });
}

export const routes = [
  route(
    {
      method: 'POST',
      path: '/signup',
      summary: 'Open an account',
      access: 'public',
      body,
      reply: csrf,
      also: { status: 202, summary: 'The email address has to be confirmed first', reply: ok },
    },
    (call) => {
      const { settings } = call.runtime;
      if (call.body.invitation) {
        checkNewPassword(call.body, call.body.email);
        return signUpByInvitation(call, call.body, call.body.invitation);
      }
      const refusal = signUpRefusal(settings, call.body.email);
      if (refusal) throw refusal;
      checkNewPassword(call.body, call.body.email);
      return settings.EMAIL_CONFIRMATION === 'required'
        ? signUpToConfirm(call, call.body)
        : signUpAndIn(call, call.body);
    },
  ),
];
