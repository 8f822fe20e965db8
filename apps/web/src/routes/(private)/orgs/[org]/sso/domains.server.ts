import { privateAction } from '#lib/server/action.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';

export const domainActions = {
  add_domain: privateAction('user', async ({ event, api, fields }) => {
    const body = { domain: fields.domain ?? '' };
    await api.call('POST /orgs/{org}/domains', { params: { org: event.params.org }, body });
    finish(event, 'org_saved');
  }),
  verify_domain: privateAction('user', async ({ event, api, fields: { id: domain = '', as_admin } }) => {
    const { org } = event.params;
    if (as_admin) await api.call('POST /orgs/{org}/domains', { params: { org }, body: { domain, verified: true } });
    else await api.call('POST /orgs/{org}/domains/{domain}/verification', { params: { org, domain } });
    finish(event, 'domain_verified');
  }),
  remove_domain: privateAction('user', async ({ event, api, fields }) => {
    const params = { org: event.params.org, domain: fields.id };
    await unless('not_found', api.call('DELETE /orgs/{org}/domains/{domain}', { params }));
    finish(event, 'org_saved');
  }),
};
