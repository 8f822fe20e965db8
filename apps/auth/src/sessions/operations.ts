// What a user's object does with sessions. Each function is one synchronous step.
import { ApiError } from '@gatehouse/http';
import type { Role, User } from '@gatehouse/token';
import type { Whereabouts } from '../api/client.ts';
import { newEvent, type Actor } from '../audit/events.ts';
import type { Account } from '../users/account.ts';
import { firstRotation, rotate, standingOf } from './rotation.ts';
import type { Session, SignInMethod } from './store.ts';

export interface Opening extends Whereabouts {
  /** `signup` is a password that was only just set, which has its own audit event. */
  method: SignInMethod | 'signup';
  remember: boolean;
  csrf: string;
  csrfDigest: string;
}

/** All that goes into a pair of tokens. The role and the epoch are read in one step, so they always belong together. */
export interface Grant extends Pick<Session, 'generation' | 'remember' | 'csrf' | 'csrfDigest' | 'expiresAt'> {
  userId: string;
  sessionId: string;
  role: Role;
  epoch: number;
}

/** A token that has proved itself, by its MAC or signature. */
export interface Presented {
  sessionId: string;
  generation: number;
  /** The digest of the request's CSRF header. Absent when none is needed. */
  csrfDigest?: string;
  ip: string | null;
}

/** Whom a credential stands for. */
export interface Identity {
  user: User;
  /** The session was opened with a code or a passkey. */
  strong: boolean;
}

export function open(account: Account, passwordStamp: string, opening: Opening): Grant | 'second_factor_required' {
  // The password was compared with a hash that a reset may have replaced since.
  account.checkAuthority({ passwordStamp });
  const user = userOf(account);
  if (user.disabled) throw new ApiError('account_disabled');
  const method = opening.method === 'signup' ? 'password' : opening.method;
  if (user.totp && method === 'password') return 'second_factor_required';

  const now = Date.now();
  const session = account.sessions.add({
    ...opening,
    ...firstRotation(),
    id: crypto.randomUUID(),
    method,
    createdAt: now,
    refreshedAt: now,
    lastSeenAt: now,
  });
  if (opening.method === 'signup') account.setAlarm();
  else
    account.outbox.addEvent(
      newEvent(user.id, { actorId: user.id, ip: opening.ip }, { type: 'signed_in', details: { method } }),
    );
  return grantOf(account, session);
}

export function check(account: Account, sessionId: string, epoch: number, generation: number): Identity {
  const session = liveSession(account, sessionId);
  const firstUse = generation === session.generation && !session.received;
  account.sessions.touch(session, firstUse ? { received: true } : undefined);
  if (epoch !== account.epoch) throw new ApiError('unauthorized');
  return { user: userOf(account), strong: session.method !== 'password' };
}

export function refresh(account: Account, presented: Presented): Grant {
  const { session, isCurrent } = acceptRefreshToken(account, presented);
  const now = Date.now();
  const rotation = isCurrent ? rotate(session, now, account.sessions.graceMs) : undefined;
  return grantOf(account, account.sessions.touch(session, { ...rotation, refreshedAt: now }));
}

export function csrfToken(account: Account, presented: Presented): string {
  const { session, isCurrent } = acceptRefreshToken(account, presented);
  return account.sessions.touch(session, isCurrent && !session.received ? { received: true } : undefined).csrf;
}

export function signOut(account: Account, presented: Presented): void {
  const { id } = presentedSession(account, presented);
  end(account, id, { actorId: userOf(account).id, ip: presented.ip }, true);
}

export function end(account: Account, sessionId: string, actor: Actor, isOwn: boolean): void {
  if (!account.sessions.live(sessionId)) throw new ApiError('not_found');
  account.sessions.end(sessionId, isOwn ? 'signed_out' : 'ended');
  account.outbox.addEvent(newEvent(userOf(account).id, actor, { type: isOwn ? 'signed_out' : 'session_ended' }));
}

export function endAll(account: Account, userId: string, actor: Actor): void {
  account.sessions.endAll(actor.actorId === userId ? 'everywhere' : 'ended');
  account.outbox.addEvent(newEvent(userId, actor, { type: 'signed_out_everywhere' }));
}

function acceptRefreshToken(account: Account, presented: Presented): { session: Session; isCurrent: boolean } {
  const session = presentedSession(account, presented);
  const standing = standingOf(session, presented.generation, Date.now(), account.sessions.graceMs);
  if (standing !== 'stolen') return { session, isCurrent: standing === 'current' };
  // Two parties hold this session's tokens, and there is no telling which is the owner.
  account.sessions.end(session.id, 'theft');
  account.outbox.addEvent(
    newEvent(userOf(account).id, { actorId: null, ip: presented.ip }, { type: 'refresh_token_reused' }),
  );
  throw new ApiError('unauthorized');
}

function presentedSession(account: Account, { sessionId, generation, csrfDigest }: Presented): Session {
  const session = liveSession(account, sessionId);
  // A token that this session never issued ends nothing.
  if (generation > session.generation) throw new ApiError('unauthorized');
  if (csrfDigest !== undefined && csrfDigest !== session.csrfDigest) throw new ApiError('invalid_csrf');
  return session;
}

function liveSession(account: Account, sessionId: string): Session {
  const session = account.sessions.live(sessionId);
  if (!session) throw new ApiError('unauthorized');
  return session;
}

export function userOf({ profile }: Account): User {
  if (!profile) throw new ApiError('unauthorized');
  return profile.user;
}

function grantOf(account: Account, { id, generation, remember, csrf, csrfDigest, expiresAt }: Session): Grant {
  const user = userOf(account);
  return {
    userId: user.id,
    role: user.role,
    epoch: account.epoch,
    sessionId: id,
    generation,
    remember,
    csrf,
    csrfDigest,
    expiresAt,
  };
}
