import type { AdminEvent } from '@gatehouse/client';
import { isUuid } from '@gatehouse/http';
import type { User } from '@gatehouse/token';
import { EVENT_KINDS } from '#lib/lists/event-kinds.ts';
import { path } from '#lib/server/api.ts';
import { chosen, paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { unless } from '#lib/server/refusal.ts';
import { withQuery } from '#lib/urls.ts';

export const load = privateLoad('admin', async ({ locals: { api }, url }) => {
  const userId = url.searchParams.get('user_id') ?? '';
  const filters = { type: chosen(url, 'type', EVENT_KINDS), user_id: isUuid(userId) ? userId : undefined };
  const [events, user] = await Promise.all([
    api.list<AdminEvent>(withQuery('/admin/events', { ...filters, ...paging(url) })),
    filters.user_id ? unless('not_found', api.call<User>('GET', path`/admin/users/${userId}`)) : undefined,
  ]);
  return { events, filters, userEmail: user?.email };
});
