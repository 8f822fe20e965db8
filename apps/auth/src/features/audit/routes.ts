import { DEFAULT_LIMIT, isUuid, pagingFields } from '@gatehouse/http';
import { ruled } from '@gatehouse/rules';
import * as z from 'zod';
import { readUser } from '../../core/worker/call-user.ts';
import { id, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { sendPage } from '../../platform/http/paging.ts';
import { findEvents } from './find-events.ts';

const event = z.object({
  id,
  type: z.string(),
  actor_id: id.nullable(),
  user_id: id,
  ip: z.string().nullable(),
  details: z.record(z.string(), z.string()),
  app_name: z.string().optional().describe('Of `details.client_id`, if an admin registered that app.'),
  app_removed: z.boolean().optional().describe('True if an admin has removed that app.'),
  created_at: time,
});
const adminEvent = event.extend({ user_email: z.string().nullable(), actor_email: z.string().nullable() });

const uuid = z.string().refine(isUuid, 'It must be a UUID.').toLowerCase().optional();

/** A time, or a date in UTC, which stands for `msIntoDay` after its start. */
const moment = (msIntoDay: number) =>
  ruled<Date>((typed) => {
    const isDate = z.iso.date().safeParse(typed).success;
    const isTime = z.iso.datetime({ offset: true }).safeParse(typed).success;
    if (!isDate && !isTime) return { problem: 'Give a date, or an ISO 8601 time with its zone.' };
    // Postgres refuses the years 0 and 10000.
    const ms = Math.min(Math.max(Date.parse(typed) + (isDate ? msIntoDay : 0), 0), Date.UTC(9999, 0));
    return { value: new Date(ms) };
  }).optional();

const adminQuery = z.object({
  ...pagingFields,
  user_id: uuid,
  actor_id: uuid,
  type: fields.searchText.optional(),
  since: moment(0).describe('From this time, or from the start of this date in UTC.'),
  until: moment(86_400_000).describe('Before this time, or to the end of this date in UTC.'),
});

async function listEvents(context: RequestContext, { limit = DEFAULT_LIMIT, ...filter }: z.output<typeof adminQuery>) {
  const { runtime } = context;
  const userId = filter.user_id ?? filter.actor_id;
  if (userId && !filter.cursor) await readUser(runtime, userId, (user) => user.drainOutbox());
  const rows = await findEvents(runtime, filter, limit + 1);
  return sendPage(context, rows, limit).map(({ createdAt, appName, appRemoval, ...rest }) => ({
    ...rest,
    app_name: appName ?? appRemoval?.app_name,
    app_removed: appRemoval ? true : undefined,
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
