// The authorization endpoint is a page, since it needs the browser's session. These routes tell it what to do next.
import { isLoopback } from '@gatehouse/rules';
import * as z from 'zod';
import { operate } from '../../core/worker/ask.ts';
import { actorOf, type SessionCaller } from '../../core/worker/authenticate.ts';
import { OAuthError } from '../../core/worker/endpoint.ts';
import { route } from '../../core/worker/route.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { readRecipient, readRequest, type AuthorizationRequest, type Recipient } from './authorization-request.ts';
import { authorize, type Authorizing } from './object/authorize.ts';
import { Parameters, withQuery } from './parameters.ts';
import { askedAccess, askingApp, decision, describeAccess, describeApp } from './replies.ts';
import { codeFormat } from './tokens.ts';

const CODE_TTL_MS = 60_000;

const request = z.string().describe('The query of the app’s request, without the question mark.');

const step = z.discriminatedUnion('step', [
  z.object({ step: z.literal('redirect'), location: z.string() }),
  z.object({
    step: z
      .literal('leave')
      .describe('An unregistered app’s request is invalid. Show `problem`, and link to `location`.'),
    app: askingApp,
    location: z.string(),
    problem: z.string(),
  }),
  z.object({
    step: z.literal('refused').describe('The user is in none of the app’s groups. Say so, and link to `location`.'),
    app: askingApp,
    request,
    location: z.string(),
  }),
  z.object({
    step: z.literal('sign_in'),
    app: askingApp,
    request,
    login_hint: z.string().nullable(),
    other_account: z.boolean().describe('The app expects somebody else than is signed in.'),
  }),
  askedAccess.extend({ step: z.literal('consent'), request, redirect_uri: z.string() }),
]);

type Step = z.input<typeof step>;
type Asked = Recipient & AuthorizationRequest;

function locationOf(
  { runtime }: RequestContext,
  { redirectUri, state }: Recipient,
  answer: Record<string, string>,
): string {
  return withQuery(redirectUri, { ...answer, state, iss: runtime.settings.APP_URL });
}

/** Reads the request for `decide`, and takes a refusal by either of them to the app. */
async function nextStep(
  context: RequestContext,
  query: string,
  decide: (asked: Asked) => Step | Promise<Step>,
): Promise<Step> {
  await context.runtime.appSigner.requireKeys();
  const parameters = new Parameters(query);
  const recipient = await readRecipient(context, parameters);
  const { app, redirectUri } = recipient;
  try {
    return await decide({ ...recipient, ...(await readRequest(context.runtime, recipient, parameters)) });
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    const location = locationOf(context, recipient, { error: error.error, error_description: error.message });
    // Anybody can register such an app, and could then pass their own address off as one of ours.
    const unvetted = app.open && !isLoopback(new URL(redirectUri)) && error.error !== 'access_denied';
    return unvetted
      ? { step: 'leave', app: describeApp(app), location, problem: error.message }
      : { step: 'redirect', location };
  }
}

function askToSignIn({ app, prompt, query, loginHint }: Asked, otherAccount = false): Step {
  if (prompt.has('none')) throw new OAuthError('login_required', 'The user has to sign in.');
  return {
    step: 'sign_in',
    app: describeApp(app),
    request: query,
    login_hint: loginHint ?? null,
    other_account: otherAccount,
  };
}

function askForConsent({ app, code, prompt, query, redirectUri }: Asked): Step {
  if (prompt.has('none')) throw new OAuthError('consent_required', 'The user has to agree.');
  return { step: 'consent', ...describeAccess(app, code), request: query, redirect_uri: redirectUri };
}

/** The user is told why, and goes back to the app only if they choose to. */
function refuse(context: RequestContext, asked: Asked): Step {
  const reason = 'The user is in none of the groups that the app is limited to.';
  if (asked.prompt.has('none')) throw new OAuthError('access_denied', reason);
  const location = locationOf(context, asked, { error: 'access_denied', error_description: reason });
  return { step: 'refused', app: describeApp(asked.app), request: asked.query, location };
}

function consentFor({ app, redirectUri, prompt }: Asked, allowed: boolean): Authorizing['consent'] {
  // Any program on the user's machine can use a public app's id, and listen on its port or scheme.
  const isItself = app.confidential || redirectUri.startsWith('https:');
  if (allowed) return isItself ? 'remember' : 'given';
  if (prompt.has('consent') || prompt.has('select_account')) return 'ask';
  if (app.trusted) return 'needless';
  return isItself ? 'recall' : 'ask';
}

async function answer(call: RequestContext & { caller: SessionCaller }, asked: Asked, allowed: boolean): Promise<Step> {
  const { runtime, caller } = call;
  const userId = caller.user.id;
  const isExpected = (asked.expectedUserId ?? userId) === userId;
  const outcome = await operate(runtime, userId, authorize, {
    code: { ...asked.code, sessionId: caller.session.id, expiresAt: Date.now() + CODE_TTL_MS },
    // Somebody else than the app expects gets one chance to sign in, and no code.
    provedSince: isExpected ? asked.provedSince : asked.askedAt,
    consent: isExpected ? consentFor(asked, allowed) : 'ask',
    limit: asked.app.groups,
    actor: actorOf(call),
  });
  if (outcome === 'login_required') return askToSignIn(asked, !isExpected);
  if (!isExpected) throw new OAuthError('login_required', 'Another user is signed in than the app expects.');
  if (outcome === 'not_in_group') return refuse(call, asked);
  if (outcome === 'consent_required') return askForConsent(asked);
  const code = await runtime.sealer.seal(codeFormat, { userId, ...outcome });
  return { step: 'redirect', location: locationOf(call, asked, { code }) };
}

export const authorizationRoutes = [
  route(
    {
      method: 'GET',
      path: '/authorizations',
      summary: 'What to do with an app’s request when nobody is signed in',
      access: 'public',
      query: z.object({ request }),
      reply: step,
    },
    (call) => nextStep(call, call.query.request, askToSignIn),
  ),

  route(
    {
      method: 'POST',
      path: '/me/authorizations',
      summary: 'Answer an app’s request, or learn what has to come first',
      access: 'user',
      session: true,
      body: z.object({
        request,
        decision: decision.optional(),
        user_id: z
          .string()
          .optional()
          .describe('Whom the page showed. If another is signed in by now, they are asked anew.'),
      }),
      reply: step,
    },
    (call) =>
      nextStep(call, call.body.request, (asked) => {
        const { decision, user_id = call.caller.user.id } = call.body;
        if (decision === 'deny') throw new OAuthError('access_denied', 'The user did not agree.');
        if (user_id !== call.caller.user.id) return askForConsent(asked);
        return answer(call, asked, decision === 'allow');
      }),
  ),
];
