import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('admin', async ({ locals, url }) => ({
  apps: await locals.api.list('GET /admin/apps', { query: paging(url) }),
}));
