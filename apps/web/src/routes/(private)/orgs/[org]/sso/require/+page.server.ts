import { orgPath } from '#lib/orgs/paths.ts';
import { privateAction } from '#lib/server/action.ts';
import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';

export const load = privateLoad('user', async ({ locals, params: { org }, url }) => {
  const query = { without_sso: 'true', ...paging(url) } as const;
  return { lockedOut: await locals.api.list('GET /orgs/{org}/members', { params: { org }, query }) };
});

export const actions = {
  default: privateAction('user', async ({ event, api }) => {
    const { org = '' } = event.params;
    await api.call('PATCH /orgs/{org}', { params: { org }, body: { require_sso: true } });
    finish(event, 'org_saved', `${orgPath(org, '/sso', event.url)}#require`);
  }),
};
