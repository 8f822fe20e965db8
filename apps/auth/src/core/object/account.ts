import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import type { Demands, User } from '@gatehouse/token';
import { retryAt } from '../../platform/delivery-queue.ts';
import type { MailJob } from '../../platform/mail/jobs.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { Authority } from '../shared/change.ts';
import type { Proof } from '../shared/gate.ts';
import { flushBetween, sameProfile, toProfile, type Profile } from '../shared/profile.ts';
import type { EndReason } from '../shared/session.ts';
import { fromWire, toWire, type Wire } from '../shared/wire.ts';
import type { FeatureState } from './feature-state.ts';
import { Leases } from './leases.ts';
import { Outbox } from './outbox.ts';
import { Sessions } from './sessions.ts';
import { Sockets } from './sockets.ts';

const STORAGE_KEY = 'account.1';
/** The version to report for a row that was deleted by hand, whose real version is no longer known. */
const LAST_VERSION = 2 ** 31 - 1;
const LONGEST_SLEEP_MS = 365 * 86_400_000;

/** Stored just before a change is sent to Postgres, and cleared when the object knows the row again. */
export interface PendingChange {
  /** Written to the row's `change_id`. The fields below apply only if the row turns out to have this id. */
  id: string;
  userId: string;
  at: number;
  takesAccessAway: boolean;
  /** A deletion leaves no `change_id`, so it counts as applied if the row is gone. */
  deletesRow?: boolean;
  /** The row's version once this commits. The first release did not store it. */
  version?: number;
  /** The session that changed the password, which stays signed in. */
  spareSessionId?: string;
  reason?: EndReason;
  mail: MailJob[];
}

interface State {
  profile?: Profile;
  /** Access tokens carry this number. Raising it revokes them all, even if a role is later changed back. */
  epoch: number;
  pending?: PendingChange;
}

/** `State` under its stored names. */
interface Stored {
  profile?: Wire<Profile>;
  epoch: number;
  mark?: PendingChange;
}

/**
 * Everything that a user's object stores. Nothing here awaits, so no request sees a step half done, and the writes of
 * one step commit together.
 */
export class Account {
  readonly runtime: Runtime;
  readonly settings: Settings;
  readonly storage: DurableObjectStorage;
  readonly sockets: Sockets;
  readonly leases: Leases;
  readonly sessions: Sessions;
  readonly outbox: Outbox;
  readonly #features: Map<StateDefinition, FeatureState>;
  #state: State;

  constructor(state: DurableObjectState, runtime: Runtime, definitions: StateDefinition[]) {
    this.runtime = runtime;
    this.storage = state.storage;
    const { profile, epoch, mark } = state.storage.kv.get<Stored>(STORAGE_KEY) ?? { epoch: 0 };
    if (profile) {
      // The first release did not store these. Everybody who could sign in had a password then.
      profile.user.has_password ??= true;
      profile.user.groups ??= [];
      profile.user.locale ??= null;
    }
    this.#state = { profile: profile && fromWire(profile), epoch, pending: mark };
    this.settings = runtime.settings;
    this.sockets = new Sockets(state);
    this.leases = new Leases(state.storage, runtime.settings);
    this.sessions = new Sessions(state.storage, runtime.settings, (id, reason) => {
      if (reason !== 'expired') this.leases.markOutdated();
      this.sockets.signedOut(id, reason);
      for (const feature of this.#features.values()) feature.onSessionEnded?.(id, reason);
    });
    this.outbox = new Outbox(state, runtime, () => this.setAlarm());
    this.#features = new Map(definitions.map((definition) => [definition, definition.create(this)]));
  }

  /** For `defineState` alone. */
  stateOf(definition: StateDefinition): FeatureState {
    const state = this.#features.get(definition);
    if (!state) throw new TypeError('A feature’s state is missing from its `states`.');
    return state;
  }

  get profile(): Profile | undefined {
    return this.#state.profile;
  }

  /** Throws a 401 if the object is empty, as it is for a deleted user. */
  get user(): User {
    if (!this.profile) throw new ApiError('unauthorized');
    return this.profile.user;
  }

  get epoch(): number {
    return this.#state.epoch;
  }

  get pendingChange(): PendingChange | undefined {
    return this.#state.pending;
  }

  setPendingChange(pending: PendingChange | undefined): void {
    this.#store({ ...this.#state, pending });
    this.setAlarm();
  }

  /**
   * Copies the row from Postgres, and clears the pending change. What is revoked depends only on how the row differs
   * from the old copy, and not on what was intended. So this is also right after a lost reply, a manual edit or a
   * restored backup.
   */
  adopt(row: UserRow | undefined): void {
    const { profile: before, pending } = this.#state;
    const after = row && toProfile(row);
    const changed = !sameProfile(before, after);
    if (!pending && !changed) return;

    const applied = (row ? row.changeId === pending?.id : pending?.deletesRow) ? pending : undefined;
    const flush = before ? flushBetween(before, after) : { all: false, access: false };
    this.storage.transactionSync(() => {
      this.#store({ profile: after, epoch: this.epoch + (flush.access ? 1 : 0) });
      const spared = row?.disabled ? undefined : applied?.spareSessionId;
      if (flush.all) {
        const reason = !row ? 'deleted' : row.disabled ? 'disabled' : (applied?.reason ?? 'password_changed');
        this.signOutEverywhere(reason, spared);
      }
      if (before && changed) this.leases.markOutdated();
      for (const job of applied?.mail ?? []) this.notify(job, (after ?? before)?.user);
      const version = row?.version ?? pending?.version ?? LAST_VERSION;
      const flushAll = flush.all ? { sparesSession: spared !== undefined } : undefined;
      for (const feature of this.#features.values()) feature.onRowAdopted?.({ before, after, version, flushAll });
    });
    if (flush.access) this.sockets.accessFlushed();
    this.setAlarm();
  }

  factsFor(demands: Demands | undefined): object | undefined {
    return demands && Object.assign({}, ...[...this.#features.values()].map((feature) => feature.factsFor?.(demands)));
  }

  /** Queues a mail about this account. */
  notify(job: MailJob, user = this.profile?.user): void {
    // Anybody can create unconfirmed accounts at an email address, so those share one rate limit.
    const about = user?.confirmed ? user.id : undefined;
    const fromFeatures = [...this.#features.values()].map(({ mailFields }) => mailFields);
    this.outbox.addMail(Object.assign({ about, locale: user?.locale }, ...fromFeatures, job));
  }

  /** Ends every session, except the spared one, and whatever features keep signed in. */
  signOutEverywhere(reason: EndReason, sparedSessionId?: string): void {
    this.sessions.endAll(reason, sparedSessionId);
    for (const feature of this.#features.values()) feature.onSignedOutEverywhere?.();
  }

  /** Ends the sessions that rest on such a proof, and whatever features keep signed in by one. */
  revokeProofs(isRevoked: (proof: Proof) => boolean): void {
    this.sessions.endByProof(isRevoked);
    for (const feature of this.#features.values()) feature.onProofsRevoked?.(isRevoked);
  }

  get hasSignIns(): boolean {
    return this.sessions.list().length > 0 || [...this.#features.values()].some(({ hasSignIns }) => hasSignIns);
  }

  removeExpired(): void {
    this.sessions.endExpired();
    for (const feature of this.#features.values()) feature.removeExpired?.();
  }

  /** Refuses a request whose session ended, or whose security stamp was replaced, while it was in flight. */
  checkAuthority({ sessionId, securityStamp }: Pick<Authority, 'sessionId' | 'securityStamp'>): void {
    if (sessionId && !this.sessions.live(sessionId)) throw new ApiError('unauthorized');
    if (securityStamp && securityStamp !== this.profile?.securityStamp) throw new ApiError('invalid_credentials');
  }

  /** Whether the object has nothing left to keep, and can delete its storage. */
  get empty(): boolean {
    return !this.profile && !this.pendingChange && this.outbox.isEmpty;
  }

  /**
   * An object has one alarm. This sets it for whatever comes first: a retry, an expiry, or deleting an empty object.
   */
  setAlarm(): void {
    const settleAt = this.pendingChange ? retryAt(this.pendingChange.at) : Infinity;
    const expiries = [this.sessions, ...this.#features.values()].map(({ nextExpiry = Infinity }) => nextExpiry);
    const due = this.empty ? Date.now() : Math.min(settleAt, this.outbox.retryAt, ...expiries);
    if (due === Infinity) void this.storage.deleteAlarm();
    else void this.storage.setAlarm(Math.min(Math.max(due, Date.now()), Date.now() + LONGEST_SLEEP_MS));
  }

  #store(state: State): void {
    const { profile, epoch, pending } = state;
    this.storage.kv.put<Stored>(STORAGE_KEY, { profile: profile && toWire(profile), epoch, mark: pending });
    this.#state = state;
  }
}

/** A feature's state in the user's object. Call it with an account to get that account's state. */
export interface StateDefinition<State extends FeatureState = FeatureState> {
  (account: Account): State;
  /** Runs as the object starts. It must write nothing, or an object for a user who does not exist would be billed. */
  create(account: Account): State;
}

export function defineState<State extends FeatureState>(create: (account: Account) => State): StateDefinition<State> {
  const definition: StateDefinition<State> = Object.assign((account: Account) => account.stateOf(definition) as State, {
    create,
  });
  return definition;
}
