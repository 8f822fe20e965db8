import { ApiError } from '@gatehouse/http';
import { csrfDigest } from '@gatehouse/token';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientInfo } from '../../platform/http/client-info.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { randomToken } from '../../platform/keys/bytes.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import { WRONG_GUESSES } from '../../platform/rate-limits/enforce.ts';
import { newEvent } from '../shared/events.ts';
import type { Method, Proof, ProvedIdentity } from '../shared/gate.ts';
import type { Profile } from '../shared/profile.ts';
import type { IssuedSession, NewSession } from '../shared/session.ts';
import { newChallenge, type SingleUse } from '../shared/single-use.ts';
import { toWire } from '../shared/wire.ts';
import { callUser } from './call-user.ts';
import { findSessionToken } from './tokens.ts';

const REFUSALS = [...WRONG_GUESSES, 'account_disabled', 'email_unconfirmed'];

/** The result of a sign-in method: a proof, and the profile of the row that it was checked against. */
export interface Authenticated {
  profile: Profile;
  proof: Proof;
  /** The account has just been created. */
  isSignUp?: boolean;
  /** To be linked once the second factor has been given. */
  identity?: ProvedIdentity;
}

interface CodeChallenge extends SingleUse {
  userId: string;
  securityStamp: string;
  remember: boolean;
  /** A challenge without it followed a password. */
  first?: Proof;
  identity?: ProvedIdentity | null;
}

/** The challenge between a first factor and the TOTP code. A new security stamp invalidates it. */
export const codeChallengeFormat = sealedFormat<CodeChallenge>('ghc1', [
  'nonce',
  'expiresAt',
  'userId',
  'securityStamp',
  'remember',
  'first',
  'identity',
]);

/** For a sign-in method whose proof can lose its worth before the session opens, as while a TOTP code is typed. */
export type SignInWrapper = (
  context: RequestContext,
  authenticated: Authenticated,
  open: (authenticated: Authenticated) => Promise<IssuedSession>,
) => Promise<IssuedSession>;

let wrappers: Partial<Record<Method, SignInWrapper>> = {};

/** Called once, as the API is loaded. */
export function setSignInWrappers(byFirstMethod: typeof wrappers): void {
  wrappers = byFirstMethod;
}

/**
 * Opens a session if the gate accepts the proof. With `keepSession`, the proof is added to the browser's current
 * session.
 */
export function openSession(
  context: RequestContext,
  authenticated: Authenticated,
  options: { remember?: boolean; keepSession?: boolean },
): Promise<IssuedSession> {
  const open = (passed: Authenticated) => passGate(context, passed, options);
  const [method] = authenticated.proof.methods;
  return (method && wrappers[method]?.(context, authenticated, open)) ?? open(authenticated);
}

async function passGate(
  context: RequestContext,
  { profile, proof, isSignUp, identity }: Authenticated,
  { remember = false, keepSession = false },
): Promise<IssuedSession> {
  const { runtime } = context;
  const {
    user: { id: userId },
    securityStamp,
  } = profile;
  const csrf = randomToken(24);
  const opening: NewSession = {
    ...clientInfo(context),
    proof,
    method: isSignUp ? 'signup' : 'password',
    remember,
    csrf,
    csrfDigest: await csrfDigest(csrf),
  };
  const present = keepSession ? await findSessionToken(context) : undefined;
  const joining = present?.userId === userId ? present : undefined;
  const opened = await callUser(runtime, userId, (user) => user.openSession(toWire(profile), opening, joining)).catch(
    auditRefusal(context, userId),
  );
  if (opened !== 'second_factor_required') return opened;

  const challenge = await runtime.sealer.seal(codeChallengeFormat, {
    ...newChallenge(),
    userId,
    securityStamp,
    remember,
    first: proof,
    identity,
  });
  throw new ApiError('second_factor_required', { challenge });
}

/**
 * Audits a failed sign-in to a real account. The reply does not wait for this, or its timing would reveal the account.
 */
export function auditFailure(context: RequestContext, userId: string, reason: string): void {
  const event = newEvent(
    userId,
    { actorId: null, ip: clientIp(context) },
    { type: 'sign_in_failed', details: { reason } },
  );
  void bestEffort(
    context,
    'audit_failed',
    callUser(context.runtime, userId, (user) => user.record(event)),
  );
}

/** For `.catch`: audits a failed sign-in to a real account, and rethrows the error. */
export function auditRefusal(context: RequestContext, userId: string) {
  return (error: unknown): never => {
    if (error instanceof ApiError && REFUSALS.includes(error.code)) auditFailure(context, userId, error.code);
    throw error;
  };
}
