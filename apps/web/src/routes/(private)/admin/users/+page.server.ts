import { normalizeGroup } from '@gatehouse/rules';
import type { Role } from '@gatehouse/token';
import { pick, privateAction } from '#lib/server/action.ts';
import { chosen, paging } from '#lib/server/filters.ts';
import { knownGroups, readGroups } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { ROLE_NAMES, STATUS_NAMES } from '#lib/labels.ts';

export const load = privateLoad('manager', async ({ locals, url }) => {
  const filters = {
    q: url.searchParams.get('q')?.trim(),
    role: chosen(url, 'role', ROLE_NAMES),
    group: normalizeGroup(url.searchParams.get('group') ?? '').value,
    status: chosen(url, 'status', STATUS_NAMES),
  };
  const [users, groups] = await Promise.all([
    locals.api.list('GET /admin/users', { query: { ...filters, ...paging(url) } }),
    knownGroups(locals.api),
  ]);
  return { filters, users, groups };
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
