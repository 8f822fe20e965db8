import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('user', async ({ locals, url }) => ({
  events: await locals.api.list('GET /me/events', { query: paging(url) }),
}));
