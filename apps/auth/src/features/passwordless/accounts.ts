// Providers and mailed codes both end here: somebody has proved an email address, and gets its account or a new one.
import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { newProof, type ProvedIdentity } from '../../core/shared/gate.ts';
import { toProfile } from '../../core/shared/profile.ts';
import { changeUser, readUser } from '../../core/worker/call-user.ts';
import { signUpsFromClient } from '../../core/worker/limits.ts';
import { queueRequestedMail } from '../../core/worker/request-mail.ts';
import { auditRefusal, type Authenticated } from '../../core/worker/sign-in.ts';
import { findSessionToken } from '../../core/worker/tokens.ts';
import { hasCode } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { requestLanguage } from '../../platform/http/language.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { findIdentity, newIdentity } from '../identities/index.ts';
import { invitationsTo, opensAccounts, signUpsOfOrg } from '../invitations/index.ts';
import { insertUser, signUpRefusal, welcomeMail } from '../sign-up/index.ts';
import { proveMailbox } from './object/changes.ts';

/** Somebody who comes from a provider with an identity that is not linked to any account. */
export interface UnlinkedUser {
  identity: ProvedIdentity;
  name: string | null;
}

const methodOf = (unlinked: UnlinkedUser | null) => (unlinked ? 'provider' : 'mailed_code');

/** For `.catch`: the account has changed, or was deleted, since it was read. */
export function asStale(error: unknown): never {
  throw hasCode(error, 'invalid_credentials', 'unauthorized') ? new ApiError('invalid_challenge') : error;
}

/** The account is unconfirmed if the email address may be a former one, which the provider verified long ago. */
export async function createAccount(
  context: RequestContext,
  email: string,
  unlinked: UnlinkedUser | null,
  { confirmed } = { confirmed: true },
): Promise<Authenticated> {
  const invitations = confirmed ? await invitationsTo(context.runtime, email) : [];
  const refusal = signUpRefusal(context.runtime.settings, email, invitations);
  if (refusal) throw refusal;
  const id = crypto.randomUUID();
  const identities = unlinked ? [newIdentity(unlinked.identity)] : [];
  const confirmedAt = confirmed ? new Date() : null;
  const values = { id, email, name: unlinked?.name, confirmedAt, identities, usedMailedCode: !unlinked };
  // Anybody may be able to create an organisation, so only an admin's lifts the limit on the IP address.
  const inviting = invitations.find(opensAccounts)?.org;
  const row = await limitUses(context, [inviting ? signUpsOfOrg(context, inviting) : signUpsFromClient(context)], () =>
    insertUser(
      context.runtime,
      { ...values, locale: requestLanguage(context) },
      { actorId: id, ip: clientIp(context) },
      'signed_up',
    ),
  );
  // Another tab created the account first.
  if (!row) throw new ApiError('invalid_challenge');
  if (!confirmed) await bestEffort(context, 'mail_not_queued', queueRequestedMail(context, welcomeMail.to(email)));
  return {
    profile: toProfile(row),
    proof: { ...newProof(methodOf(unlinked)), source: identities[0]?.id ?? email },
    isSignUp: true,
  };
}

export async function signInToAccount(
  context: RequestContext,
  row: UserRow,
  unlinked: UnlinkedUser | null,
): Promise<Authenticated> {
  const { id, email, securityStamp } = row;
  const identity = unlinked
    ? { ...unlinked.identity, id: findIdentity(row, unlinked.identity)?.id ?? crypto.randomUUID() }
    : undefined;
  const authority = { actorId: id, ip: clientIp(context), securityStamp, sessionId: await ownSessionId(context, row) };
  const input = { email, identity, locale: requestLanguage(context) };
  const profile = await changeUser(context.runtime, id, proveMailbox, input, authority)
    .catch(asStale)
    .catch(auditRefusal(context, id));
  // Unlinking the identity must end this proof. With TOTP on, the identity is linked only in the next step.
  const source = identity && !profile.user.totp ? identity.id : email;
  return { profile, proof: { ...newProof(methodOf(unlinked)), source }, identity };
}

/** The browser's live session of an unconfirmed account, if it has one. Such a user is the one who created it. */
async function ownSessionId(context: RequestContext, { id, confirmedAt }: UserRow): Promise<string | undefined> {
  const token = confirmedAt ? undefined : await findSessionToken(context);
  if (token?.userId !== id) return undefined;
  const sessions = await readUser(context.runtime, id, (user) => user.listSessions());
  return sessions.find((session) => session.id === token.sessionId)?.id;
}
