import type { BaseUserObject } from '../../../core/object/user-object.ts';
import { retryAt } from '../../../platform/delivery-queue.ts';
import { report } from '../../../platform/failure.ts';
import { objectCaller } from '../../../platform/objects.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { GrantHolder } from '../shared/app-store.ts';
import { reviewGrants } from './connections.ts';

const REVIEW_KEY = 'round.1';
const BATCH = 50;

const callUser = objectCaller<BaseUserObject>('USERS');

const SCHEMA = `
  create table if not exists holders_1 (userId text primary key, until integer not null) without rowid;
  create index if not exists holders_1_until on holders_1 (until)`;

/** A pass over all the holders, in the order of their ids. */
interface Review {
  id: string;
  clientId: string;
  /** The last user who has been notified. */
  after: string;
  movedAt: number;
  dueAt: number;
}

/**
 * The users who may hold an app's grants. A check refuses a grant that the app no longer allows, but only the user's
 * object can end it and send its logout. They are stored in SQL, since they may not fit in memory.
 */
export class GrantHolders {
  readonly #storage: DurableObjectStorage;
  readonly #runtime: Runtime;

  constructor(storage: DurableObjectStorage, runtime: Runtime) {
    this.#storage = storage;
    this.#runtime = runtime;
  }

  get nextDue(): number {
    return this.#review?.dueAt ?? Infinity;
  }

  add({ userId, until }: GrantHolder): void {
    const { sql } = this.#storage;
    sql.exec(SCHEMA);
    sql.exec(
      'delete from holders_1 where userId in (select userId from holders_1 where until < ? limit 10)',
      Date.now(),
    );
    sql.exec(
      'insert into holders_1 values (?, ?) on conflict do update set until = max(until, excluded.until)',
      userId,
      until,
    );
  }

  /** Replaces a running review, since users who were already notified must hear of this change too. */
  startReview(clientId: string): void {
    this.#storage.sql.exec(SCHEMA);
    this.#put({ id: crypto.randomUUID(), clientId, after: '', movedAt: Date.now(), dueAt: Date.now() });
  }

  forget(): void {
    this.#storage.sql.exec('drop table if exists holders_1');
    this.#storage.kv.delete(REVIEW_KEY);
  }

  /** Notifies one batch. If that fails for anybody, the whole batch is repeated. */
  async notifyDue(): Promise<void> {
    const review = this.#review;
    if (!review || review.dueAt > Date.now()) return;
    const batch = this.#storage.sql
      .exec<{ userId: string }>(
        'select userId from holders_1 where userId > ? order by userId limit ?',
        review.after,
        BATCH,
      )
      .toArray();
    const last = batch.at(-1);
    if (!last) return void this.#storage.kv.delete(REVIEW_KEY);
    let next: Partial<Review>;
    try {
      await Promise.all(batch.map(({ userId }) => this.#notify(userId, review.clientId)));
      next = { after: last.userId, movedAt: Date.now() };
    } catch (error) {
      report(error, { client_id: review.clientId }, 'review_delayed');
      next = { dueAt: retryAt(review.movedAt) };
    }
    if (this.#review?.id === review.id) this.#put({ ...review, ...next });
  }

  async #notify(userId: string, clientId: string): Promise<void> {
    await callUser(this.#runtime, userId, (user) => user.operate(reviewGrants.name, clientId));
  }

  get #review(): Review | undefined {
    return this.#storage.kv.get<Review>(REVIEW_KEY);
  }

  #put(review: Review): void {
    this.#storage.kv.put(REVIEW_KEY, review);
  }
}
