import { splitGroups } from '@gatehouse/rules';
import { ORG_ROLES } from '@gatehouse/token';
import { originalName } from '#lib/forms/original.ts';
import { privateAction } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { paging } from '#lib/server/filters.ts';
import { groupChanges } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { readMembership } from './membership.server.ts';

export const load = privateLoad('user', async ({ locals, params: { org }, url }) => {
  const filters = {
    q: url.searchParams.get('q')?.trim(),
    role: ORG_ROLES.find((role) => role === url.searchParams.get('role')),
  };
  const query = { ...filters, ...paging(url) };
  return { filters, members: await locals.api.list('GET /orgs/{org}/members', { params: { org }, query }) };
});

export const actions = {
  edit: privateAction('user', async ({ event, api, fields }) => {
    const { role, groups, sso_exempt } = readChanges(event, fields, (each) => ({
      ...readMembership(each),
      // Only an owner's form has this field.
      sso_exempt: each.sso_exempt ? each.sso_exempt === 'true' : undefined,
    }));
    await api.call('PATCH /orgs/{org}/members/{user_id}', {
      params: { org: event.params.org, user_id: fields.id },
      body: { role, sso_exempt, ...(groups && groupChanges(splitGroups(fields[originalName('groups')]), groups)) },
    });
    finish(event, 'org_saved');
  }),
  remove: privateAction('user', async ({ event, api, fields }) => {
    const params = { org: event.params.org, user_id: fields.id };
    if (!(await unless('not_found', api.call('DELETE /orgs/{org}/members/{user_id}', { params }))))
      // That error may also mean that the viewer is no longer a member, and then nobody was removed.
      await api.call('GET /orgs/{org}', { params: { org: params.org } });
    finish(event, 'member_removed');
  }),
};
