// Signs in somebody whom a provider has authenticated.
import { identityOwners, users, type UserRow } from '@gatehouse/db';
import { and, eq } from 'drizzle-orm';
import { newProof, type ProvedIdentity } from '../../core/shared/gate.ts';
import { findUser } from '../../core/shared/rows.ts';
import { callUser, changeUser } from '../../core/worker/call-user.ts';
import { startBrowserSession } from '../../core/worker/cookies.ts';
import { openSession, type Authenticated } from '../../core/worker/sign-in.ts';
import { findSessionToken } from '../../core/worker/tokens.ts';
import { hasCode } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { findIdentity } from '../identities/index.ts';
import { invitationsTo, opensAccounts } from '../invitations/index.ts';
import { asStale, createAccount, signInToAccount, type UnlinkedUser } from './accounts.ts';
import { mailCode } from './challenges.ts';
import { useIdentity } from './object/changes.ts';
import type { PendingSignIn } from './pending-sign-in.ts';
import type { ProviderUser } from './provider-user.ts';

/** What a page has to ask for before there is a session. */
export type NextStep = Pick<PendingSignIn, 'step' | 'unlinked' | 'email' | 'challenge'>;

export async function findOwner(runtime: Runtime, { issuer, subject }: ProvedIdentity): Promise<UserRow | undefined> {
  const db = await runtime.database();
  const [found] = await db
    .select({ row: users })
    .from(identityOwners)
    .innerJoin(users, eq(users.id, identityOwners.userId))
    .where(and(eq(identityOwners.issuer, issuer), eq(identityOwners.subject, subject)));
  return found?.row;
}

export async function signInOwner(
  context: RequestContext,
  row: UserRow,
  providerUser: ProviderUser,
  remember: boolean,
): Promise<NextStep | undefined> {
  const { emailTrust, authenticatedAt, ...unlinked } = providerUser;
  const { identity } = providerUser;
  // An import can create such an account, and so could a provider before confirmation was required. Its confirmation link would need a password or a session, and it has neither.
  if (!row.confirmedAt && !row.passwordHash && context.runtime.settings.EMAIL_CONFIRMATION === 'required')
    return emailTrust === 'current' && identity.email === row.email
      ? signInUnlinkedUser(context, providerUser, remember)
      : askForCode(context, unlinked, row.email, remember);

  const authority = { actorId: row.id, ip: clientIp(context), securityStamp: row.securityStamp };
  const profile = await changeUser(context.runtime, row.id, useIdentity, identity, authority).catch(asStale);
  const proof = { ...newProof('provider'), source: findIdentity(row, identity)?.id };
  return completeSignIn(context, { profile, proof }, remember, authenticatedAt);
}

/**
 * The provider's email address is trusted only if the provider controls the mailbox. Otherwise our own code has to
 * prove it.
 */
export async function signInUnlinkedUser(
  context: RequestContext,
  { emailTrust, authenticatedAt, ...unlinked }: ProviderUser,
  remember: boolean,
): Promise<NextStep | undefined> {
  const { runtime } = context;
  const { email } = unlinked.identity;
  if (!email) return { step: 'email', unlinked, email, challenge: null };
  if (emailTrust === 'none') return askForCode(context, unlinked, email, remember);

  const row = await findUser(runtime, { email });
  if (emailTrust === 'past' && (row || (await needsConfirmedEmail(runtime, email))))
    return askForCode(context, unlinked, email, remember);
  const authenticated = await (row
    ? signInToAccount(context, row, unlinked)
    : createAccount(context, email, unlinked, { confirmed: emailTrust === 'current' }));
  return completeSignIn(context, authenticated, remember, authenticatedAt);
}

/** Whether a new account can be opened only once the mailbox is proved. */
async function needsConfirmedEmail(runtime: Runtime, email: string): Promise<boolean> {
  const { SIGNUP, SIGNUP_DOMAINS, EMAIL_CONFIRMATION } = runtime.settings;
  if (SIGNUP_DOMAINS || EMAIL_CONFIRMATION === 'required') return true;
  return SIGNUP === 'closed' && (await invitationsTo(runtime, email)).some(opensAccounts);
}

async function askForCode(
  context: RequestContext,
  unlinked: UnlinkedUser,
  email: string,
  remember: boolean,
): Promise<NextStep> {
  const challenge = await mailCode(context, { email, remember, unlinked }).catch((error) => {
    // The page then asks for an email address, and explains the rate limit if the same one is entered.
    if (hasCode(error, 'throttled')) return null;
    throw error;
  });
  return { step: challenge ? 'code' : 'email', unlinked, email, challenge };
}

/** A provider may let a user through on an old sign-in. The proof then has that time, and not the present one. */
export async function completeSignIn(
  context: RequestContext,
  { proof, ...rest }: Authenticated,
  remember: boolean,
  authenticatedAt = proof.at,
): Promise<NextStep | undefined> {
  const authenticated = { ...rest, proof: { ...proof, at: authenticatedAt } };
  const { id, email } = authenticated.profile.user;
  try {
    await startBrowserSession(context, await openSession(context, authenticated, { remember, keepSession: true }));
  } catch (error) {
    if (!hasCode(error, 'second_factor_required')) throw error;
    return { step: 'second_factor', unlinked: null, email, challenge: error.details.challenge ?? null };
  }
  // Another user's session has just lost its cookies, and would stay active with no way to sign out.
  const former = await findSessionToken(context);
  if (former && former.userId !== id)
    await bestEffort(
      context,
      'session_not_ended',
      callUser(context.runtime, former.userId, (user) => user.signOut(former)),
    );
  return undefined;
}
