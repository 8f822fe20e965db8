import { withNext } from '#lib/destination.ts';
import { pick, publicAction } from '#lib/server/action.ts';
import { forgetDestination } from '#lib/server/destination.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { loadLink } from '#lib/server/links.ts';
import { finishByMail } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { saveTypedEmail } from '#lib/server/typed-email.ts';

export const load = publicLoad((event) => loadLink(event, 'password_resets'));

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const { link, next } = await loadLink(event, 'password_resets');
    if (link) saveTypedEmail(event, link.email);
    if (fields.by_mail) return link ? finishByMail(event, link.email, { next }) : finish(event);
    const passwords = pick(fields, 'password', 'password_confirmation');
    await api.callPublic('PATCH /password_resets/{token}', { params: { token: event.params.token }, body: passwords });
    forgetDestination(event);
    // A session that survives the reset belongs to another account, and the sign-in page would redirect into that
    // account.
    const otherSession = await unless(['unauthorized', 'unavailable'], api.call('GET /me'));
    finish(event, 'password_set', withNext(otherSession ? '/signout' : '/signin', next));
  }),
};
