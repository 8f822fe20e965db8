import type { RequestEvent } from '@sveltejs/kit';
import { withNext } from '#lib/destination.ts';
import { publicAction } from '#lib/server/action.ts';
import { redirectTarget, forgetDestination } from '#lib/server/destination.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { loadLink } from '#lib/server/links.ts';
import { finish } from '#lib/server/notice.ts';
import { saveTypedEmail } from '#lib/server/typed-email.ts';

async function loadState(event: RequestEvent) {
  const [{ link, next }, viewer] = await Promise.all([loadLink(event, 'confirmations'), event.locals.api.viewer()]);
  const own = link !== undefined && [viewer?.email, viewer?.pending_email].includes(link.email);
  // Old links are deleted, and then only the session can show that nothing is left to confirm.
  const settled = viewer?.confirmed && !viewer.pending_email ? viewer.email : undefined;
  const confirmed = link ? (link.state === 'confirmed' ? link.email : undefined) : settled;
  return { link, next, own, confirmed, signedInAs: viewer?.email };
}

export const load = publicLoad(loadState);

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const { link, next, own, signedInAs } = await loadState(event);
    // A session of the link's own account replaces the password. Otherwise the API requires the password.
    const call = own ? api.call : api.callPublic;
    if (link?.state !== 'confirmed')
      await call('PATCH /confirmations/{token}', {
        params: { token: event.params.token },
        body: { password: fields.password || undefined },
      });
    forgetDestination(event);
    if (own) finish(event, 'email_confirmed', redirectTarget(event, next ?? '/account'));
    saveTypedEmail(event, link?.email);
    if (!signedInAs) finish(event, 'email_confirmed', withNext('/signin', next));
    // In another account's pages the notice would seem to be about that account.
    finish(event, undefined, withNext(event.url.pathname, next));
  }),
};
