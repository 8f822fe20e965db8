import { trim } from '@gatehouse/http';
import { orgPath } from '#lib/orgs/paths.ts';
import { pick, privateAction } from '#lib/server/action.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';

export const load = privateLoad('user', async ({ locals }) => ({ orgs: await locals.api.call('GET /me/orgs') }));

export const actions = {
  create: privateAction('user', async ({ event, api, fields }) => {
    const body = { ...pick(fields, 'name'), slug: trim(fields.slug ?? '') || undefined };
    finish(event, 'org_created', orgPath((await api.call('POST /orgs', { body })).slug));
  }),
  leave: privateAction('user', async ({ event, api, fields, viewer }) => {
    const params = { org: fields.id, user_id: viewer.id };
    await unless('not_found', api.call('DELETE /orgs/{org}/members/{user_id}', { params }));
    finish(event, 'org_left');
  }),
};
