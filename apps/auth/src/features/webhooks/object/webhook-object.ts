import { ApiError, log } from '@gatehouse/http';
import { DurableObject } from 'cloudflare:workers';
import { DeliveryQueue } from '../../../platform/delivery-queue.ts';
import { decrypt, encrypt } from '../../../platform/encryption.ts';
import { report } from '../../../platform/failure.ts';
import { queueMail, type MailJob } from '../../../platform/mail/jobs.ts';
import { objectCaller } from '../../../platform/objects.ts';
import { toOutcome } from '../../../platform/outcome.ts';
import { isSuccess, NO_REPLY, post, POSTS_AT_ONCE, type PostResult } from '../../../platform/post.ts';
import { runtimeOf, type Env } from '../../../platform/runtime.ts';
import { overlappingSecrets } from '../../../platform/secret-overlap.ts';
import type { WebhookEvent } from '../shared/events.ts';
import { turnedOffMail } from '../shared/mail.ts';
import { signedHeaders } from '../shared/signing.ts';
import { Deliveries, type Delivery } from './deliveries.ts';

const STORAGE_KEY = 'webhook.1';
const TIMEOUT_MS = 20_000;
const HOUR = 3_600_000;
const GONE = 410;
const HEALTHY = { failingSince: undefined, pausedUntil: undefined };

export interface Webhook {
  id: string;
  url: string;
  events: WebhookEvent['type'][];
  /** Why it is off, if it is. Events are kept for it meanwhile. */
  off: 'by_admin' | 'failing' | null;
  createdAt: number;
  deliveredAt: number | null;
  /** Every attempt since this time has failed. */
  failingSince?: number;
}

interface Stored extends Webhook {
  /** Encrypted, the newest first. */
  secrets: { jwe: string; expiresAt: number | null }[];
  /** The receiver asked to be sent nothing before this time. */
  pausedUntil?: number;
}

export type WebhookChange = Partial<Pick<Webhook, 'url' | 'events'>> & { enabled?: boolean };

export const callWebhook = objectCaller<WebhookObject>('WEBHOOKS');

/** One per receiver, so that one which is slow or down delays no other. */
export class WebhookObject extends DurableObject<Env> {
  readonly #runtime = runtimeOf(this.env);
  readonly #deliveries = new Deliveries(this.ctx.storage);
  readonly #mail = new DeliveryQueue<MailJob>(this.ctx.storage, 'mail.1', (jobs) => queueMail(this.#runtime, ...jobs));
  #stored = this.ctx.storage.kv.get<Stored>(STORAGE_KEY);

  constructor(state: DurableObjectState, env: Env) {
    super(state, env);
    // An earlier release did not create all of them.
    if (this.#stored) this.#deliveries.createTables();
  }

  create(webhook: Pick<Webhook, 'id' | 'url' | 'events'>, secret: string) {
    return toOutcome(async () => {
      const secrets = [{ jwe: await encrypt(this.#runtime.settings, webhook.id, secret), expiresAt: null }];
      this.#deliveries.createTables();
      return this.#store({ ...webhook, off: null, createdAt: Date.now(), deliveredAt: null, secrets });
    });
  }

  /** Also encrypts the secrets again with the newest of ENCRYPTION_KEYS. */
  read() {
    return toOutcome(async () => {
      const { id, secrets } = this.#webhook;
      const { settings } = this.#runtime;
      const reencrypting = secrets.map(async (each) => ({
        ...each,
        jwe: await encrypt(settings, id, await decrypt(settings, id, each.jwe)),
      }));
      // A webhook whose secret cannot be decrypted must still be shown, so that the secret can be replaced.
      const reencrypted = await Promise.all(reencrypting).catch(() => secrets);
      return this.#store({ ...this.#webhook, ...(this.#webhook.secrets === secrets && { secrets: reencrypted }) });
    });
  }

  update({ enabled, ...change }: WebhookChange) {
    return toOutcome(() => {
      const before = this.#webhook;
      const { url = before.url, events = before.events } = change;
      const off = enabled === undefined ? before.off : enabled ? null : (before.off ?? 'by_admin');
      const restarts = !off && (before.off || url !== before.url);
      if (restarts) this.#deliveries.reschedule();
      return this.#store({ ...before, url, events, off, ...(restarts && HEALTHY) });
    });
  }

  replaceSecret(secret: string, overlapMs: number) {
    return toOutcome(async () => {
      const jwe = await encrypt(this.#runtime.settings, this.#webhook.id, secret);
      const overlap = overlappingSecrets(this.#webhook.secrets, overlapMs);
      return this.#store({ ...this.#webhook, secrets: [{ jwe, expiresAt: null }, ...overlap] });
    });
  }

  remove() {
    return toOutcome(() => {
      this.#stored = undefined;
      return this.ctx.storage.deleteAll();
    });
  }

  accept(events: WebhookEvent[]) {
    return toOutcome(() => {
      if (!this.#stored) return;
      for (const { id, type, timestamp, data } of events) {
        const body = JSON.stringify({ type, timestamp, data });
        if (this.#stored.events.includes(type)) this.#deliveries.add(id, type, body, Date.now());
        if (type === 'user.deleted') this.#deliveries.noteDeletedUser(data.id);
        this.#deliveries.eraseIfDeleted(body, this.#isSending);
      }
      this.#setAlarm();
    });
  }

  latest(count: number, state: Delivery['state'] | undefined) {
    return toOutcome(() => this.#webhook && this.#deliveries.latest(count, state ?? null));
  }

  /** Makes one attempt now: of the delivery with this id, or else of a test event. */
  send(deliveryId?: string) {
    return toOutcome(async () => {
      const id = this.#webhook && (deliveryId ?? crypto.randomUUID());
      const test = { type: 'webhook.test', timestamp: new Date().toISOString(), data: {} };
      if (!deliveryId) this.#deliveries.add(id, test.type, JSON.stringify(test), null);
      const delivery = this.#deliveries.get(id);
      const after = delivery && (await this.#try(delivery, false));
      this.#setAlarm();
      if (!after) throw new ApiError('not_found');
      return after;
    });
  }

  override async alarm(): Promise<void> {
    if (!this.#stored) return;
    this.#deliveries.removeOld(!this.#stored.off);
    if (this.#isSending)
      await Promise.all(this.#deliveries.due(POSTS_AT_ONCE).map((delivery) => this.#try(delivery, true)));
    await this.#mail.drain();
    this.#setAlarm();
  }

  get #webhook(): Stored {
    if (!this.#stored) throw new ApiError('not_found');
    return this.#stored;
  }

  get #resumesAt(): number {
    return Math.max(this.#webhook.pausedUntil ?? 0, Date.now());
  }

  get #isSending(): boolean {
    return !this.#webhook.off && this.#resumesAt <= Date.now();
  }

  async #try({ id, body, createdAt }: Delivery, scheduled: boolean): Promise<Delivery | undefined> {
    const { id: webhookId, url, secrets } = this.#webhook;
    const live = secrets.filter(({ expiresAt }) => (expiresAt ?? Infinity) > Date.now());
    const opened = live.map(({ jwe }) =>
      decrypt(this.#runtime.settings, webhookId, jwe).catch((error) => void report(error, {}, 'webhook_unsigned')),
    );
    const usable = (await Promise.all(opened)).filter((secret) => secret !== undefined);
    const result =
      usable.length > 0 ? await post(url, await signedHeaders(usable, id, body), body, TIMEOUT_MS) : NO_REPLY;
    // The webhook may have been removed, or given another URL, while we waited for the receiver.
    if (this.#stored?.url !== url) return undefined;

    const { status } = result;
    const after = this.#deliveries.tried(id, result, scheduled);
    this.#deliveries.eraseIfDeleted(body, this.#isSending);
    this.#noteResult(result);
    if (!isSuccess(status))
      log('warn', 'webhook_failed', { webhook_id: webhookId, delivery_id: id, status, state: after?.state });
    // A receiver that refuses one body, and takes the others, stays on.
    const keepsFailing = after?.state === 'failed' && (this.#stored.deliveredAt ?? 0) < createdAt;
    if (scheduled && (keepsFailing || status === GONE)) this.#turnOff();
    return after;
  }

  #noteResult({ status, retryAfterMs }: PostResult): void {
    const [stored, now] = [this.#webhook, Date.now()];
    // A success does not end a pause, which another post of the same batch may have just begun.
    if (isSuccess(status)) this.#store({ ...stored, deliveredAt: now, failingSince: undefined });
    else
      this.#store({
        ...stored,
        failingSince: stored.failingSince ?? now,
        pausedUntil: Math.max(stored.pausedUntil ?? 0, now + retryAfterMs),
      });
  }

  #turnOff(): void {
    const { id, url, off } = this.#webhook;
    if (off) return;
    log('error', 'webhook_turned_off', { webhook_id: id });
    this.#mail.add(turnedOffMail.to(this.#runtime.settings.MAIL_FROM, { webhookId: id, host: new URL(url).host }));
    this.#store({ ...this.#webhook, off: 'failing' });
  }

  #store(stored: Stored): Webhook {
    this.ctx.storage.kv.put(STORAGE_KEY, stored);
    this.#stored = stored;
    this.#setAlarm();
    const { secrets, pausedUntil, ...webhook } = stored;
    return webhook;
  }

  #setAlarm(): void {
    if (!this.#stored) return;
    const now = Date.now();
    // An expired delivery may still be pending, so the clean-up is never due at once.
    const clearing = Math.max(this.#deliveries.nextExpiry, now + HOUR);
    const sending = this.#stored.off ? Infinity : Math.max(this.#deliveries.nextDue, this.#resumesAt);
    const due = Math.min(sending, this.#mail.retryAt, clearing);
    if (due !== Infinity) void this.ctx.storage.setAlarm(Math.max(due, now));
  }
}
