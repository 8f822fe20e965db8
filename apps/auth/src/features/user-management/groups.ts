import { groupCounts } from '@gatehouse/db';
import { MAX_LIMIT, pagingFields } from '@gatehouse/http';
import { gt, sql } from 'drizzle-orm';
import * as z from 'zod';
import { route } from '../../core/worker/route.ts';

/** A cursor holds no dot, like those of the other lists: the pages join several with one. */
const toCursor = (name: string) => `v1_${name.replaceAll('.', '~')}`;
const nameInCursor = z
  .string()
  .regex(/^v1_[\w~:-]{1,64}$/, 'It must come from the Link header of the page before.')
  .transform((cursor) => cursor.slice(3).replaceAll('~', '.'));

export const groupRoutes = [
  route(
    {
      method: 'GET',
      path: '/admin/groups',
      summary: 'The groups in use, by name, with how many users each has',
      access: 'manager',
      query: z.object({ limit: pagingFields.limit, cursor: nameInCursor.optional() }),
      reply: z.array(z.object({ name: z.string(), count: z.int() })),
    },
    async ({ c, runtime: { database, settings }, query: { limit = MAX_LIMIT, cursor = '' } }) => {
      const count = sql<number>`sum(${groupCounts.count})::int`;
      const db = await database();
      const rows = await db
        .select({ name: groupCounts.name, count })
        .from(groupCounts)
        .where(gt(groupCounts.name, cursor))
        .groupBy(groupCounts.name)
        .having(gt(count, 0))
        .orderBy(groupCounts.name)
        .limit(limit + 1);
      const last = rows.length > limit ? rows[limit - 1] : undefined;
      if (last)
        c.header(
          'Link',
          `<${settings.APP_URL}/api/admin/groups?limit=${limit}&cursor=${toCursor(last.name)}>; rel="next"`,
        );
      return rows.slice(0, limit);
    },
  ),
];
