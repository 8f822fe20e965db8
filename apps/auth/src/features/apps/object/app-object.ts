import { ApiError, invalid, isUuid } from '@gatehouse/http';
import { appProblem, type AppSettings } from '@gatehouse/rules';
import { DurableObject } from 'cloudflare:workers';
import { insertEvents, type AuditEvent } from '../../../core/shared/events.ts';
import { changedFields } from '../../../platform/changed-fields.ts';
import { DeliveryQueue } from '../../../platform/delivery-queue.ts';
import { CACHE_MS, CachedCopies } from '../../../platform/object-cache.ts';
import { toOutcome } from '../../../platform/outcome.ts';
import { runtimeOf, type Env } from '../../../platform/runtime.ts';
import { overlappingSecrets } from '../../../platform/secret-overlap.ts';
import { waitAtMost } from '../../../platform/timers.ts';
import type { AppStore, GrantHolder, Logout } from '../shared/app-store.ts';
import { allowedSince, formerLimits, mayEndGrants, type App } from '../shared/app.ts';
import { mirrorApp, readAppRow, settingsOf } from '../shared/rows.ts';
import { GrantHolders } from './grant-holders.ts';
import { Logouts } from './logouts.ts';

const STORAGE_KEY = 'app.1';
const DAY = 86_400_000;

interface Stored {
  clientId: string;
  /**
   * Absent once the app is removed. The record stays, so that neither a backup nor a metadata document restores the
   * app.
   */
  app?: App;
  /** When an unused open app is deleted. */
  lapsesAt?: number;
}

/** The log keeps a removed app's name only if an admin chose it. */
function changeDetails(before: App, after: App | undefined): Record<string, string> {
  if (after) return changedFields(settingsOf(after), before, after);
  return before.open ? {} : { app_name: before.name };
}

/** One per app. It is the authority on the app, so that checks and refreshes need no Postgres. */
export class AppObject extends DurableObject<Env> implements AppStore {
  readonly #runtime = runtimeOf(this.env);
  #stored = this.ctx.storage.kv.get<Stored>(STORAGE_KEY);
  readonly #copies = new CachedCopies(this.#stored !== undefined);
  readonly #logouts = new Logouts(this.ctx.storage, this.#runtime);
  readonly #holders = new GrantHolders(this.ctx.storage, this.#runtime);
  /** The audit events of changes that have not been copied to Postgres yet. */
  readonly #changes = new DeliveryQueue<AuditEvent>(this.ctx.storage, 'event.1', async (events) => {
    const { clientId = '', app } = this.#stored ?? {};
    if (isUuid(clientId)) await mirrorApp(this.#runtime, clientId, app);
    await insertEvents(this.#runtime, events);
  });

  lend(clientId: string, knowsOrgs?: true) {
    return toOutcome(async () => {
      await this.#load(clientId);
      // Read after the await. Otherwise a change made meanwhile would not wait for this cached copy.
      const { app } = this.#stored ?? {};
      // The previous release's Worker would let everybody into an organisation's app.
      return app && (knowsOrgs || !app.org) ? this.#copies.giveOut(app) : undefined;
    });
  }

  /** The previous release's object lacks this method, and would give an organisation's app to any Worker. */
  requireOrgSupport() {
    return toOutcome(() => undefined);
  }

  follow(clientId: string, holder: GrantHolder) {
    return toOutcome(async () => {
      await this.#load(clientId);
      const { app } = this.#stored ?? {};
      if (app && !app.open) this.#holders.add(holder);
      return app;
    });
  }

  read(clientId: string) {
    return toOutcome(async () => {
      await this.#load(clientId);
      return this.#app;
    });
  }

  update(clientId: string, change: Partial<AppSettings>, event: AuditEvent) {
    return this.#change(clientId, event, (app) => {
      if (app.open) throw new ApiError('invalid', { message: 'An app that no admin registered can only be removed.' });
      if ((change.confidential ?? app.confidential) !== app.confidential)
        throw invalid('confidential', 'This cannot change. Register another app.');
      if (change.org !== undefined && change.org !== (app.org ?? null))
        throw invalid('org', 'This cannot change. Register another app.');
      const changed = { ...app, ...change };
      const problem = appProblem(changed, this.#runtime.settings.APP_URL);
      if (problem) throw invalid(...problem);
      return changed;
    });
  }

  replaceSecret(clientId: string, hash: string, overlapMs: number, event: AuditEvent) {
    return this.#change(clientId, event, (app) => {
      if (app.secrets.length === 0 || app.open)
        throw new ApiError('invalid', { message: 'This app has no secret of yours.' });
      return { ...app, secrets: [{ hash, expiresAt: null }, ...overlappingSecrets(app.secrets, overlapMs)] };
    });
  }

  remove(clientId: string, event: AuditEvent) {
    return this.#change(clientId, event, () => undefined);
  }

  admit(app: App) {
    return toOutcome(() => {
      if (this.#stored && !this.#stored.app) return undefined;
      this.#store({ clientId: app.clientId, app, lapsesAt: Math.max(this.#stored?.lapsesAt ?? 0, Date.now() + DAY) });
      return app;
    });
  }

  noteUse() {
    return toOutcome(() => {
      const lapsesAt = Date.now() + this.#runtime.settings.REMEMBER_TTL_SECONDS * 1000;
      // One extra day, so that this writes once a day at most.
      if (this.#stored?.lapsesAt && this.#stored.lapsesAt < lapsesAt)
        this.#store({ ...this.#stored, lapsesAt: lapsesAt + DAY });
    });
  }

  queueLogouts(logouts: Logout[]) {
    return toOutcome(() => {
      if (!this.#stored?.app?.backchannel_logout_uri) return;
      for (const logout of logouts) this.#logouts.add(logout);
      this.#setAlarm();
    });
  }

  override async alarm(): Promise<void> {
    await this.#forgetIfLapsed();
    // Logouts do not wait for Postgres.
    this.ctx.waitUntil(this.#changes.drain());
    await Promise.all([this.#logouts.sendDue(this.#stored?.app?.backchannel_logout_uri), this.#holders.notifyDue()]);
    this.#setAlarm();
  }

  get #app(): App {
    if (!this.#stored?.app) throw new ApiError('not_found');
    return this.#stored.app;
  }

  async #forgetIfLapsed(): Promise<void> {
    if ((this.#stored?.lapsesAt ?? Infinity) > Date.now()) return;
    this.#stored = undefined;
    await this.ctx.storage.deleteAll();
  }

  /** Copies the row of an app that was registered but not yet used. An unknown id stores nothing. */
  async #load(clientId: string): Promise<void> {
    // The alarm may be late.
    await this.#forgetIfLapsed();
    if (this.#stored || !isUuid(clientId)) return;
    const app = await readAppRow(this.#runtime, clientId);
    if (app && !this.#stored) this.#store({ clientId, app });
  }

  /** Answers only when no isolate has the old app cached. A request that finds the change already made waits too. */
  #change(clientId: string, event: AuditEvent, edit: (app: App) => App | undefined) {
    return toOutcome(async () => {
      await this.#load(clientId);
      if (this.#stored && !this.#stored.app) {
        // A restored backup may list the app again.
        await Promise.all([this.#copies.expired(), isUuid(clientId) && mirrorApp(this.#runtime, clientId, undefined)]);
      }
      const before = this.#app;
      const edited = edit(before);
      const version = before.version + 1;
      const app = edited && {
        ...edited,
        version,
        allowedSince: allowedSince(edited, version, before.allowedSince),
        formerLimits: formerLimits(before, edited.groups),
      };
      if (JSON.stringify(edited) === JSON.stringify(before)) return this.#copies.expired().then(() => before);

      this.#changes.add({ ...event, details: { ...event.details, ...changeDetails(before, edited) } });
      if (!app) this.#holders.forget();
      else if (mayEndGrants(before, app)) this.#holders.startReview(clientId);
      this.#store({ clientId, app });
      // Waits a while for Postgres, so that the list of apps is right at once. The change takes effect without it.
      await Promise.all([this.#copies.expired(), waitAtMost(CACHE_MS, this.#changes.drain())]);
      return app;
    });
  }

  #store(stored: Stored): void {
    this.ctx.storage.kv.put(STORAGE_KEY, stored);
    this.#stored = stored;
    this.#setAlarm();
  }

  #setAlarm(): void {
    const due = Math.min(
      this.#changes.retryAt,
      this.#logouts.nextDue,
      this.#holders.nextDue,
      this.#stored?.lapsesAt ?? Infinity,
    );
    if (due !== Infinity) void this.ctx.storage.setAlarm(Math.max(due, Date.now()));
  }
}
