import { privateLoad } from '#lib/server/guard.ts';
import { secretAction, takeShownSecret } from '#lib/server/shown-once.ts';
import { readSettings } from '../settings.server.ts';

export const load = privateLoad('admin', (event, viewer) => ({ secretWasShown: takeShownSecret(event, viewer) }));

export const actions = {
  default: secretAction('admin', async ({ api, fields }) => ({
    webhook: await api.call('POST /admin/webhooks', { body: readSettings(fields) }),
  })),
};
