import { paging } from '#lib/server/filters.ts';
import { emptyGroups } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { withSafeName } from '../names.ts';

export const load = privateLoad('admin', async ({ locals: { api }, url }) => {
  const { items, next } = await api.list('GET /admin/apps', { query: paging(url) });
  const limits = items.flatMap(({ groups }) => groups);
  return { apps: { items: items.map(withSafeName), next }, emptyGroups: await emptyGroups(api, limits) };
});
