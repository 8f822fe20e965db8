// Providers and mailed codes both end here: somebody has proved an email address, and gets its account or a new one.
import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { newProof, type ProvedIdentity } from '../../core/shared/gate.ts';
import { toProfile } from '../../core/shared/profile.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { signUpsFromClient } from '../../core/worker/limits.ts';
import { auditRefusal, type Authenticated } from '../../core/worker/sign-in.ts';
import { hasCode } from '../../platform/failure.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { requestLanguage } from '../../platform/http/language.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { newIdentity } from '../identities/index.ts';
import { insertUser, signUpRefusal } from '../sign-up/index.ts';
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

export async function createAccount(
  context: RequestContext,
  email: string,
  unlinked: UnlinkedUser | null,
): Promise<Authenticated> {
  const refusal = signUpRefusal(context.runtime.settings, email);
  if (refusal) throw refusal;
  const id = crypto.randomUUID();
  const identities = unlinked ? [newIdentity(unlinked.identity)] : [];
  const values = { id, email, name: unlinked?.name, confirmedAt: new Date(), identities, usedMailedCode: !unlinked };
  const row = await limitUses(context, [signUpsFromClient(context)], () =>
    insertUser(
      context.runtime,
      { ...values, locale: requestLanguage(context) },
      { actorId: id, ip: clientIp(context) },
      'signed_up',
    ),
  );
  // Another tab created the account first.
  if (!row) throw new ApiError('invalid_challenge');
  return {
    profile: toProfile(row),
    proof: { ...newProof(methodOf(unlinked)), source: identities[0]?.id ?? email },
    isSignUp: true,
  };
}

export async function signInToAccount(
  context: RequestContext,
  { id, email, securityStamp }: UserRow,
  unlinked: UnlinkedUser | null,
): Promise<Authenticated> {
  const identity = unlinked?.identity;
  const authority = { actorId: id, ip: clientIp(context), securityStamp };
  const shown = { email, identity, locale: requestLanguage(context) };
  const profile = await changeUser(context.runtime, id, proveMailbox, shown, authority)
    .catch(asStale)
    .catch(auditRefusal(context, id));
  return { profile, proof: { ...newProof(methodOf(unlinked)), source: email }, identity };
}
