import { ApiError } from '@gatehouse/http';
import * as z from 'zod';
import { route } from '../../core/worker/route.ts';
import { findSessionToken } from '../../core/worker/tokens.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { OAuthError } from './endpoint.ts';
import { Parameters, withQuery } from './parameters.ts';
import { describeApp, requestingApp } from './replies.ts';
import { readHint } from './tokens.ts';

const logoutRequest = z.object({
  app: requestingApp.nullable(),
  ask: z.boolean().describe('Whether the user has to say so, before they are signed out.'),
  redirect: z.string().nullable().describe('Where to go afterwards.'),
});

/** Any site can link to the logout page, so only an ID token shows that the request comes from the app. */
async function decideLogout(context: RequestContext, parameters: Parameters): Promise<z.input<typeof logoutRequest>> {
  const token = parameters.get('id_token_hint');
  const hint = token && (await readHint(context.runtime, token));
  if (!hint || (parameters.get('client_id') ?? hint.app.clientId) !== hint.app.clientId)
    return { app: null, ask: true, redirect: null };

  const uri = hint.app.post_logout_redirect_uris.find((each) => each === parameters.get('post_logout_redirect_uri'));
  const { sessionId = hint.sessionId } = (await findSessionToken(context)) ?? {};
  return {
    app: describeApp(hint.app),
    ask: !uri || sessionId !== hint.sessionId,
    redirect: uri ? withQuery(uri, { state: parameters.get('state') }) : null,
  };
}

export const logoutRoute = route(
  {
    method: 'GET',
    path: '/logout_requests',
    summary: 'What to do with an app’s request to sign the user out',
    access: 'public',
    query: z.object({ request: z.string().default('') }),
    reply: logoutRequest,
  },
  (call) =>
    decideLogout(call, new Parameters(call.query.request)).catch((error) => {
      throw error instanceof OAuthError ? new ApiError('bad_request', { message: error.message }) : error;
    }),
);
