import { isUuid } from '@gatehouse/http';
import { EVENT_KINDS } from '#lib/lists/event-kinds.ts';
import { chosen, paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { unless } from '#lib/server/refusal.ts';

export const load = privateLoad('admin', async ({ locals: { api }, url }) => {
  const userId = url.searchParams.get('user_id') ?? '';
  const filters = { type: chosen(url, 'type', EVENT_KINDS), user_id: isUuid(userId) ? userId : undefined };
  const [events, user] = await Promise.all([
    api.list('GET /admin/events', { query: { ...filters, ...paging(url) } }),
    filters.user_id ? unless('not_found', api.call('GET /admin/users/{id}', { params: { id: userId } })) : undefined,
  ]);
  return { events, filters, userEmail: user?.email };
});
