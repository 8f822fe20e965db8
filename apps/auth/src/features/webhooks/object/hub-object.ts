import { events } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { DurableObject } from 'cloudflare:workers';
import { inArray } from 'drizzle-orm';
import { DeliveryQueue, retryAt } from '../../../platform/delivery-queue.ts';
import { report } from '../../../platform/failure.ts';
import { objectCaller } from '../../../platform/objects.ts';
import { toOutcome, type Outcome } from '../../../platform/outcome.ts';
import { runtimeOf, type Env, type Runtime } from '../../../platform/runtime.ts';
import { Store } from '../../../platform/store.ts';
import type { WebhookEvent } from '../shared/events.ts';
import { callWebhook } from './webhook-object.ts';

const MAX_WEBHOOKS = 20;
/** An insert is settled long before this, unless something went wrong. Only then is Postgres asked. */
const FIRST_LOOKUP_MS = 3000;
/** An insert whose reply was lost may still be on its way, but not for this long. */
const LAST_LOOKUP_MS = 900_000;
const MAX_LOOKUPS = 500;

export function callHub<T>(runtime: Runtime, invoke: (hub: WebhookHubObject) => Promise<Outcome<T>>): Promise<T> {
  return objectCaller<WebhookHubObject>('WEBHOOK_HUB')(runtime, 'site', invoke);
}

/**
 * The one object that knows which webhooks there are. It forwards events to each webhook's object, and sends nothing
 * itself.
 */
export class WebhookHubObject extends DurableObject<Env> {
  readonly #runtime = runtimeOf(this.env);
  readonly #webhooks = new Store<{ id: string }>(this.ctx.storage, 'webhook.1');
  /** Events for inserts that may or may not have committed. */
  readonly #expected = new Store<{ id: string; at: number; news: WebhookEvent }>(this.ctx.storage, 'expected.1');
  readonly #outgoing = new DeliveryQueue<WebhookEvent>(this.ctx.storage, 'news.1', (batch) =>
    Promise.all(
      this.#webhooks.all().map(({ id }) => callWebhook(this.#runtime, id, (webhook) => webhook.accept(batch))),
    ),
  );
  #alarmAt = Infinity;

  list() {
    return toOutcome(() => this.#webhooks.all().map(({ id }) => id));
  }

  add(id: string) {
    return toOutcome(() => {
      if (this.#webhooks.size >= MAX_WEBHOOKS)
        throw new ApiError('limit_reached', { message: `There are ${MAX_WEBHOOKS} webhooks. Remove one first.` });
      this.#webhooks.put({ id });
    });
  }

  remove(id: string) {
    return toOutcome(() => this.#webhooks.delete(id));
  }

  publish(batch: WebhookEvent[]) {
    return toOutcome(() => this.#forward(batch));
  }

  /** Holds an event that counts only if an audit event with its id is inserted. Returns false if there is no webhook. */
  expect(event: WebhookEvent) {
    return toOutcome(() => {
      if (this.#webhooks.size === 0) return false;
      this.#expected.put({ id: event.id, at: Date.now(), news: event });
      this.#setAlarm();
      return true;
    });
  }

  /** Says whether that audit event was inserted. If this is never called, the hub asks Postgres. */
  settle(id: string, happened: boolean) {
    return toOutcome(() => this.#settle(id, happened));
  }

  override async alarm(): Promise<void> {
    // Caught, because the runtime gives up on an alarm that keeps throwing.
    await Promise.all([
      this.#outgoing.drain(),
      this.#resolveExpected().catch((error) => report(error, {}, 'news_in_doubt')),
    ]);
    this.#alarmAt = Infinity;
    this.#setAlarm();
  }

  /** Looks for the audit event and not for the user, who may have been deleted already. */
  async #resolveExpected(): Promise<void> {
    const now = Date.now();
    const unsettled = this.#expected
      .all()
      .filter(({ at }) => at + FIRST_LOOKUP_MS <= now)
      .slice(0, MAX_LOOKUPS);
    if (unsettled.length === 0) return;
    const ids = unsettled.map(({ id }) => id);
    const db = await this.#runtime.database();
    const found = await db.select({ id: events.id }).from(events).where(inArray(events.id, ids));
    for (const { id } of found) this.#settle(id, true);
    for (const { id, at } of unsettled) if (at + LAST_LOOKUP_MS <= now) this.#settle(id, false);
  }

  #settle(id: string, happened: boolean): void {
    const expected = this.#expected.get(id);
    this.#expected.delete(id);
    if (expected && happened) this.#forward([expected.news]);
  }

  #forward(batch: WebhookEvent[]): void {
    if (this.#webhooks.size === 0) return;
    for (const each of batch) this.#outgoing.add(each);
    this.#setAlarm();
    this.ctx.waitUntil(this.#outgoing.drain());
  }

  /** The alarm only ever moves earlier. Otherwise a steady stream of events would postpone it for ever. */
  #setAlarm(): void {
    const due = this.#expected.all().reduce((first, { at }) => Math.min(first, retryAt(at)), this.#outgoing.retryAt);
    if (due >= this.#alarmAt) return;
    this.#alarmAt = due;
    void this.ctx.storage.setAlarm(due);
  }
}
