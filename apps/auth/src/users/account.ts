import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { ApiKeys } from '../api-keys/store.ts';
import type { MailJob } from '../mail/jobs.ts';
import type { Runtime } from '../runtime.ts';
import { Sockets, type EndReason } from '../sessions/sockets.ts';
import { Sessions } from '../sessions/store.ts';
import { Outbox, retryAt } from './outbox.ts';
import type { Authority } from './plan.ts';
import { flushBetween, sameProfile, toProfile, type Profile } from './profile.ts';

const STORAGE_KEY = 'account.1';
const LONGEST_SLEEP_MS = 365 * 86_400_000;

/** Stands from just before a change is sent to Postgres until the object knows the row again. */
export interface Mark {
  /** Goes into the row's `change_id`. What follows below counts only if it is found there. */
  id: string;
  userId: string;
  at: number;
  takesAccessAway: boolean;
  /** The session that asked for a new password. It lives on, and so do the API keys. */
  spareSessionId?: string;
  reason?: EndReason;
  mail: MailJob[];
}

interface Stored {
  profile?: Profile;
  /** Access tokens carry this number. Raising it ends them all, and going back to a role does not bring them back. */
  epoch: number;
  mark?: Mark;
}

/**
 * All that a user's object stores. Nothing here awaits, so no request sees a step half done, and the writes of one
 * step commit together.
 */
export class Account {
  readonly sockets: Sockets;
  readonly sessions: Sessions;
  readonly keys: ApiKeys;
  readonly outbox: Outbox;
  readonly #storage: DurableObjectStorage;
  #stored: Stored;

  constructor(state: DurableObjectState, runtime: Runtime) {
    this.#storage = state.storage;
    this.#stored = state.storage.kv.get<Stored>(STORAGE_KEY) ?? { epoch: 0 };
    this.sockets = new Sockets(state);
    this.sessions = new Sessions(state.storage, runtime.settings, this.sockets);
    this.keys = new ApiKeys(state.storage, runtime.settings);
    this.outbox = new Outbox(state, runtime, () => this.setAlarm());
  }

  get profile(): Profile | undefined {
    return this.#stored.profile;
  }

  get epoch(): number {
    return this.#stored.epoch;
  }

  get mark(): Mark | undefined {
    return this.#stored.mark;
  }

  setMark(mark: Mark | undefined): void {
    this.#store({ ...this.#stored, mark });
    this.setAlarm();
  }

  /**
   * Takes over the row as Postgres has it, and clears the mark. What ends follows from how the row differs from the
   * copy, never from what was meant, so this is right after a lost reply, a hand edit and a restored backup alike.
   */
  adopt(row: UserRow | undefined): void {
    const { profile: before, mark } = this.#stored;
    const after = row && toProfile(row);
    if (!mark && sameProfile(before, after)) return;

    const applied = mark && row?.changeId === mark.id ? mark : undefined;
    const flush = before ? flushBetween(before, after) : { all: false, access: false };
    this.#storage.transactionSync(() => {
      this.#store({ profile: after, epoch: this.epoch + (flush.access ? 1 : 0) });
      if (flush.all) {
        const reason = !row ? 'deleted' : row.disabled ? 'disabled' : (applied?.reason ?? 'password_changed');
        const spared = row?.disabled ? undefined : applied?.spareSessionId;
        this.sessions.endAll(reason, spared);
        if (!spared) this.keys.revokeAll();
      }
      for (const job of applied?.mail ?? []) this.outbox.addMail(job);
    });
    if (flush.access) this.sockets.accessFlushed();
    this.setAlarm();
  }

  /** Refuses a request whose session has ended, or whose password was replaced, while it was on its way. */
  checkAuthority({ sessionId, passwordStamp }: Pick<Authority, 'sessionId' | 'passwordStamp'>): void {
    if (sessionId && !this.sessions.live(sessionId)) throw new ApiError('unauthorized');
    if (passwordStamp && passwordStamp !== this.profile?.passwordStamp) throw new ApiError('invalid_credentials');
  }

  /** Whether the object holds nothing that anyone will ask for. */
  get empty(): boolean {
    return !this.profile && !this.mark && this.outbox.waitingSince === undefined;
  }

  /** Sets the one alarm for whatever comes first: a retry, an expiry, or clearing out an empty object. */
  setAlarm(): void {
    const waiting = [this.mark?.at, this.outbox.waitingSince].filter((since) => since !== undefined);
    const due = this.empty
      ? Date.now()
      : Math.min(...waiting.map(retryAt), this.sessions.nextExpiry, this.keys.nextExpiry);
    if (due === Infinity) void this.#storage.deleteAlarm();
    else void this.#storage.setAlarm(Math.min(Math.max(due, Date.now()), Date.now() + LONGEST_SLEEP_MS));
  }

  #store(stored: Stored): void {
    this.#storage.kv.put(STORAGE_KEY, stored);
    this.#stored = stored;
  }
}
