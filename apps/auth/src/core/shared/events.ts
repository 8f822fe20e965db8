import { eventCounts, events } from '@gatehouse/db';
import { CAPPED_EVENT_TYPES, type AuditEventType } from '@gatehouse/rules';
import { sql, type SQL } from 'drizzle-orm';
import type { Runtime } from '../../platform/runtime.ts';
import type { Actor } from './principal.ts';

export interface EventDraft {
  type: AuditEventType;
  /** Only our own words and ids. The log outlives a user, so nothing that they typed goes in. */
  details?: Record<string, string>;
}

/**
 * An event, with the names of the table's columns. It gets its id when it happens, which makes inserting it idempotent.
 */
export interface AuditEvent extends Required<EventDraft> {
  id: string;
  user_id: string;
  actor_id: string | null;
  ip: string | null;
  created_at: string;
}

export function newEvent(
  userId: string,
  { actorId, ip, keyId }: Actor,
  { type, details = {} }: EventDraft,
): AuditEvent {
  return {
    id: crypto.randomUUID(),
    type,
    details: keyId ? { ...details, key_id: keyId } : details,
    user_id: userId,
    actor_id: actorId,
    ip,
    created_at: new Date().toISOString(),
  };
}

const asRows = (list: AuditEvent[]) =>
  sql`jsonb_populate_recordset(null::${events}, ${JSON.stringify(list)}::jsonb) as event`;

/** An event's IP address is its actor's. An event that arrives after the actor was deleted must not store it again. */
const ipUnlessDeleted = sql`(select event.ip from users where users.id = coalesce(event.actor_id, event.user_id))`;

/** A part of a larger statement. It inserts the events only if the part named `source` returned a row. */
export function insertEventsFrom(source: string, list: AuditEvent[]): SQL {
  // A user who signs up is inserted by this same statement, which cannot see them yet.
  return sql`insert into ${events} (id, type, user_id, actor_id, ip, details, created_at)
    select event.id, event.type, event.user_id, event.actor_id,
      case when event.actor_id <> event.user_id then ${ipUnlessDeleted} else event.ip end, event.details, event.created_at
    from ${asRows(list)}, ${sql.identifier(source)}`;
}

/** Events from before this time are past their retention. */
export function retainedSince({ settings }: Runtime): Date {
  return new Date(Date.now() - settings.AUDIT_RETENTION_DAYS * 86_400_000);
}

/**
 * False if the user already has the hourly maximum of events of this capped type. An admin's action is never capped.
 */
function isUnderHourlyCap({ settings }: Runtime): SQL {
  // `offset 0` stops the planner from using the index on type, where it would read everybody's sign-ins of that hour.
  return sql`event.type not in ${CAPPED_EVENT_TYPES} or event.actor_id <> event.user_id or not exists (
    select from (
      select type from ${events}
      where user_id = event.user_id and coalesce(actor_id, user_id) = user_id
        and created_at > event.created_at - interval '1 hour'
      offset 0
    ) as earlier where earlier.type = event.type offset ${settings.AUDIT_SIGNINS_PER_HOUR - 1})`;
}

/**
 * Inserts events from an outbox, skipping those that arrived before. It removes old ones in the same statement, more
 * than it adds, so that the log stays bounded without a timer that would wake Neon.
 */
export async function insertEvents(runtime: Runtime, list: AuditEvent[]): Promise<void> {
  const since = retainedSince(runtime).toISOString();
  const db = await runtime.database();
  await db.execute(sql`
    with old_events as (
      delete from ${events} where id = any (array(
        select id from ${events} where created_at < ${since} order by created_at limit 200 for update skip locked))
    ), old_counts as (
      delete from ${eventCounts} where ctid = any (array(
        select ctid from ${eventCounts} where day < current_date - 60 for update skip locked))
    )
    insert into ${events} (id, type, user_id, actor_id, ip, details, created_at)
    select id, type, user_id, actor_id, ${ipUnlessDeleted}, details, created_at
    from ${asRows(list)}
    where ${isUnderHourlyCap(runtime)}
    on conflict (id) do nothing`);
}
