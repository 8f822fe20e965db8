import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { withSafeName } from '../../../names.ts';

export const load = privateLoad('admin', async ({ locals: { api }, params, url }) => {
  const [user, todos] = await Promise.all([
    api.call('GET /admin/users/{id}', { params: { id: params.id } }).then(withSafeName),
    api.list('GET /admin/users/{id}/todos', { params: { id: params.id }, query: paging(url) }),
  ]);
  return { user, todos };
});
