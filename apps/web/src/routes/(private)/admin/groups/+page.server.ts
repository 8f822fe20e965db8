import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('manager', async ({ locals, url }) => ({
  groups: await locals.api.list('GET /admin/groups', { query: paging(url) }),
}));
