// A user's events and todos may not fit in memory, so they are read and written a page at a time.
import { events, keyset, todos } from '@gatehouse/db';
import type { Position } from '@gatehouse/http';
import { and, eq, gte, ne, or } from 'drizzle-orm';
import * as z from 'zod';
import { retainedSince } from '../../core/shared/events.ts';
import { id, time } from '../../core/worker/replies.ts';
import type { Runtime } from '../../platform/runtime.ts';

const PAGE_SIZE = 2000;

export const exportedLists = z.object({
  events: z.array(
    z.object({
      id,
      type: z.string(),
      user_id: id,
      actor_id: id.nullable(),
      ip: z.string().nullable().describe('Only where the user is the actor.'),
      details: z.record(z.string(), z.string()).describe('Empty for what the user did to somebody else.'),
      created_at: time,
    }),
  ),
  todos: z.array(z.object({ id, title: z.string(), created_at: time, updated_at: time })),
});

/** Yields a JSON array in pieces. */
async function* jsonArray<Row extends Position>(
  readPage: (after?: Position) => Promise<Row[]>,
  describe: (row: Row) => object,
): AsyncGenerator<string> {
  let rows = await readPage();
  const items = () => rows.map((row) => JSON.stringify(describe(row))).join();
  yield `[${items()}`;
  while (rows.length === PAGE_SIZE) {
    rows = await readPage(rows.at(-1));
    if (rows.length > 0) yield `,${items()}`;
  }
  yield ']';
}

/** Yields the fields of `exportedLists` as JSON, in pieces and without braces. */
export async function* exportLists(runtime: Runtime, userId: string): AsyncGenerator<string> {
  const db = await runtime.database();
  const ofUser = or(eq(events.userId, userId), and(eq(events.actorId, userId), ne(events.actorId, events.userId)));
  yield '"events":';
  yield* jsonArray(
    (position) => {
      const { order, after } = keyset(events, 'oldest', position);
      const isRetained = gte(events.createdAt, retainedSince(runtime));
      return db
        .select()
        .from(events)
        .where(and(ofUser, isRetained, after))
        .orderBy(...order)
        .limit(PAGE_SIZE);
    },
    (event) => ({
      id: event.id,
      type: event.type,
      user_id: event.userId,
      actor_id: event.actorId,
      // With no actor, as in a failed sign-in, the IP address may be anybody's.
      ip: event.actorId === userId ? event.ip : null,
      details: event.userId === userId ? event.details : {},
      created_at: event.createdAt,
    }),
  );
  yield ',"todos":';
  yield* jsonArray(
    (position) => {
      const { order, after } = keyset(todos, 'oldest', position);
      return db
        .select()
        .from(todos)
        .where(and(eq(todos.userId, userId), after))
        .orderBy(...order)
        .limit(PAGE_SIZE);
    },
    ({ id, title, createdAt, updatedAt }) => ({ id, title, created_at: createdAt, updated_at: updatedAt }),
  );
}
