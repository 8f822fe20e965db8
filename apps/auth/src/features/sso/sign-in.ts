// Signs in somebody whom an organisation's IdP has authenticated.
import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { domainOf } from '@gatehouse/rules';
import { sql, type SQL } from 'drizzle-orm';
import { isTwoFactor, newProof, SSO_PREFIX, type SsoSignIn } from '../../core/shared/gate.ts';
import { toProfile } from '../../core/shared/profile.ts';
import { findUser } from '../../core/shared/rows.ts';
import { callUser, changeUser } from '../../core/worker/call-user.ts';
import { auditRefusal, type SignInWrapper } from '../../core/worker/sign-in.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { requestLanguage } from '../../platform/http/language.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { newIdentity } from '../identities/index.ts';
import { signUpsOfOrg } from '../invitations/index.ts';
import {
  findMembership,
  findOrgRow,
  readOrg,
  wasRemoved,
  type Activation,
  type Org,
  type OrgRef,
} from '../organizations/index.ts';
import { asStale, completeSignIn, earlierAuthentication, findOwner, savePendingSignIn } from '../passwordless/api.ts';
import { insertUser, signUpRefusal } from '../sign-up/index.ts';
import { acceptedEmail, judgeDomains, type Asserted } from './asserted.ts';
import type { SsoFlow } from './flow.ts';
import { isNotAwaitingUndo, signInBySso, type SsoAdmission } from './object/sign-in.ts';
import { SsoFailure } from './problems.ts';
import { refusal } from './shared/admission.ts';

function identityFor(
  org: OrgRef,
  { connectionId }: Activation,
  { subject, email }: Pick<SsoSignIn, 'subject' | 'email'>,
) {
  return { provider: SSO_PREFIX + org.slug, issuer: SSO_PREFIX + connectionId, subject, email };
}

/** The activation under which a sign-in began, if it is still in force. */
export function activationIn(org: Org | undefined, activationId: string): Activation | undefined {
  return !org?.suspended && org?.activation?.id === activationId ? org.activation : undefined;
}

async function isTrue(runtime: Runtime, condition: SQL): Promise<boolean> {
  const db = await runtime.database();
  return (await db.execute<{ holds: boolean }>(sql`select ${condition} as holds`)).rows[0]?.holds === true;
}

async function openAccount(
  context: RequestContext,
  org: Org,
  identity: SsoAdmission['identity'],
  name: string | null,
): Promise<UserRow> {
  const { runtime } = context;
  const { email } = identity;
  if ((await judgeDomains(context, org, [domainOf(email)])).lapsed.length > 0) throw refusal('domain');
  const row = await findOrgRow(runtime, org.id);
  const closed = signUpRefusal(runtime.settings, email, row ? [{ org: row }] : []);
  if (closed) throw closed;
  if (!(await isTrue(runtime, isNotAwaitingUndo(runtime.settings, email)))) throw refusal('undo_pending');
  const id = crypto.randomUUID();
  const values = {
    id,
    email,
    name,
    confirmedAt: new Date(),
    identities: [newIdentity(identity)],
    locale: requestLanguage(context),
  };
  const created = await limitUses(context, [signUpsOfOrg(context, org)], () =>
    insertUser(runtime, values, { actorId: id, ip: clientIp(context) }, 'signed_up'),
  );
  // Another tab created the account first.
  if (!created) throw new ApiError('invalid_challenge');
  return created;
}

/** Returns the id of a pending sign-in if the TOTP code is still needed. */
export async function signInAsserted(
  context: RequestContext,
  org: Org,
  activation: Activation,
  flow: SsoFlow & { purpose: { to: 'sign_in' } },
  asserted: Asserted,
): Promise<string | undefined> {
  const { runtime } = context;
  const { remember, userId } = flow.purpose;
  const email = await acceptedEmail(context, org, asserted);
  const sso = { orgId: org.id, activationId: activation.id, subject: asserted.subject, email, at: Date.now() };
  const identity = identityFor(org, activation, sso);
  const existing = (await findOwner(runtime, identity)) ?? (await findUser(runtime, { email }));
  const authenticatedAt = earlierAuthentication(flow, asserted);
  if (userId && existing?.id !== userId) throw new SsoFailure('not_linked');
  if (userId && authenticatedAt !== undefined) throw new SsoFailure('not_fresh');

  const row = existing ?? (await openAccount(context, org, identity, asserted.name));
  // The source is the account's email address, so the proof ends if that changes.
  const proof = { ...newProof('sso'), source: row.email, sso };
  const nextStep = await completeSignIn(
    context,
    { profile: toProfile(row), proof, isSignUp: !existing },
    remember,
    authenticatedAt,
  );
  return nextStep && savePendingSignIn(context, { ...nextStep, provider: identity.provider, remember });
}

/** Judges the sign-in as its session opens, and so again after a TOTP code. It links the identity and makes the user a member. */
export const admitSsoSignIn: SignInWrapper = async (context, authenticated, open) => {
  const { runtime } = context;
  const {
    proof,
    profile: { user, securityStamp },
  } = authenticated;
  const { sso } = proof;
  const org = sso && (await readOrg(runtime, sso.orgId));
  const activation = sso && activationIn(org, sso.activationId);
  if (!sso || !org || !activation) throw refusal('not_offered');

  const identity = identityFor(org, activation, sso);
  const isMember = findMembership(authenticated.profile.columns?.memberships ?? [], org.id) !== undefined;
  const [domains, mayJoin] = await Promise.all([
    judgeDomains(context, org, [user.email, sso.email].map(domainOf)),
    org.settings.auto_join &&
      !isMember &&
      isTrue(runtime, sql`not ${wasRemoved(org, { ...user, identities: [identity] })}`),
  ]);
  const admission = {
    org: { id: org.id, slug: org.slug },
    identity,
    domains,
    mayJoin,
    twoFactor: isTwoFactor(proof),
    locale: requestLanguage(context),
  };
  const authority = { actorId: user.id, ip: clientIp(context), securityStamp };
  const profile = await changeUser(runtime, user.id, signInBySso, admission, authority)
    .catch(asStale)
    .catch(auditRefusal(context, user.id));
  const session = await open({ ...authenticated, profile });

  // A disabled connection finds its sessions through the linked identities. It may have looked before this one was
  // there, and it could never find one that got past the gate because TOTP was turned off just now.
  const isLinked = !profile.user.totp || admission.twoFactor;
  if (isLinked && activationIn(await readOrg(runtime, org.id), activation.id)) return session;
  await callUser(runtime, user.id, (object) => object.endSession(session.sessionId, authority, false));
  throw refusal('not_offered');
};
