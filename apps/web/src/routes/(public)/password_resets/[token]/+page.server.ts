import { pick, publicAction } from '#lib/server/action.ts';
import { path } from '#lib/server/api.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { isLive } from '#lib/server/links.ts';
import { finish } from '#lib/server/notice.ts';

export const load = publicLoad(async ({ locals, params }) => ({
  live: await isLive(locals.api, 'password_resets', params.token),
}));

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const passwords = pick(fields, 'password', 'password_confirmation');
    await api.callPublic('PATCH', path`/password_resets/${event.params.token}`, passwords);
    finish(event, 'password_set', '/signin');
  }),
};
