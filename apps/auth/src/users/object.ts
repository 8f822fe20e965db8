import { ApiError, errorResponse } from '@gatehouse/http';
import { DurableObject } from 'cloudflare:workers';
import { checkKey, createKey, revokeKey } from '../api-keys/operations.ts';
import type { NewKey } from '../api-keys/store.ts';
import type { Actor, AuditEvent } from '../audit/events.ts';
import { explain, report } from '../failure.ts';
import type { MailJob } from '../mail/jobs.ts';
import { runtimeOf, type Env, type Runtime } from '../runtime.ts';
import * as sessions from '../sessions/operations.ts';
import { Account } from './account.ts';
import { toOutcome } from './outcome.ts';
import type { Authority, Planner } from './plan.ts';
import { planners, type ChangeInput, type ChangeName } from './planners.ts';
import type { Profile } from './profile.ts';
import { Writer } from './writer.ts';

/**
 * One per user: their sessions and API keys, and a copy of their profile. Each method says only when its work may
 * run. Whatever grants access waits until the copy is certain, and whatever ends access never waits.
 */
export class UserObject extends DurableObject<Env> {
  readonly #runtime: Runtime;
  readonly #account: Account;
  readonly #writer: Writer;

  constructor(state: DurableObjectState, env: Env) {
    super(state, env);
    this.#runtime = runtimeOf(env);
    this.#account = new Account(state, this.#runtime);
    this.#writer = new Writer(this.#account, this.#runtime);
  }

  #whenCertain<T>(answer: (account: Account) => T) {
    return toOutcome(() => this.#writer.whenCertain(() => answer(this.#account)));
  }

  #atOnce<T>(answer: (account: Account) => T | Promise<T>) {
    return toOutcome(() => answer(this.#account));
  }

  change<Name extends ChangeName>(userId: string, name: Name, input: ChangeInput<Name>, authority: Authority) {
    const planner = planners[name] as Planner<ChangeInput<Name>>;
    return toOutcome(() =>
      this.#writer.change(userId, authority, async (row) => planner(row, input, this.#runtime.settings)),
    );
  }

  openSession(seen: Profile, opening: sessions.Opening) {
    return toOutcome(() =>
      this.#writer.whenCurrent(seen, () => sessions.open(this.#account, seen.passwordStamp, opening)),
    );
  }

  checkSession(sessionId: string, epoch: number, generation: number) {
    return this.#whenCertain((account) => sessions.check(account, sessionId, epoch, generation));
  }

  refresh(presented: sessions.Presented) {
    return this.#whenCertain((account) => sessions.refresh(account, presented));
  }

  csrfToken(presented: sessions.Presented) {
    return this.#whenCertain((account) => sessions.csrfToken(account, presented));
  }

  listSessions() {
    return this.#whenCertain((account) => account.sessions.list());
  }

  hasSessions() {
    return this.#atOnce((account) => account.sessions.list().length > 0);
  }

  signOut(presented: sessions.Presented) {
    return this.#atOnce((account) => sessions.signOut(account, presented));
  }

  endSession(sessionId: string, actor: Actor, isOwn: boolean) {
    return this.#atOnce((account) => sessions.end(account, sessionId, actor, isOwn));
  }

  endAllSessions(userId: string, actor: Actor) {
    return this.#atOnce((account) => sessions.endAll(account, userId, actor));
  }

  checkKey(keyId: string, secretHash: string) {
    return this.#whenCertain((account) => checkKey(account, keyId, secretHash));
  }

  createKey(userId: string, key: NewKey, authority: Authority) {
    return this.#whenCertain((account) => createKey(account, userId, key, authority));
  }

  listKeys() {
    return this.#whenCertain((account) => account.keys.list());
  }

  revokeKey(userId: string, keyId: string, actor: Actor) {
    return this.#atOnce((account) => revokeKey(account, userId, keyId, actor));
  }

  /** Audits something that changes neither the row nor a session, with the mail that goes with it. */
  record(event: AuditEvent, mail?: MailJob) {
    return this.#atOnce(({ outbox }) => {
      outbox.addEvent(event);
      if (mail) outbox.addMail(mail);
    });
  }

  /** Lets a reader of the audit log see what has only just happened. */
  drainOutbox() {
    return this.#atOnce((account) => account.outbox.drain());
  }

  /** Opens a live socket for the session that the URL's path names. RPC cannot carry one. */
  override async fetch(request: Request): Promise<Response> {
    const [, sessionId = '', epoch] = new URL(request.url).pathname.split('/');
    const { sessions, sockets } = this.#account;
    try {
      return await this.#writer.whenCertain(() => {
        // A flush since the Worker's check would otherwise go unannounced.
        if (!sessions.live(sessionId) || Number(epoch) !== this.#account.epoch) throw new ApiError('unauthorized');
        return sockets.accept(sessionId);
      });
    } catch (error) {
      return errorResponse(explain(error));
    }
  }

  override webSocketMessage(): void {
    // Clients have nothing to say but "ping", which the runtime answers.
  }

  override webSocketClose(socket: WebSocket): void {
    this.#account.sockets.close(socket);
  }

  override async alarm(): Promise<void> {
    const account = this.#account;
    account.sessions.endExpired();
    account.keys.removeExpired();
    // Caught, because the runtime gives up on an alarm that keeps throwing.
    if (account.mark)
      await this.#writer
        .inTurn(() => undefined)
        .catch((error) => report(error, { user_id: account.mark?.userId }, 'change_in_doubt'));
    await account.outbox.drain();
    // An object is billed for as long as it has any storage at all.
    if (account.empty) await this.ctx.storage.deleteAll();
    else account.setAlarm();
  }
}
