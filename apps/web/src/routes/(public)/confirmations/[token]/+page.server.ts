import type { RequestEvent } from '@sveltejs/kit';
import { detour } from '#lib/destination.ts';
import { publicAction } from '#lib/server/action.ts';
import { arrival, forgetDestination } from '#lib/server/destination.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { openLink } from '#lib/server/links.ts';
import { finish } from '#lib/server/notice.ts';

async function survey(event: RequestEvent) {
  const [{ link, next }, viewer] = await Promise.all([openLink(event, 'confirmations'), event.locals.api.viewer()]);
  const own = link !== undefined && [viewer?.email, viewer?.pending_email].includes(link.email);
  // An old link is forgotten, and then the session is all that can tell that nothing is left to confirm.
  const settled = viewer?.confirmed && !viewer.pending_email ? viewer.email : undefined;
  const confirmed = link ? (link.state === 'confirmed' ? link.email : undefined) : settled;
  return { link, next, own, confirmed, signedInAs: viewer?.email };
}

export const load = publicLoad(survey);

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const { link, next, own, signedInAs } = await survey(event);
    // The session of the link's own account stands in for the password. The API asks for it in any other case.
    const call = own ? api.call : api.callPublic;
    if (link?.state !== 'confirmed')
      await call('PATCH /confirmations/{token}', {
        params: { token: event.params.token },
        body: { password: fields.password || undefined },
      });
    forgetDestination(event);
    if (own) finish(event, 'email_confirmed', arrival(event, next ?? '/account'));
    if (!signedInAs) finish(event, 'email_confirmed', detour('/signin', next));
    // In another account's pages the notice would seem to be about that account.
    finish(event, undefined, detour(event.url.pathname, next));
  }),
};
