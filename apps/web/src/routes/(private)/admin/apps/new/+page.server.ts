import { emptyGroups, knownGroups } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { secretAction, takeShownSecret } from '#lib/server/shown-once.ts';
import { addLinesToErrors, readSettings } from '../settings.server.ts';

export const load = privateLoad('admin', async (event, viewer) => ({
  issuer: event.locals.api.appUrl,
  groups: await knownGroups(event.locals.api),
  secretWasShown: takeShownSecret(event, viewer),
}));

export const actions = {
  default: secretAction('admin', async ({ api, fields }) => {
    const body = {
      ...readSettings(fields),
      confidential: fields.confidential !== 'false',
      org: fields.org?.trim() || null,
    };
    const registering = api.call('POST /admin/apps', { body });
    const app = await registering.catch(addLinesToErrors(body));
    return { app, emptyGroups: await emptyGroups(api, app.groups) };
  }),
};
