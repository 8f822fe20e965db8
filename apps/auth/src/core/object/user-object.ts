import { ApiError, errorResponse } from '@gatehouse/http';
import type { Demands } from '@gatehouse/token';
import { DurableObject } from 'cloudflare:workers';
import { Outage, report, toApiError } from '../../platform/failure.ts';
import type { MailJob } from '../../platform/mail/jobs.ts';
import { loadNotBefore } from '../../platform/not-before.ts';
import { toOutcome } from '../../platform/outcome.ts';
import { runtimeOf, type Env } from '../../platform/runtime.ts';
import type { Authority, Change, Guard } from '../shared/change.ts';
import type { AuditEvent } from '../shared/events.ts';
import type { Actor } from '../shared/principal.ts';
import type { Profile } from '../shared/profile.ts';
import type { NewSession, PresentedToken, SessionRef } from '../shared/session.ts';
import { fromWire, toWire, type Wire } from '../shared/wire.ts';
import { Account, type StateDefinition } from './account.ts';
import type { Operation } from './operation.ts';
import * as sessions from './session-operations.ts';
import { Writer } from './writer.ts';

/** What the features add to the user's object. */
export interface Registry {
  changes: Map<string, Change<never>>;
  operations: Map<string, Operation<never, unknown>>;
  states: StateDefinition[];
  guards: Guard[];
}

/**
 * One per user: their sessions, a copy of their profile, and the features' state. Each method says only when its work
 * may run. Whatever grants access waits for a pending revocation, and whatever ends access never does. Every reply
 * except a successful check then waits until the outdated leases have expired.
 */
export class BaseUserObject extends DurableObject<Env> {
  readonly #registry: Registry;
  readonly #account: Account;
  readonly #writer: Writer;

  constructor(state: DurableObjectState, env: Env, registry: Registry) {
    super(state, env);
    const runtime = runtimeOf(env);
    this.#registry = registry;
    this.#account = new Account(state, runtime, registry.states);
    this.#writer = new Writer(this.#account, runtime, registry.guards);
    if (runtime.settings.SESSIONS_NOT_BEFORE !== undefined)
      void state.blockConcurrencyWhile(() => loadNotBefore(runtime).then(() => this.#account.removeExpired()));
  }

  /**
   * An error waits too, since a caller who sees that their access has ended may assume that it has ended everywhere.
   */
  async #reply<T>(work: () => T | Promise<T>, isCheck = false) {
    const outcome = await toOutcome(work);
    if (!isCheck || !('value' in outcome && outcome.value)) await this.#account.leases.waitForOutdated();
    return outcome;
  }

  #afterRevocations<T>(answer: (account: Account) => T, isCheck = false) {
    return this.#reply(() => this.#writer.afterRevocations(() => answer(this.#account)), isCheck);
  }

  #asCheck<T>(answer: (account: Account) => T) {
    return this.#afterRevocations(answer, true);
  }

  #atOnce<T>(answer: (account: Account) => T | Promise<T>) {
    return this.#reply(() => answer(this.#account));
  }

  change(userId: string, name: string, input: unknown, authority: Wire<Authority>) {
    return this.#reply(async () => {
      const change = this.#registry.changes.get(name);
      // A newer Worker is calling, in the middle of a deploy.
      if (!change) throw new Outage({ cause: 'unknown_change', change: name });
      const profile = await this.#writer.change(userId, change, input as never, fromWire(authority));
      return profile && toWire(profile);
    });
  }

  operate(name: string, input: unknown) {
    const operation = this.#registry.operations.get(name);
    const run = (account: Account) => {
      if (!operation) throw new Outage({ cause: 'unknown_operation', operation: name });
      return operation.run(account, input as never);
    };
    if (operation?.runs === 'at_once') return this.#atOnce(run);
    return operation?.runs === 'as_check' ? this.#asCheck(run) : this.#afterRevocations(run);
  }

  /**
   * `checked` is the profile of the row that the proof was checked against. With `joining`, the proof is added to that
   * session if it is live.
   */
  openSession(checked: Wire<Profile>, opening: NewSession, joining?: SessionRef) {
    const seen = fromWire(checked);
    return this.#reply(() =>
      this.#writer.afterSync(seen, () => sessions.open(this.#account, seen.securityStamp, opening, joining)),
    );
  }

  checkSession(sessionId: string, epoch: number, generation: number, lease = false, demands?: Demands) {
    return this.#asCheck((account) => sessions.check(account, sessionId, epoch, generation, lease, demands));
  }

  requireFreshProof(sessionId: string, sources: string[]) {
    return this.#afterRevocations((account) => sessions.requireFreshProof(account, sessionId, sources));
  }

  refresh(presented: PresentedToken) {
    return this.#afterRevocations((account) => sessions.refresh(account, presented));
  }

  csrfToken(presented: PresentedToken) {
    return this.#afterRevocations((account) => sessions.csrfToken(account, presented));
  }

  listSessions() {
    return this.#afterRevocations((account) => account.sessions.list());
  }

  hasSessions() {
    return this.#atOnce((account) => account.hasSignIns);
  }

  signOut(presented: PresentedToken) {
    return this.#atOnce((account) => sessions.signOut(account, presented));
  }

  endSession(sessionId: string, actor: Actor, isOwn: boolean) {
    return this.#atOnce((account) => sessions.end(account, sessionId, actor, isOwn));
  }

  endAllSessions(userId: string, actor: Actor) {
    return this.#atOnce((account) => sessions.endAll(account, userId, actor));
  }

  /** Records an audit event that changes neither the row nor a session, with the mail that goes with it. */
  record(event: AuditEvent, mail?: MailJob) {
    return this.#atOnce((account) => {
      account.outbox.addEvent(event);
      if (mail) account.notify(mail);
    });
  }

  /** Lets a reader of the audit log see what has only just happened. */
  drainOutbox() {
    return this.#atOnce((account) => account.outbox.drain());
  }

  /** Opens a WebSocket for the session that the URL's path names. */
  override async fetch(request: Request): Promise<Response> {
    const [, sessionId = '', epoch] = new URL(request.url).pathname.split('/');
    const { sessions, sockets } = this.#account;
    try {
      return await this.#writer.afterRevocations(() => {
        // Otherwise the tab would not be told of a revocation since the Worker's check.
        if (!sessions.live(sessionId) || Number(epoch) !== this.#account.epoch) throw new ApiError('unauthorized');
        return sockets.accept(sessionId);
      });
    } catch (error) {
      return errorResponse(toApiError(error));
    }
  }

  override webSocketMessage(): void {
    // Clients send only "ping", which the runtime answers.
  }

  override webSocketClose(socket: WebSocket): void {
    this.#account.sockets.close(socket);
  }

  override async alarm(): Promise<void> {
    const account = this.#account;
    account.removeExpired();
    // Caught, because the runtime gives up on an alarm that keeps throwing.
    if (account.pendingChange)
      await this.#writer
        .exclusively(() => undefined)
        .catch((error) => report(error, { user_id: account.pendingChange?.userId }, 'change_in_doubt'));
    await account.outbox.drain();
    if (account.empty) await account.leases.waitForAll();
    // An object is billed for as long as it has any storage at all.
    if (account.empty) await this.ctx.storage.deleteAll();
    else account.setAlarm();
  }
}
