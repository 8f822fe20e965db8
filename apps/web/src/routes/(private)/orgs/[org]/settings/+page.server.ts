import { ApiError, invalid } from '@gatehouse/http';
import { orgs, translator } from '@gatehouse/messages';
import { errorMessage } from '@gatehouse/messages/errors';
import { normalizeEmail } from '@gatehouse/rules';
import { orgPath } from '#lib/orgs/paths.ts';
import { pick, privateAction } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { languageOf } from '#lib/server/language.ts';
import { finish } from '#lib/server/notice.ts';
import { loadReauthentication } from '#lib/server/reauthentication.ts';
import type { PageServerLoadEvent } from './$types';

export const load = privateLoad('user', async (event: PageServerLoadEvent, viewer) => {
  if ((await event.parent()).role !== 'owner') throw new ApiError('forbidden');
  return loadReauthentication(event, viewer);
});

const setSecondFactor = (require_second_factor: boolean) =>
  privateAction('user', async ({ event, api }) => {
    await api.call('PATCH /orgs/{org}', { params: { org: event.params.org }, body: { require_second_factor } });
    finish(event, 'org_saved');
  });

export const actions = {
  rename: privateAction('user', async ({ event, api, fields }) => {
    const body = readChanges(event, fields, (each) => pick(each, 'name'));
    await api.call('PATCH /orgs/{org}', { params: { org: event.params.org }, body });
    finish(event, 'org_saved');
  }),
  require: setSecondFactor(true),
  relax: setSecondFactor(false),
  transfer: privateAction('user', async ({ event, api, fields, viewer }) => {
    const { org = '' } = event.params;
    const email = normalizeEmail(fields.email ?? '').value;
    if (!email) throw invalid('email', errorMessage('email.malformed'));
    const found = await api.call('GET /orgs/{org}/members', { params: { org }, query: { q: email, limit: '100' } });
    const successor = found.find((member) => member.email === email && member.user_id !== viewer.id);
    if (!successor) throw invalid('email', translator(orgs, await languageOf(event))('settings.transfer.unknown'));
    // In this order a failure in between leaves two owners, and the form can be sent again.
    const EDIT = 'PATCH /orgs/{org}/members/{user_id}';
    await api.call(EDIT, { params: { org, user_id: successor.user_id }, body: { role: 'owner' } });
    await api.call(EDIT, { params: { org, user_id: viewer.id }, body: { role: 'admin' } });
    finish(event, 'org_transferred', orgPath(org, '', event.url));
  }),
  delete: privateAction('user', async ({ event, api, fields }) => {
    await api.call('DELETE /orgs/{org}', { params: { org: event.params.org }, body: pick(fields, 'current_password') });
    finish(event, 'org_deleted', '/account/orgs');
  }),
};
