import type { Todo } from '@gatehouse/client';
import type { User } from '@gatehouse/token';
import { path } from '#lib/server/api.ts';
import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { withQuery } from '#lib/urls.ts';

export const load = privateLoad('admin', async ({ locals: { api }, params, url }) => {
  const [user, todos] = await Promise.all([
    api.call<User>('GET', path`/admin/users/${params.id}`),
    api.list<Todo>(withQuery(path`/admin/users/${params.id}/todos`, paging(url))),
  ]);
  return { user, todos };
});
