import { eventCounts, userCounts } from '@gatehouse/db';
import { gte } from 'drizzle-orm';
import * as z from 'zod';
import { iso } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';

const DAYS = 30;

const stats = z.object({
  users: z.int(),
  admins: z.int(),
  managers: z.int(),
  disabled: z.int(),
  unconfirmed: z.int(),
  second_factor: z.int(),
  days: z.array(
    z.object({ day: z.string().meta({ format: 'date' }), signups: z.int(), signins: z.int(), failures: z.int() }),
  ),
});

const sum = <Row extends { count: number }>(rows: Row[], counts: (row: Row) => boolean) =>
  rows.filter(counts).reduce((total, { count }) => total + count, 0);

const dayBefore = (days: number) => iso(Date.now() - days * 86_400_000).slice(0, 10);

export const statsRoutes = [
  route(
    {
      method: 'GET',
      path: '/admin/stats',
      summary: 'Totals, and the last 30 days in UTC',
      access: 'manager',
      reply: stats,
    },
    async ({ runtime }) => {
      const db = await runtime.database();
      const [people, activity] = await db.batch([
        db.select().from(userCounts),
        db
          .select()
          .from(eventCounts)
          .where(gte(eventCounts.day, dayBefore(DAYS - 1))),
      ]);
      const on = (day: string, type: string) => sum(activity, (row) => row.day === day && row.type === type);
      return {
        users: sum(people, () => true),
        admins: sum(people, (row) => row.role === 'admin'),
        managers: sum(people, (row) => row.role === 'manager'),
        disabled: sum(people, (row) => row.disabled),
        unconfirmed: sum(people, (row) => !row.confirmed),
        second_factor: sum(people, (row) => row.secondFactor),
        days: Array.from({ length: DAYS }, (_, index) => dayBefore(DAYS - 1 - index)).map((day) => ({
          day,
          signups: on(day, 'signed_up'),
          signins: on(day, 'signed_in'),
          failures: on(day, 'sign_in_failed'),
        })),
      };
    },
  ),
];
