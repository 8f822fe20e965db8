import type { AuthorizationStep, Decision } from '@gatehouse/client';
import type { User } from '@gatehouse/token';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { authorizationPath, signInAgainPath, signInPath } from '#lib/destination.ts';
import { readFields, type Fields } from '#lib/server/action.ts';
import { readAuthorization } from '#lib/server/requesting-app.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { unless } from '#lib/server/refusal.ts';
import { pageQuery } from '#lib/urls.ts';
import { redirectToApp, requireNavigation } from '../navigation.server.ts';

/** What the page shows: a step that the visitor has to take, or a redirect to the app. */
type Outcome = { step?: AuthorizationStep; viewer?: User; externalUrl?: string };

async function takeStep(event: RequestEvent, { request = '', decision, user_id }: Fields): Promise<Outcome> {
  const { api } = event.locals;
  const viewer = await api.viewer();
  const authorize = () =>
    api.call('POST /me/authorizations', { body: { request, decision: decision as Decision | undefined, user_id } });
  const ofUser = viewer && (await unless('unauthorized', authorize()));
  const step = ofUser ?? (await readAuthorization(api, request));

  if (step.step === 'redirect') return redirectToApp(event, step.location);
  if (step.step !== 'sign_in') return { step, viewer };
  const next = authorizationPath(step.request);
  if (ofUser) redirect(303, signInAgainPath(next, step.other_account ? 'other' : 'proof'));
  redirect(303, signInPath(new URL(next, event.url), decision && 'over'));
}

export const load = publicLoad(async (event) => {
  // The action has already taken the step. Repeating it would issue a second authorization code.
  if (event.request.method === 'POST') return { outcome: {} as Outcome };
  requireNavigation(event);
  return { outcome: await takeStep(event, { request: pageQuery(event.url) }) };
});

export const actions = {
  decide: publicLoad(async (event) => takeStep(event, await readFields(event.request))),
};
