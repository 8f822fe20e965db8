import type { Settings } from '@gatehouse/rules';
import { notBeforeExpiry } from '../../platform/not-before.ts';
import { isNewMinute, Store } from '../../platform/store.ts';
import type { Method, Proof } from '../shared/gate.ts';
import type { ClientInfo, EndReason } from '../shared/session.ts';
import type { Rotation } from './rotation.ts';

const MAX_SESSIONS = 100;

export interface Session extends ClientInfo, Rotation {
  id: string;
  /** Read it with `proofOf`, since the first release stored only `method`. */
  proof?: Proof;
  method: Method;
  /**
   * The generation at which the user last signed in again. Earlier tokens are refused, or a thief's copy would benefit
   * from that sign-in.
   */
  provedAtGeneration?: number;
  remember: boolean;
  csrf: string;
  csrfDigest: string;
  createdAt: number;
  expiresAt: number;
  refreshedAt: number;
  lastSeenAt: number;
}

/** The first release stored no proof. In that release a code always followed a password. */
export function proofOf({ proof, method, createdAt: at }: Session): Proof {
  return proof ?? { methods: method === 'totp' || method === 'recovery_code' ? ['password', method] : [method], at };
}

export type ListedSession = ClientInfo & Pick<Session, 'id' | 'createdAt' | 'lastSeenAt'>;

/** A user's sessions, inside their object. */
export class Sessions {
  readonly #store: Store<Session>;
  readonly #settings: Settings;
  readonly #onEnd: (id: string, reason: EndReason) => void;

  constructor(storage: DurableObjectStorage, settings: Settings, onEnd: (id: string, reason: EndReason) => void) {
    this.#store = new Store(storage, 'session.1');
    this.#settings = settings;
    this.#onEnd = onEnd;
  }

  live(id: string): Session | undefined {
    const session = this.#store.get(id);
    return session && this.endOf(session) > Date.now() ? session : undefined;
  }

  /** The live sessions, last used first. */
  list(): ListedSession[] {
    return this.#store
      .all()
      .filter(({ id }) => this.live(id))
      .sort((a, b) => b.lastSeenAt - a.lastSeenAt || b.createdAt - a.createdAt)
      .map(({ id, device, ip, location, createdAt, lastSeenAt }) => ({
        id,
        device,
        ip,
        location,
        createdAt,
        lastSeenAt,
      }));
  }

  add(session: Omit<Session, 'expiresAt'>): Session {
    this.endExpired();
    if (this.#store.size >= MAX_SESSIONS) {
      for (const { id } of this.list().slice(MAX_SESSIONS - 1)) this.end(id, 'too_many_sessions');
    }
    const { REMEMBER_TTL_SECONDS, SESSION_TTL_SECONDS } = this.#settings;
    const added = {
      ...session,
      expiresAt: session.createdAt + (session.remember ? REMEMBER_TTL_SECONDS : SESSION_TTL_SECONDS) * 1000,
    };
    this.#store.put(added);
    return added;
  }

  /** Records a use of the session, together with any other change to it. */
  touch(session: Session, change?: Partial<Session>): Session {
    const now = Date.now();
    const due = isNewMinute(session.lastSeenAt, now);
    Object.assign(session, change).lastSeenAt = now;
    if (change || due) this.#store.put(session);
    return session;
  }

  end(id: string, reason: EndReason): void {
    this.#store.delete(id);
    this.#onEnd(id, reason);
  }

  endAll(reason: EndReason, sparedId?: string): void {
    for (const { id } of this.#store.all()) if (id !== sparedId) this.end(id, reason);
  }

  endByProof(isRevoked: (proof: Proof) => boolean): void {
    for (const session of this.#store.all()) if (isRevoked(proofOf(session))) this.end(session.id, 'ended');
  }

  endExpired(): void {
    for (const { id } of this.#store.all()) if (!this.live(id)) this.end(id, 'expired');
  }

  get nextExpiry(): number {
    return Math.min(...this.#store.all().map((session) => this.endOf(session)));
  }

  get graceMs(): number {
    return this.#settings.REFRESH_GRACE_SECONDS * 1000;
  }

  /** When the session expires, unless it is revoked sooner. */
  endOf({ createdAt, expiresAt, refreshedAt }: Session): number {
    const idleAt = refreshedAt + this.#settings.IDLE_TTL_SECONDS * 1000;
    return Math.min(expiresAt, idleAt, notBeforeExpiry(this.#settings, createdAt));
  }
}
