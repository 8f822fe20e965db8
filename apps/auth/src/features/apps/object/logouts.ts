import { log } from '@gatehouse/http';
import { isSuccess, NO_REPLY, post, POSTS_AT_ONCE, type PostResult } from '../../../platform/post.ts';
import { nextAttemptAt } from '../../../platform/retry-schedule.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Logout } from '../shared/app-store.ts';

const PREFIX = 'logout.1:';
const TIMEOUT_MS = 5000;
/** The pause doubles from a second up to an hour. Together they come to three days. */
const SCHEDULE = Array.from({ length: 83 }, (_, index) => Math.min(2 ** index, 3600));
const TOKEN_SECONDS = 120;

/** Back-Channel Logout 1.0, section 2.5, allows a retry only after an error that may pass. */
const isRecoverable = (status: number) => [0, 408, 429].includes(status) || status >= 500;

interface Entry extends Logout {
  endedAt: number;
  dueAt: number;
  tries: number;
}

/**
 * The back-channel logouts that an app has not received yet. They are stored in the order of their next attempt, and
 * not kept in memory.
 */
export class Logouts {
  readonly #kv: SyncKvStorage;
  readonly #runtime: Runtime;

  constructor(storage: DurableObjectStorage, runtime: Runtime) {
    this.#kv = storage.kv;
    this.#runtime = runtime;
  }

  get nextDue(): number {
    return this.#first(1)[0]?.[1].dueAt ?? Infinity;
  }

  add(logout: Logout): void {
    this.#put({ ...logout, endedAt: Date.now(), dueAt: Date.now(), tries: 0 });
  }

  /** Sends one batch. If the app has no logout URI any more, the batch is dropped. */
  async sendDue(uri: string | null | undefined): Promise<void> {
    const due = this.#first(POSTS_AT_ONCE).filter(([, { dueAt }]) => dueAt <= Date.now());
    await Promise.all(
      due.map(async ([key, entry]) => {
        const result = uri && (await this.#send(uri, entry).catch(() => NO_REPLY));
        this.#kv.delete(key);
        if (result && !isSuccess(result.status)) this.#failed(entry, result);
      }),
    );
  }

  async #send(uri: string, { clientId, userId, sessionId }: Logout): Promise<PostResult> {
    const iat = Math.floor(Date.now() / 1000);
    const events = { 'http://schemas.openid.net/event/backchannel-logout': {} };
    const claims = { aud: clientId, sub: userId, sid: sessionId, iat, exp: iat + TOKEN_SECONDS, events };
    const token = await this.#runtime.appSigner.sign('logout+jwt', claims);
    return post(uri, { 'Content-Type': 'application/x-www-form-urlencoded' }, `logout_token=${token}`, TIMEOUT_MS);
  }

  #failed(entry: Entry, { status, retryAfterMs }: PostResult): void {
    const dueAt = isRecoverable(status) ? nextAttemptAt(SCHEDULE, entry.tries, retryAfterMs) : undefined;
    const fields = { client_id: entry.clientId, status, tries: entry.tries + 1 };
    log(dueAt ? 'warn' : 'error', dueAt ? 'logout_delayed' : 'logout_dropped', fields);
    if (dueAt) this.#put({ ...entry, dueAt, tries: entry.tries + 1 });
  }

  #put(entry: Entry): void {
    this.#kv.put(`${PREFIX}${new Date(entry.dueAt).toISOString()}:${crypto.randomUUID()}`, entry);
  }

  #first(limit: number): [string, Entry][] {
    return [...this.#kv.list<Entry>({ prefix: PREFIX, limit })];
  }
}
