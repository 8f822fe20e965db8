import type { RequestEvent } from '@sveltejs/kit';
import { publicAction } from '#lib/server/action.ts';
import { savedDestination } from '#lib/server/destination.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { progressOf, progressPath } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { signInBy } from '../../code.server.ts';

/** The API returns the email address only to the browser that requested the link. */
async function loadState(event: RequestEvent) {
  const { api } = event.locals;
  const lookup = api.callPublic('GET /signin/links/{token}', { params: { token: event.params.token } });
  const [link, viewer] = await Promise.all([unless(['invalid_link', 'not_found'], lookup), api.viewer()]);
  return { email: link?.email, next: await savedDestination(event, link?.email), signedInAs: viewer?.email };
}

export const load = publicLoad(loadState);

export const actions = {
  default: publicAction(async ({ event }) => {
    const { email, next } = await loadState(event);
    if (!email) finish(event);
    const attempt = (await progressOf(event, email))?.attempt;
    await signInBy(event, { link: event.params.token }, { email, attempt }, next);
    finish(event, undefined, await progressPath(email, next));
  }),
};
