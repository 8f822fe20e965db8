import { detour } from '#lib/destination.ts';
import { pick, publicAction } from '#lib/server/action.ts';
import { forgetDestination } from '#lib/server/destination.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { openLink } from '#lib/server/links.ts';
import { finishByMail } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';

export const load = publicLoad((event) => openLink(event, 'password_resets'));

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const { link, next } = await openLink(event, 'password_resets');
    if (fields.by_mail) return link ? finishByMail(event, link.email, { next }) : finish(event);
    const passwords = pick(fields, 'password', 'password_confirmation');
    await api.callPublic('PATCH /password_resets/{token}', { params: { token: event.params.token }, body: passwords });
    forgetDestination(event);
    // A session that outlives the reset is another account's, and the sign-in page would lead straight into it.
    const inTheWay = await unless(['unauthorized', 'unavailable'], api.call('GET /me'));
    finish(event, 'password_set', detour(inTheWay ? '/signout' : '/signin', next));
  }),
};
