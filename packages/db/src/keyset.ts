import { asc, desc, sql, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';

/** The order of a list by `(created_at, id)`, and the condition for the rows that follow a position in it. */
export function keyset(
  { createdAt, id }: { createdAt: PgColumn; id: PgColumn },
  first: 'newest' | 'oldest',
  position?: { createdAt: Date; id: string },
): { order: SQL[]; after: SQL | undefined } {
  const [direction, follows] = first === 'newest' ? [desc, sql`<`] : [asc, sql`>`];
  return {
    order: [direction(createdAt), direction(id)],
    after:
      position &&
      sql`(${createdAt}, ${id}) ${follows} (${position.createdAt.toISOString()}::timestamptz, ${position.id}::uuid)`,
  };
}
