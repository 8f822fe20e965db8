import { apps, events, keyset, users } from '@gatehouse/db';
import type { Position } from '@gatehouse/http';
import { and, eq, gte, inArray, lt, ne, sql, type SQL } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { retainedSince } from '../../core/shared/events.ts';
import type { Runtime } from '../../platform/runtime.ts';

interface EventFilter {
  cursor?: Position;
  user_id?: string;
  actor_id?: string;
  type?: string;
  since?: Date;
  until?: Date;
}

const clientId = sql`${events.details} ->> 'client_id'`;
// Compared as text, since the id of an app that registered itself is no UUID.
const appName = sql<string | null>`case when ${clientId} is not null then
  (select ${apps.settings} ->> 'name' from ${apps} where ${apps.id}::text = ${clientId}) end`;
const appRemoval = sql<Record<string, string> | null>`case when ${clientId} is not null then
  (select removal.details from ${events} as removal
    where removal.type = 'app_removed' and removal.details ->> 'client_id' = ${clientId} limit 1) end`;

/** The first `count` events that pass the filter, newest first. */
export async function findEvents(runtime: Runtime, filter: EventFilter, count: number) {
  const { cursor, user_id, actor_id, type, since, until } = filter;
  const db = await runtime.database();
  const { order, after } = keyset(events, 'newest', cursor);
  const passes = and(
    after,
    gte(events.createdAt, retainedSince(runtime)),
    since && gte(events.createdAt, since),
    until && lt(events.createdAt, until),
    user_id ? eq(events.userId, user_id) : undefined,
    actor_id ? eq(events.actorId, actor_id) : undefined,
    type ? eq(events.type, type) : undefined,
  );
  const firstIds = (part: SQL) =>
    db
      .select({ id: events.id })
      .from(events)
      .where(and(passes, part))
      .orderBy(...order)
      .limit(count);
  // What an actor did to their own account is in one index, and what they did to others is in another.
  const byActor = (id: string) =>
    inArray(events.id, firstIds(eq(events.userId, id)).unionAll(firstIds(ne(events.actorId, events.userId))));

  const actors = alias(users, 'actors');
  return db
    .select({
      id: events.id,
      createdAt: events.createdAt,
      type: events.type,
      actor_id: events.actorId,
      user_id: events.userId,
      ip: events.ip,
      details: events.details,
      appName,
      appRemoval,
      user_email: users.email,
      actor_email: actors.email,
    })
    .from(events)
    .leftJoin(users, eq(users.id, events.userId))
    .leftJoin(actors, eq(actors.id, events.actorId))
    .where(actor_id ? byActor(actor_id) : passes)
    .orderBy(...order)
    .limit(count);
}
