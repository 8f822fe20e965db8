import { privateAction } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { emptyGroups, knownGroups } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { secretAction, takeShownSecret } from '#lib/server/shown-once.ts';
import { withSafeName } from '../../names.ts';
import { findOrg } from '../../orgs/find.server.ts';
import { readOverlap } from '../../overlap.server.ts';
import { addLinesToErrors, readSettings } from '../settings.server.ts';

export const load = privateLoad('admin', async (event, viewer) => {
  const { api } = event.locals;
  // An app can be changed or removed during a Postgres outage. Only the group suggestions and its organisation's name are then missing.
  const [app, groups] = await Promise.all([
    api.call('GET /admin/apps/{client_id}', { params: { client_id: event.params.id } }),
    knownGroups(api).catch(() => []),
  ]);
  return {
    app: withSafeName(app),
    org: app.org ? await findOrg(api, app.org).catch(() => undefined) : undefined,
    groups,
    emptyGroups: await emptyGroups(api, app.groups),
    issuer: api.appUrl,
    secretWasShown: takeShownSecret(event, viewer),
  };
});

export const actions = {
  save: privateAction('admin', async ({ event, api, fields }) => {
    const changes = readChanges(event, fields, readSettings);
    await api
      .call('PATCH /admin/apps/{client_id}', { params: { client_id: event.params.id }, body: changes })
      .catch(addLinesToErrors(changes));
    finish(event, 'app_saved');
  }),
  replace_secret: secretAction('admin', async ({ event, api, fields }) => {
    const app = await api.call('POST /admin/apps/{client_id}/secrets', {
      params: { client_id: event.params.id },
      body: readOverlap(fields),
    });
    return { secret: app.client_secret };
  }),
  remove: privateAction('admin', async ({ event, api }) => {
    await unless('not_found', api.call('DELETE /admin/apps/{client_id}', { params: { client_id: event.params.id } }));
    finish(event, 'app_removed', '/admin/apps');
  }),
};
