import { privateAction } from '#lib/server/action.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { readSettings } from '../settings.server.ts';

export const load = privateLoad('admin', () => ({}));

export const actions = {
  default: privateAction('admin', async ({ api, fields }) => ({
    webhook: await api.call('POST /admin/webhooks', { body: readSettings(fields) }),
  })),
};
