import { publicAction } from '#lib/server/action.ts';
import { path } from '#lib/server/api.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { isLive } from '#lib/server/links.ts';
import { finish } from '#lib/server/notice.ts';

export const load = publicLoad(async ({ locals: { api }, params }) => {
  const [live, viewer] = await Promise.all([isLive(api, 'confirmations', params.token), api.viewer()]);
  return { live, signedIn: viewer !== undefined };
});

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const signedIn = (await api.viewer()) !== undefined;
    // The session of the link's own account stands in for the password. The API asks for it in any other case.
    const call = signedIn ? api.call : api.callPublic;
    await call('PATCH', path`/confirmations/${event.params.token}`, { password: fields.password || undefined });
    finish(event, 'email_confirmed', signedIn ? '/account' : '/signin');
  }),
};
