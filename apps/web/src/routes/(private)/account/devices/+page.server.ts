import { privateLoad } from '#lib/server/guard.ts';
import { deviceActions } from './actions.server.ts';

export const load = privateLoad('user', async ({ locals: { api } }) => {
  const [sessions, apps] = await Promise.all([api.call('GET /me/sessions'), api.call('GET /me/apps')]);
  return { sessions, apps };
});

export const actions = deviceActions;
