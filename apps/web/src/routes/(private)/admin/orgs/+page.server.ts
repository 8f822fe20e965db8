import { pick, privateAction } from '#lib/server/action.ts';
import { chosen, paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { ORG_STATUS_NAMES } from './labels.ts';

export const load = privateLoad('manager', async ({ locals: { api }, url }) => {
  const filters = { q: url.searchParams.get('q')?.trim(), status: chosen(url, 'status', ORG_STATUS_NAMES) };
  return { filters, orgs: await api.list('GET /admin/orgs', { query: { ...filters, ...paging(url) } }) };
});

export const actions = {
  create: privateAction('admin', async ({ event, api, fields }) => {
    const body = { ...pick(fields, 'name'), slug: fields.slug?.trim() || undefined };
    const { id } = await api.call('POST /admin/orgs', { body });
    finish(event, undefined, `/admin/orgs/${id}`);
  }),
};
