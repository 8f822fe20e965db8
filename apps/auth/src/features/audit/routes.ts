import { apps, events, keyset, users } from '@gatehouse/db';
import { DEFAULT_LIMIT, isUuid, pagingFields, type Position } from '@gatehouse/http';
import { and, eq, gte, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import * as z from 'zod';
import { retainedSince } from '../../core/shared/events.ts';
import { readUser } from '../../core/worker/call-user.ts';
import { id, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { sendPage } from '../../platform/http/paging.ts';

const event = z.object({
  id,
  type: z.string(),
  actor_id: id.nullable(),
  user_id: id,
  ip: z.string().nullable(),
  details: z.record(z.string(), z.string()),
  app_name: z
    .string()
    .optional()
    .describe('Of `details.client_id`, if an admin registered that app and it is still there.'),
  created_at: time,
});
const adminEvent = event.extend({ user_email: z.string().nullable(), actor_email: z.string().nullable() });

const adminQuery = z.object({
  ...pagingFields,
  user_id: z.string().refine(isUuid, 'It must be a UUID.').toLowerCase().optional(),
  type: fields.searchText.optional(),
});

const clientId = sql`${events.details} ->> 'client_id'`;
// Compared as text, since the id of an app that registered itself is no UUID.
const appName = sql<string | null>`case when ${clientId} is not null then
  (select ${apps.settings} ->> 'name' from ${apps} where ${apps.id}::text = ${clientId}) end`;

interface Filter {
  limit?: number;
  cursor?: Position;
  user_id?: string;
  type?: string;
}

async function listEvents(context: RequestContext, { limit = DEFAULT_LIMIT, cursor, user_id, type }: Filter) {
  const { runtime } = context;
  if (user_id && !cursor) await readUser(runtime, user_id, (user) => user.drainOutbox());
  const actors = alias(users, 'actors');
  const { order, after } = keyset(events, 'newest', cursor);
  const db = await runtime.database();
  const rows = await db
    .select({
      id: events.id,
      createdAt: events.createdAt,
      type: events.type,
      actor_id: events.actorId,
      user_id: events.userId,
      ip: events.ip,
      details: events.details,
      appName,
      user_email: users.email,
      actor_email: actors.email,
    })
    .from(events)
    .leftJoin(users, eq(users.id, events.userId))
    .leftJoin(actors, eq(actors.id, events.actorId))
    .where(
      and(
        after,
        gte(events.createdAt, retainedSince(runtime)),
        user_id ? eq(events.userId, user_id) : undefined,
        type ? eq(events.type, type) : undefined,
      ),
    )
    .orderBy(...order)
    .limit(limit + 1);
  return sendPage(context, rows, limit).map(({ createdAt, appName, ...rest }) => ({
    ...rest,
    app_name: appName ?? undefined,
    created_at: createdAt.toISOString(),
  }));
}

export const routes = [
  route(
    {
      method: 'GET',
      path: '/me/events',
      summary: 'List what happened to my account',
      access: 'user',
      session: true,
      query: z.object(pagingFields),
      reply: z.array(event),
    },
    async (call) => {
      const own = await listEvents(call, { ...call.query, user_id: call.caller.user.id });
      // A user may not see an admin's email address or IP address.
      return own.map(({ user_email, actor_email, ...rest }) => ({
        ...rest,
        ip: rest.actor_id && rest.actor_id !== rest.user_id ? null : rest.ip,
      }));
    },
  ),

  route(
    {
      method: 'GET',
      path: '/admin/events',
      summary: 'List audit events',
      access: 'admin',
      query: adminQuery,
      reply: z.array(adminEvent),
    },
    (call) => listEvents(call, call.query),
  ),
];
