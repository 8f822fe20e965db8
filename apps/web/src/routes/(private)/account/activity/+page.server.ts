import type { AuditEvent } from '@gatehouse/client';
import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { withQuery } from '#lib/urls.ts';

export const load = privateLoad('user', async ({ locals, url }) => ({
  events: await locals.api.list<AuditEvent>(withQuery('/me/events', paging(url))),
}));
