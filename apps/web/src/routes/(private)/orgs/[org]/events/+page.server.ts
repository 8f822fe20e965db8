import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('user', async ({ locals, params: { org }, url }) => ({
  events: await locals.api.list('GET /orgs/{org}/events', { params: { org }, query: paging(url) }),
}));
