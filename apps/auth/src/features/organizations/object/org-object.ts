import { ApiError, invalid } from '@gatehouse/http';
import { patchMetadata } from '@gatehouse/rules';
import { DurableObject } from 'cloudflare:workers';
import type { Authority } from '../../../core/shared/change.ts';
import { insertEvents, newEvent, type AuditEvent, type EventDraft } from '../../../core/shared/events.ts';
import { changedFields } from '../../../platform/changed-fields.ts';
import { DeliveryQueue, retryAt } from '../../../platform/delivery-queue.ts';
import { report } from '../../../platform/failure.ts';
import { queueMail, type MailJob } from '../../../platform/mail/jobs.ts';
import { CACHE_MS, CachedCopies } from '../../../platform/object-cache.ts';
import { objectCaller } from '../../../platform/objects.ts';
import { toOutcome } from '../../../platform/outcome.ts';
import { DAY } from '../../../platform/rate-limits/limit.ts';
import { runtimeOf, type Env } from '../../../platform/runtime.ts';
import { waitAtMost } from '../../../platform/timers.ts';
import { callHub, newWebhookEvent, type WebhookEvent } from '../../webhooks/index.ts';
import { describeOrg, orgEvent, orgOfRow, type Org, type OrgRef, type OrgSettings } from '../shared/org.ts';
import { toOwners } from '../shared/owner-mail.ts';
import { findOrgRow, mirrorOrg } from '../shared/rows.ts';
import { cleanUp } from './clean-up.ts';
import { SsoStore, type ConnectionDraft, type SsoState } from './sso-store.ts';

const STORAGE_KEY = 'org.1';

interface Stored {
  org: Org;
  /** The record stays after a deletion, so that a restored backup cannot bring the organisation back. */
  deleted?: boolean;
  /** While a deleted organisation still has members: when removing them last made progress, and when to go on. */
  cleanUp?: { progressAt: number; dueAt: number };
}

export interface OrgEdit extends Partial<OrgSettings> {
  name?: string;
  suspended?: boolean;
}

export const callOrg = objectCaller<OrgObject>('ORGS');

/** Whether a check that passed before this edit may have to fail after it. An app may act on the metadata too. */
function mayTakeAccessAway({
  suspended,
  require_second_factor,
  require_sso,
  sso_session_hours,
  metadata,
}: OrgEdit): boolean {
  return Boolean(suspended || require_second_factor || require_sso || sso_session_hours || metadata);
}

function applyEdit(
  org: Org,
  { name = org.name, suspended = org.suspended, metadata: patch, ...policies }: OrgEdit,
): Org {
  const metadata = patchMetadata(org.settings.metadata, patch ?? {});
  if (metadata.problem !== undefined) throw invalid('metadata', metadata.problem);
  return { ...org, name, suspended, settings: { ...org.settings, ...policies, metadata: metadata.value } };
}

/** One per organisation. It is the authority on the name, suspension and settings, so that checks need no Postgres. */
export class OrgObject extends DurableObject<Env> {
  readonly #runtime = runtimeOf(this.env);
  #stored = this.ctx.storage.kv.get<Stored>(STORAGE_KEY);
  readonly #copies = new CachedCopies(this.#stored !== undefined);
  /** The audit events of changes that have not been copied to Postgres yet. */
  readonly #changes = new DeliveryQueue<AuditEvent>(this.ctx.storage, 'event.1', async (events) => {
    if (this.#stored) await mirrorOrg(this.#runtime, this.#stored.org, Boolean(this.#stored.deleted));
    await insertEvents(this.#runtime, events);
  });
  readonly #webhookEvents = new DeliveryQueue<WebhookEvent>(this.ctx.storage, 'webhook_event.1', (events) =>
    callHub(this.#runtime, (hub) => hub.publish(events)),
  );
  readonly #mail = new DeliveryQueue<MailJob>(this.ctx.storage, 'mail.1', (jobs) => queueMail(this.#runtime, ...jobs));
  readonly #sso = new SsoStore(this.ctx.storage, this.#runtime);

  /** The organisation, or undefined if it is deleted. The caller must not cache it. */
  read(id: string) {
    return toOutcome(() => this.#load(id).then(() => this.#org));
  }

  /** Like `read`, for an isolate's cache. */
  copy(id: string) {
    return toOutcome(() => this.#load(id).then(() => this.#org && this.#copies.giveOut(this.#org)));
  }

  update(id: string, edit: OrgEdit, actor: Authority) {
    return toOutcome(async () => {
      await this.#load(id);
      const before = this.#existing;
      const edited = applyEdit(before, edit);
      const { suspended, ...others } = edit;
      const { fields } = changedFields(others, describeOrg(before), describeOrg(edited));
      const drafts = [
        ...(fields ? [orgEvent('org_changed', before, actor, { fields })] : []),
        ...(edited.suspended === before.suspended
          ? []
          : [orgEvent(suspended ? 'org_suspended' : 'org_unsuspended', before, actor)]),
      ];
      const org = drafts.length > 0 ? this.#commit({ org: edited }, drafts, actor) : before;
      // A request that finds the change already made waits too, since the first may still be waiting.
      await Promise.all([mayTakeAccessAway(edit) && this.#copies.expired(), this.#sendChanges()]);
      return org;
    });
  }

  readSso(id: string) {
    return toOutcome(() => this.#load(id).then(() => ({ ...this.#sso.state, org: this.#existing })));
  }

  /** Saves, enables or disables the SSO connection. A `draft` of null removes it. A new one starts disabled. */
  changeConnection(
    id: string,
    { draft, enabled }: { draft?: ConnectionDraft | null; enabled?: boolean },
    actor: Authority,
  ) {
    return toOutcome(async () => {
      await this.#load(id);
      const [org, before] = [this.#existing, this.#sso.state.connection];
      if (!before && !draft) throw new ApiError('not_found');
      if (draft === null) this.#sso.put({ connection: undefined });
      const connection = draft ? this.#sso.save(draft) : this.#sso.state.connection;
      const kept = enabled !== false && org.activation?.connectionId === connection?.id ? org.activation : undefined;
      const activation =
        kept ?? (enabled && connection ? { id: crypto.randomUUID(), connectionId: connection.id } : undefined);
      const changes = [
        ...(draft === undefined
          ? []
          : [!draft ? 'removed' : !before ? 'created' : before.id === connection?.id ? 'saved' : 'replaced']),
        ...(activation === org.activation ? [] : [activation ? 'enabled' : 'disabled']),
      ];
      if (changes.length > 0) {
        this.#mail.add(toOwners(org, { topic: 'sso_changed', actorId: actor.actorId }));
        this.#commit(
          { org: { ...org, activation } },
          changes.map((change) => orgEvent('sso_changed', org, actor, { change })),
          actor,
        );
      }
      // A request that finds the change already made waits too, since the first may still be waiting.
      const justEnded = (this.#sso.state.endedAt ?? 0) > Date.now() - 2 * CACHE_MS;
      await Promise.all([justEnded && this.#copies.expired(), this.#sendChanges(), this.#mail.drain()]);
    });
  }

  /** Keeps the first key pair that it is given, and returns that. */
  offerSamlKey(samlKey: NonNullable<SsoState['samlKey']>) {
    return toOutcome(() => {
      if (this.#existing && !this.#sso.state.samlKey) this.#sso.put({ samlKey });
      return this.#sso.state.samlKey ?? samlKey;
    });
  }

  saveTest(revision: string, lastTest: object) {
    return toOutcome(() => {
      const { connection } = this.#sso.state;
      if (connection?.revision === revision) this.#sso.put({ connection: { ...connection, lastTest } });
    });
  }

  reencrypt(before: string, after: string) {
    return toOutcome(() => this.#sso.reencrypt(before, after));
  }

  remove(id: string, actor: Authority) {
    return toOutcome(async () => {
      await this.#load(id);
      const org = this.#org;
      const cleanUp = { progressAt: Date.now(), dueAt: Date.now() };
      if (org)
        this.#commit(
          {
            org: { ...org, name: '', activation: undefined, settings: { ...org.settings, metadata: {} } },
            deleted: true,
            cleanUp,
          },
          [orgEvent('org_deleted', org, actor)],
          actor,
        );
      await Promise.all([this.#copies.expired(), this.#sendChanges()]);
    });
  }

  override async alarm(): Promise<void> {
    await Promise.all([this.#changes.drain(), this.#webhookEvents.drain(), this.#mail.drain()]);
    await this.#sso.work(this.#org);
    const stored = this.#stored;
    if (stored?.cleanUp && this.#cleanUpAt <= Date.now()) {
      const { progressAt } = stored.cleanUp;
      const next = await cleanUp(this.#runtime, stored.org).then(
        (isDone) => (isDone ? undefined : { progressAt: Date.now(), dueAt: Date.now() }),
        (error) => {
          report(error, { org_id: stored.org.id }, 'org_clean_up_delayed');
          return { progressAt, dueAt: retryAt(progressAt) };
        },
      );
      this.#store({ ...stored, cleanUp: next });
    }
    this.#setAlarm();
  }

  get #org(): Org | undefined {
    return this.#stored?.deleted ? undefined : this.#stored?.org;
  }

  get #existing(): Org {
    if (!this.#org) throw new ApiError('not_found');
    return this.#org;
  }

  /** Members are removed only once Postgres knows of the deletion, since nobody can join after that. */
  get #cleanUpAt(): number {
    return (this.#changes.isEmpty && this.#stored?.cleanUp?.dueAt) || Infinity;
  }

  /** Takes over the row of a new organisation. An unknown id stores nothing. */
  async #load(id: string): Promise<void> {
    if (this.#stored) return;
    const row = await findOrgRow(this.#runtime, id);
    if (!row || this.#stored) return;
    const org = orgOfRow(row);
    this.#publish('org.created', describeOrg(org), org.version);
    this.#store({ org });
  }

  #commit(next: Stored, drafts: EventDraft[], actor: Authority): Org {
    const org = { ...next.org, version: next.org.version + 1 };
    const former = this.#org?.activation;
    if (former && former.id !== org.activation?.id) this.#sso.endSignInsOf(former);
    if (next.deleted) this.#sso.put({ connection: undefined, samlKey: undefined });
    for (const draft of drafts) this.#changes.add(newEvent(actor.actorId ?? org.id, actor, draft));
    if (next.deleted) this.#publish('org.deleted', { id: org.id, slug: org.slug }, org.version);
    else if (drafts.some(({ type }) => type !== 'sso_changed'))
      this.#publish('org.updated', describeOrg(org), org.version);
    this.#store({ ...next, org });
    return org;
  }

  #publish(type: WebhookEvent['type'], data: OrgRef, version: number): void {
    this.#webhookEvents.add(newWebhookEvent(type, data, version));
    this.ctx.waitUntil(this.#webhookEvents.drain());
  }

  /** Waits a while for Postgres, so that the lists are right at once. The change takes effect without it. */
  async #sendChanges(): Promise<void> {
    await waitAtMost(CACHE_MS, this.#changes.drain());
    this.#setAlarm();
  }

  #store(stored: Stored): void {
    this.ctx.storage.kv.put(STORAGE_KEY, stored);
    this.#stored = stored;
    this.#setAlarm();
  }

  #setAlarm(): void {
    const due = Math.min(
      this.#changes.retryAt,
      this.#webhookEvents.retryAt,
      this.#mail.retryAt,
      this.#cleanUpAt,
      this.#sso.dueAt(this.#org),
    );
    if (due !== Infinity) void this.ctx.storage.setAlarm(Math.min(Math.max(due, Date.now()), Date.now() + 365 * DAY));
  }
}
