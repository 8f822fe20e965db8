// What passes between the Worker and a user's object about a session.
import type { Role } from '@gatehouse/token';
import type { Proof } from './gate.ts';

/** Why a session ended, as its open tabs are told. */
export type EndReason =
  | 'signed_out'
  | 'ended'
  | 'everywhere'
  | 'password_changed'
  | 'email_changed'
  | 'factors_removed'
  | 'disabled'
  | 'deleted'
  | 'expired'
  | 'theft'
  | 'too_many_sessions';

export interface NewSession extends ClientInfo {
  proof: Proof;
  /**
   * `signup` for a new account, which has its own audit event. Otherwise always `password`, because the first release
   * reads only this field and would take any other value for two factors.
   */
  method: 'password' | 'signup';
  remember: boolean;
  csrf: string;
  csrfDigest: string;
}

/** How a token identifies its session. */
export interface SessionRef {
  sessionId: string;
  generation: number;
}

/** All that goes into a pair of tokens. The role and the epoch are read in one step, so they always belong together. */
export interface IssuedSession {
  userId: string;
  sessionId: string;
  role: Role;
  epoch: number;
  generation: number;
  remember: boolean;
  csrf: string;
  csrfDigest: string;
  expiresAt: number;
}

/** A token whose MAC or signature is valid. */
export interface PresentedToken extends SessionRef {
  /** The digest of the request's CSRF header. Absent when none is needed. */
  csrfDigest?: string;
  ip: string | null;
}

/** Where a session was opened, for its owner to recognise. */
export interface ClientInfo {
  device: string;
  ip: string | null;
  location: string | null;
}
