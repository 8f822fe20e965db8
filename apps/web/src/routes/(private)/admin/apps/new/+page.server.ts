import { privateAction } from '#lib/server/action.ts';
import { emptyGroups, knownGroups } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { addLinesToErrors, readSettings } from '../settings.server.ts';

export const load = privateLoad('admin', async ({ locals: { api } }) => ({
  issuer: api.appUrl,
  groups: await knownGroups(api),
}));

export const actions = {
  default: privateAction('admin', async ({ api, fields }) => {
    const body = { ...readSettings(fields), confidential: fields.confidential !== 'false' };
    const registering = api.call('POST /admin/apps', { body });
    const app = await registering.catch(addLinesToErrors(body));
    return { app, emptyGroups: await emptyGroups(api, app.groups) };
  }),
};
