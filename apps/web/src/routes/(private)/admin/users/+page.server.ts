import { normalizeGroup } from '@gatehouse/rules';
import type { Role } from '@gatehouse/token';
import { ROLE_NAMES, STATUS_NAMES } from '#lib/labels.ts';
import { pick, privateAction } from '#lib/server/action.ts';
import { chosen, paging } from '#lib/server/filters.ts';
import { knownGroups, readGroups } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { withSafeName } from '../names.ts';

export const load = privateLoad('manager', async ({ locals, url }) => {
  const filters = {
    q: url.searchParams.get('q')?.trim(),
    role: chosen(url, 'role', ROLE_NAMES),
    group: normalizeGroup(url.searchParams.get('group') ?? '').value,
    status: chosen(url, 'status', STATUS_NAMES),
  };
  // The API's `active` includes unconfirmed users, who have a status of their own here.
  const confirmed = filters.status === 'active' ? 'true' : undefined;
  const [users, groups] = await Promise.all([
    locals.api.list('GET /admin/users', { query: { ...filters, confirmed, ...paging(url) } }),
    knownGroups(locals.api),
  ]);
  return { filters, users: { ...users, items: users.items.map(withSafeName) }, groups };
});

export const actions = {
  invite: privateAction('admin', async ({ event, api, fields }) => {
    const body = {
      ...pick(fields, 'email', 'name'),
      role: (fields.role ?? '') as Role,
      groups: readGroups(fields),
      locale: fields.locale || null,
    };
    await api.call('POST /admin/users', { body });
    // The unfiltered list, where the new user is first.
    finish(event, 'user_invited', '/admin/users');
  }),
};
