import type { Settings } from '@gatehouse/rules';
import type { Whereabouts } from '../api/client.ts';
import { notBefore } from '../runtime.ts';
import { isNewMinute, Shelf } from '../shelf.ts';
import type { Rotation } from './rotation.ts';
import type { EndReason, Sockets } from './sockets.ts';

const MAX_SESSIONS = 100;

export type SignInMethod = 'password' | 'totp' | 'recovery_code' | 'passkey';

export interface Session extends Whereabouts, Rotation {
  id: string;
  method: SignInMethod;
  remember: boolean;
  csrf: string;
  csrfDigest: string;
  createdAt: number;
  expiresAt: number;
  refreshedAt: number;
  lastSeenAt: number;
}

export type ListedSession = Whereabouts & Pick<Session, 'id' | 'createdAt' | 'lastSeenAt'>;

/** A user's sessions, inside their object. */
export class Sessions {
  readonly #shelf: Shelf<Session>;
  readonly #settings: Settings;
  readonly #sockets: Sockets;

  constructor(storage: DurableObjectStorage, settings: Settings, sockets: Sockets) {
    this.#shelf = new Shelf(storage, 'session.1');
    this.#settings = settings;
    this.#sockets = sockets;
  }

  live(id: string): Session | undefined {
    const session = this.#shelf.get(id);
    return session && this.#endOf(session) > Date.now() ? session : undefined;
  }

  /** The live sessions, last used first. */
  list(): ListedSession[] {
    return this.#shelf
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
    if (this.#shelf.size >= MAX_SESSIONS) {
      for (const { id } of this.list().slice(MAX_SESSIONS - 1)) this.end(id, 'too_many_sessions');
    }
    const { REMEMBER_TTL_SECONDS, SESSION_TTL_SECONDS } = this.#settings;
    const added = {
      ...session,
      expiresAt: session.createdAt + (session.remember ? REMEMBER_TTL_SECONDS : SESSION_TTL_SECONDS) * 1000,
    };
    this.#shelf.put(added);
    return added;
  }

  /** Notes a use of the session, together with any other change to it. */
  touch(session: Session, change?: Partial<Session>): Session {
    const now = Date.now();
    const due = isNewMinute(session.lastSeenAt, now);
    Object.assign(session, change).lastSeenAt = now;
    if (change || due) this.#shelf.put(session);
    return session;
  }

  end(id: string, reason: EndReason): void {
    this.#shelf.delete(id);
    this.#sockets.signedOut(id, reason);
  }

  endAll(reason: EndReason, sparedId?: string): void {
    for (const { id } of this.#shelf.all()) if (id !== sparedId) this.end(id, reason);
  }

  endExpired(): void {
    for (const { id } of this.#shelf.all()) if (!this.live(id)) this.end(id, 'expired');
  }

  get nextExpiry(): number {
    return Math.min(...this.#shelf.all().map((session) => this.#endOf(session)));
  }

  get graceMs(): number {
    return this.#settings.REFRESH_GRACE_SECONDS * 1000;
  }

  #endOf({ createdAt, expiresAt, refreshedAt }: Session): number {
    if (createdAt < notBefore(this.#settings)) return 0;
    return Math.min(expiresAt, refreshedAt + this.#settings.IDLE_TTL_SECONDS * 1000);
  }
}
