import { isSuccess, type PostResult } from '../../../platform/post.ts';
import { nextAttemptAt } from '../../../platform/retry-schedule.ts';

const [MINUTE, HOUR] = [60, 3600];
/** The pauses between attempts, in seconds. Together they come to three days. */
const SCHEDULE = [
  2,
  10,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  18 * HOUR,
  23 * HOUR,
];
/** A body holds a user's email address, which must not be kept for ever. */
const KEPT_MS = 7 * 86_400_000;

export type Delivery = {
  id: string;
  type: string;
  body: string;
  state: 'pending' | 'delivered' | 'failed';
  createdAt: number;
  /** Null unless it is pending. */
  dueAt: number | null;
  /** Scheduled attempts. One that an admin requests does not count. */
  tries: number;
  triedAt: number | null;
  /** The HTTP status of the last attempt, or 0 if there was no reply. */
  status: number | null;
};

const USER_ID = `json_extract(body, '$.data.id')`;

const SCHEMA = `
  create table if not exists deliveries_1 (
    id text primary key, type text not null, body text not null, state text not null,
    createdAt integer not null, dueAt integer, tries integer not null, triedAt integer, status integer);
  create index if not exists deliveries_1_due on deliveries_1 (dueAt) where dueAt is not null;
  create index if not exists deliveries_1_created on deliveries_1 (createdAt);
  create index if not exists deliveries_1_user on deliveries_1 (${USER_ID});
  create table if not exists deleted_users_1 (id text primary key, deletedAt integer not null);
  create index if not exists deleted_users_1_time on deleted_users_1 (deletedAt)`;

/** One webhook's deliveries of the last week. They are in SQL, since a backlog may not fit in memory. */
export class Deliveries {
  readonly #sql: SqlStorage;

  constructor(storage: DurableObjectStorage) {
    this.#sql = storage.sql;
  }

  createTables(): void {
    this.#sql.exec(SCHEMA);
  }

  /** Ignores an event that it already has, since the hub may send one twice. */
  add(id: string, type: string, body: string, dueAt: number | null): void {
    const state = dueAt === null ? 'failed' : 'pending';
    this.#sql.exec(
      'insert or ignore into deliveries_1 values (?, ?, ?, ?, ?, ?, 0, null, null)',
      id,
      type,
      body,
      state,
      Date.now(),
      dueAt,
    );
  }

  get(id: string): Delivery | undefined {
    return this.#select('where id = ?', id)[0];
  }

  latest(count: number, state: string | null): Delivery[] {
    return this.#select('where state = coalesce(?, state) order by createdAt desc, rowid desc limit ?', state, count);
  }

  due(count: number): Delivery[] {
    return this.#select('where dueAt <= ? order by dueAt limit ?', Date.now(), count);
  }

  get nextDue(): number {
    return this.#select('where dueAt is not null order by dueAt limit 1')[0]?.dueAt ?? Infinity;
  }

  get nextExpiry(): number {
    return (this.#select('order by createdAt limit 1')[0]?.createdAt ?? Infinity) + KEPT_MS;
  }

  /** Records the result of an attempt, and returns the updated delivery. */
  tried(id: string, { status, retryAfterMs }: PostResult, scheduled: boolean): Delivery | undefined {
    // Read again, since another attempt may have finished meanwhile.
    const delivery = this.get(id);
    if (!delivery) return undefined;
    const now = Date.now();
    const after = { ...delivery, triedAt: now, status, tries: delivery.tries + Number(scheduled) };
    const retryAt = nextAttemptAt(SCHEDULE, delivery.tries, retryAfterMs);
    if (isSuccess(status)) Object.assign(after, { state: 'delivered', dueAt: null });
    else if (scheduled && delivery.state === 'pending')
      Object.assign(after, retryAt ? { dueAt: retryAt } : { state: 'failed', dueAt: null });
    const { state, dueAt, tries } = after;
    this.#sql.exec(
      'update deliveries_1 set state = ?, dueAt = ?, tries = ?, triedAt = ?, status = ? where id = ?',
      state,
      dueAt,
      tries,
      now,
      status,
      id,
    );
    return after;
  }

  /** Remembered, because events arrive in any order. */
  noteDeletedUser(userId: string): void {
    this.#sql.exec('insert or ignore into deleted_users_1 values (?, ?)', userId, Date.now());
  }

  /**
   * If the user of this delivery is deleted, takes their personal data out of all their deliveries. The bodies keep
   * their shape, since a receiver may still be sent one. With `spareUntried`, a first attempt is made with the whole body.
   */
  eraseIfDeleted(body: string, spareUntried: boolean): void {
    this.#sql.exec(
      `update deliveries_1 set body = json_replace(body, '$.data.email', ${USER_ID} || '@deleted.invalid',
         '$.data.pending_email', null, '$.data.name', null, '$.data.username', null, '$.data.external_id', null)
       where ${USER_ID} = (select +id from deleted_users_1 where id = json_extract(?, '$.data.id'))
         and not (? and triedAt is null)`,
      body,
      Number(spareUntried),
    );
  }

  /** Restarts the schedule of every event that has not been delivered. */
  reschedule(): void {
    this.#sql.exec(
      `update deliveries_1 set state = 'pending', dueAt = createdAt, tries = 0 where state <> 'delivered' and type <> 'webhook.test'`,
    );
  }

  /** With `sparePending`, a pending delivery is kept until its schedule ends. */
  removeOld(sparePending: boolean): void {
    this.#sql.exec(
      'delete from deliveries_1 where createdAt <= ? and not (? and dueAt is not null)',
      Date.now() - KEPT_MS,
      Number(sparePending),
    );
    this.#sql.exec('delete from deleted_users_1 where deletedAt <= ?', Date.now() - KEPT_MS);
  }

  #select(rest: string, ...values: unknown[]): Delivery[] {
    return this.#sql.exec<Delivery>(`select * from deliveries_1 ${rest}`, ...values).toArray();
  }
}
