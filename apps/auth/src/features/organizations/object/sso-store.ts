import { retryAt } from '../../../platform/delivery-queue.ts';
import { report } from '../../../platform/failure.ts';
import { queueMail } from '../../../platform/mail/jobs.ts';
import { DAY } from '../../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Activation, Org } from '../shared/org.ts';
import { toOwners } from '../shared/owner-mail.ts';
import { endBatchOfSignIns } from './sso-sign-ins.ts';

const SSO_KEY = 'sso.1';
/** How long before a connection's last certificate expires its owners are warned. */
const WARNINGS_MS = [30 * DAY, 7 * DAY, DAY];

/** An organisation's SSO connection. The feature `sso` gives its `config` and `lastTest` their meaning. */
export interface StoredConnection<Config = object, Test = object> {
  id: string;
  /** A different one makes a new connection, which inherits no identity. */
  issuer: string;
  config: Config;
  /** Encrypted. */
  clientSecret?: string;
  /** When its last certificate expires. */
  expiresAt?: number;
  /** New at each save, so that a test counts only for what it tested. */
  revision: string;
  lastTest?: Test;
}

export type ConnectionDraft = Omit<StoredConnection, 'id' | 'revision' | 'lastTest'>;

export interface SsoState {
  connection?: StoredConnection;
  /** Our key pair for encrypted assertions, whose private key is encrypted. It outlives connections, as our metadata does. */
  samlKey?: { privateKey: string; certificate: string };
  warnedAt?: number;
  /** When an activation last ended. */
  endedAt?: number;
  /** Activations that are over, each with the last subject whose sign-ins have been ended. */
  ending: (Activation & { after: string })[];
}

/** The part of an organisation's object that holds its single sign-on. Checks never read it. */
export class SsoStore {
  readonly #storage: DurableObjectStorage;
  readonly #runtime: Runtime;
  /** While the background work fails: since when, and when to try again. */
  #failing?: { since: number; retryAt: number };

  constructor(storage: DurableObjectStorage, runtime: Runtime) {
    this.#storage = storage;
    this.#runtime = runtime;
  }

  get state(): SsoState {
    return this.#storage.kv.get<SsoState>(SSO_KEY) ?? { ending: [] };
  }

  put(change: Partial<SsoState>): void {
    this.#storage.kv.put(SSO_KEY, { ...this.state, ...change });
  }

  save(draft: ConnectionDraft): StoredConnection {
    const { connection: before, warnedAt } = this.state;
    const id = before?.issuer === draft.issuer ? before.id : crypto.randomUUID();
    const connection = { ...draft, id, revision: crypto.randomUUID() };
    this.put({ connection, warnedAt: before?.expiresAt === draft.expiresAt ? warnedAt : undefined });
    return connection;
  }

  /** Replaces an encrypted value with the same under the newest key, unless it has changed meanwhile. */
  reencrypt(before: string, after: string): void {
    const { connection, samlKey } = this.state;
    if (connection?.clientSecret === before) this.put({ connection: { ...connection, clientSecret: after } });
    if (samlKey?.privateKey === before) this.put({ samlKey: { ...samlKey, privateKey: after } });
  }

  endSignInsOf(activation: Activation): void {
    this.put({ ending: [...this.state.ending, { ...activation, after: '' }], endedAt: Date.now() });
  }

  /** When `work` has to run next, or Infinity. */
  dueAt(org: Org | undefined): number {
    return Math.max(this.state.ending.length > 0 ? 0 : this.#warnAt(org), this.#failing?.retryAt ?? 0);
  }

  /** Does one step of the background work, if one is due. It never rejects. */
  async work(org: Org | undefined): Promise<void> {
    if (this.dueAt(org) > Date.now()) return;
    try {
      await this.#endSignIns();
      if (org && this.#warnAt(org) <= Date.now()) await this.#warn(org);
      this.#failing = undefined;
    } catch (error) {
      report(error, { org_id: org?.id }, 'sso_work_delayed');
      const since = this.#failing?.since ?? Date.now();
      this.#failing = { since, retryAt: retryAt(since) };
    }
  }

  async #endSignIns(): Promise<void> {
    const [first] = this.state.ending;
    if (!first) return;
    const after = await endBatchOfSignIns(this.#runtime, first, first.after);
    const others = this.state.ending.filter(({ id }) => id !== first.id);
    this.put({ ending: after === undefined ? others : [...others, { ...first, after }] });
  }

  #warnAt(org: Org | undefined): number {
    const { connection: { expiresAt = Infinity } = {}, warnedAt = -Infinity } = this.state;
    return (org?.activation && WARNINGS_MS.map((ms) => expiresAt - ms).find((at) => at > warnedAt)) ?? Infinity;
  }

  async #warn(org: Org): Promise<void> {
    const date = new Date(this.state.connection?.expiresAt ?? 0).toISOString().slice(0, 10);
    await queueMail(this.#runtime, toOwners(org, { topic: 'certificate_expires', date }));
    this.put({ warnedAt: Date.now() });
  }
}
