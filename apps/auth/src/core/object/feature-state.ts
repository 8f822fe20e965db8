import type { Demands } from '@gatehouse/token';
import type { MailJob } from '../../platform/mail/jobs.ts';
import type { Proof } from '../shared/gate.ts';
import type { Profile } from '../shared/profile.ts';
import type { EndReason } from '../shared/session.ts';

/** What a feature is told when the user's object takes over a row from Postgres. */
export interface Adoption {
  /** Undefined if the object has not seen this user before. */
  before: Profile | undefined;
  /** Undefined if the user is deleted. */
  after: Profile | undefined;
  /** The row's version, which rises with every change. */
  version: number;
  /** Present on a flush-all. `sparesSession` is true when users change their own password. */
  flushAll?: { sparesSession: boolean };
}

/**
 * What a feature keeps in each user's object. Its hooks run inside the core's synchronous step, so whatever they store
 * commits together with that step. They must not await.
 */
export interface FeatureState {
  onRowAdopted?(adoption: Adoption): void;
  onSessionEnded?(sessionId: string, reason: EndReason): void;
  /** Runs after the sessions have ended, on a flush-all too. */
  onSignedOutEverywhere?(): void;
  onProofsRevoked?(isRevoked: (proof: Proof) => boolean): void;
  /** What a successful check needs to know for these demands. It is read in the check's own step, so a lease covers it. */
  factsFor?(demands: Demands): object | undefined;
  /** Fields to add to each mail that the object queues. */
  readonly mailFields?: Partial<MailJob>;
  /** Whether signing out everywhere would end something of this feature's. */
  readonly hasSignIns?: boolean;
  /** The object's alarm calls `removeExpired` at this time. */
  readonly nextExpiry?: number;
  removeExpired?(): void;
}
