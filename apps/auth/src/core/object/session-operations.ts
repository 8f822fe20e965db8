// What a user's object does with sessions. Each function is one synchronous step.
import { ApiError } from '@gatehouse/http';
import type { Demands } from '@gatehouse/token';
import { Outage } from '../../platform/failure.ts';
import { newEvent, type EventDraft } from '../shared/events.ts';
import { decideSignIn, effectiveRole, isFresh, isTwoFactor, sourceStillExists } from '../shared/gate.ts';
import type { Actor, CheckedUser } from '../shared/principal.ts';
import type { IssuedSession, NewSession, PresentedToken, SessionRef } from '../shared/session.ts';
import type { Account } from './account.ts';
import { classifyRefreshToken, firstRotation, rotate } from './rotation.ts';
import { proofOf, type Session } from './sessions.ts';

export function open(
  account: Account,
  securityStamp: string,
  { proof, method, ...opening }: NewSession,
  joining?: SessionRef,
): IssuedSession | 'second_factor_required' {
  const now = Date.now();
  // The first release's Worker sends no proof.
  if (!proof) throw new Outage({ cause: 'outdated_worker' });
  // The proof was checked against a row that a reset may have replaced since.
  account.checkAuthority({ securityStamp });
  const { user } = account;
  const decision = decideSignIn(account.settings, user, proof);
  if (decision === 'second_factor_required') return decision;
  if (decision !== 'admitted') throw new ApiError(decision);

  const present = joining && sessionOf(account, joining);
  const sso = proof.sso ?? present?.proof?.sso;
  const authenticated = { proof: { ...proof, ...(sso && { sso }) }, method: 'password', refreshedAt: now } as const;
  if (present) account.leases.markOutdated();
  const session = present
    ? account.sessions.touch(present, {
        ...authenticated,
        ...rotate(present, now, 0),
        provedAtGeneration: present.generation + 1,
      })
    : account.sessions.add({
        ...opening,
        ...authenticated,
        ...firstRotation(),
        id: crypto.randomUUID(),
        createdAt: now,
        lastSeenAt: now,
      });
  const signedIn: EventDraft = { type: 'signed_in', details: { method: proof.methods.at(-1) ?? '' } };
  if (method === 'signup') account.setAlarm();
  else account.outbox.addEvent(newEvent(user.id, { actorId: user.id, ip: opening.ip }, signedIn));
  return issued(account, session);
}

export function check(
  account: Account,
  sessionId: string,
  epoch: number,
  generation: number,
  lease: boolean,
  demands?: Demands,
): CheckedUser {
  const session = liveSession(account, { sessionId, generation });
  const firstUse = generation === session.generation && !session.received;
  account.sessions.touch(session, firstUse ? { received: true } : undefined);
  if (epoch !== account.epoch) throw new ApiError('unauthorized');
  const leaseMs = lease ? account.leases.grant(account.sessions.endOf(session)) : 0;
  const proof = proofOf(session);
  return { user: account.user, strong: isTwoFactor(proof), sso: proof.sso, leaseMs, facts: account.factsFor(demands) };
}

/**
 * Throws unless the session's sign-in is recent and strong enough to replace a password, and came by one of `sources`.
 */
export function requireFreshProof(account: Account, sessionId: string, sources: string[]): void {
  const session = account.sessions.live(sessionId);
  if (!session) throw new ApiError('unauthorized');
  const proof = proofOf(session);
  if (!isFresh(account.settings, account.user, proof) || !sourceStillExists(proof, sources))
    throw new ApiError('reauthentication_required');
}

export function refresh(account: Account, presented: PresentedToken): IssuedSession {
  const { session, isCurrent } = acceptRefreshToken(account, presented);
  const now = Date.now();
  const rotation = isCurrent ? rotate(session, now, account.sessions.graceMs) : undefined;
  return issued(account, account.sessions.touch(session, { ...rotation, refreshedAt: now }));
}

export function csrfToken(account: Account, presented: PresentedToken): string {
  const { session, isCurrent } = acceptRefreshToken(account, presented);
  return account.sessions.touch(session, isCurrent && !session.received ? { received: true } : undefined).csrf;
}

export function signOut(account: Account, presented: PresentedToken): void {
  const { id } = presentedSession(account, presented);
  end(account, id, { actorId: account.user.id, ip: presented.ip }, true);
}

export function end(account: Account, sessionId: string, actor: Actor, isOwn: boolean): void {
  if (!account.sessions.live(sessionId)) throw new ApiError('not_found');
  account.sessions.end(sessionId, isOwn ? 'signed_out' : 'ended');
  account.outbox.addEvent(newEvent(account.user.id, actor, { type: isOwn ? 'signed_out' : 'session_ended' }));
}

export function endAll(account: Account, userId: string, actor: Actor): void {
  account.signOutEverywhere(actor.actorId === userId ? 'everywhere' : 'ended');
  account.outbox.addEvent(newEvent(userId, actor, { type: 'signed_out_everywhere' }));
}

function acceptRefreshToken(account: Account, presented: PresentedToken): { session: Session; isCurrent: boolean } {
  const session = presentedSession(account, presented);
  const status = classifyRefreshToken(session, presented.generation, Date.now(), account.sessions.graceMs);
  if (status !== 'stolen') return { session, isCurrent: status === 'current' };
  // Two parties hold this session's tokens, and we cannot tell which is the owner.
  account.sessions.end(session.id, 'theft');
  account.outbox.addEvent(
    newEvent(account.user.id, { actorId: null, ip: presented.ip }, { type: 'refresh_token_reused' }),
  );
  throw new ApiError('unauthorized');
}

function presentedSession(account: Account, presented: PresentedToken): Session {
  const session = liveSession(account, presented);
  const { csrfDigest } = presented;
  if (csrfDigest !== undefined && csrfDigest !== session.csrfDigest) throw new ApiError('invalid_csrf');
  return session;
}

function liveSession(account: Account, token: SessionRef): Session {
  const session = sessionOf(account, token);
  if (!session) throw new ApiError('unauthorized');
  return session;
}

/**
 * A token of a generation that the session never issued, or no longer accepts, neither grants access nor ends the
 * session.
 */
function sessionOf(account: Account, { sessionId, generation }: SessionRef): Session | undefined {
  const session = account.sessions.live(sessionId);
  return session && generation >= (session.provedAtGeneration ?? 0) && generation <= session.generation
    ? session
    : undefined;
}

function issued(account: Account, session: Session): IssuedSession {
  const { id, generation, remember, csrf, csrfDigest, expiresAt } = session;
  const { user } = account;
  return {
    userId: user.id,
    role: effectiveRole(account.settings, user, isTwoFactor(proofOf(session))),
    epoch: account.epoch,
    sessionId: id,
    generation,
    remember,
    csrf,
    csrfDigest,
    expiresAt,
  };
}
