// The authorization endpoint is a page, since it needs the browser's session. These routes tell it what to do next.
import { isLoopback } from '@gatehouse/rules';
import * as z from 'zod';
import { actorOf, type SessionCall } from '../../core/worker/authenticate.ts';
import { operate } from '../../core/worker/call-user.ts';
import { route } from '../../core/worker/route.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { readRecipient, readRequest, type AuthorizationRequest, type Recipient } from './authorization-request.ts';
import { OAuthError } from './endpoint.ts';
import { authorize, type AuthorizeInput } from './object/authorize.ts';
import { bindToOrg, isSsoDue, type OrgBinding, type OrgRefusal } from './org-binding.ts';
import { Parameters, withQuery } from './parameters.ts';
import { decision, describeAccess, describeApp, requestedAccess, requestingApp } from './replies.ts';
import { codeFormat } from './tokens.ts';

const CODE_TTL_MS = 60_000;

const request = z.string().describe('The query of the app’s request, without the question mark.');

const step = z.discriminatedUnion('step', [
  z.object({ step: z.literal('redirect'), location: z.string() }),
  z.object({
    step: z
      .literal('leave')
      .describe('An unregistered app’s request is invalid. Show `problem`, and link to `location`.'),
    app: requestingApp,
    location: z.string(),
    problem: z.string(),
  }),
  z.object({
    step: z.literal('refused').describe('The user may not use the app. Say why, and link to `location`.'),
    reason: z
      .enum(['not_a_member', 'org_second_factor_required'])
      .optional()
      .describe('Absent if the user is in none of the app’s groups.'),
    app: requestingApp,
    request,
    location: z.string(),
  }),
  z.object({
    step: z.literal('sign_in'),
    app: requestingApp,
    request,
    login_hint: z.string().nullable(),
    other_account: z.boolean().describe('The app expects somebody else than is signed in.'),
  }),
  requestedAccess.extend({ step: z.literal('consent'), request, redirect_uri: z.string() }),
]);

type Step = z.input<typeof step>;
type ParsedRequest = Recipient & AuthorizationRequest;

function locationOf(
  { runtime }: RequestContext,
  { redirectUri, state }: Recipient,
  answer: Record<string, string>,
): string {
  return withQuery(redirectUri, { ...answer, state, iss: runtime.settings.APP_URL });
}

/** Parses the request and passes it to `decide`. An `OAuthError` from either is sent to the app. */
async function nextStep(
  context: RequestContext,
  query: string,
  decide: (parsed: ParsedRequest) => Step | Promise<Step>,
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
    // Anybody can register such an app, and could use the error redirect as an open redirector.
    const unvetted = app.open && !isLoopback(new URL(redirectUri)) && error.error !== 'access_denied';
    return unvetted
      ? { step: 'leave', app: describeApp(app), location, problem: error.message }
      : { step: 'redirect', location };
  }
}

function signInStep({ app, prompt, query, loginHint }: ParsedRequest, otherAccount = false): Step {
  if (prompt.has('none')) throw new OAuthError('login_required', 'The user has to sign in.');
  return {
    step: 'sign_in',
    app: describeApp(app),
    request: query,
    login_hint: loginHint ?? null,
    other_account: otherAccount,
  };
}

/** Sends the browser through the organisation's connection, and back to this request. */
function ssoStep({ runtime, caller }: SessionCall, { prompt, provedSince, query }: ParsedRequest, org: string): Step {
  if (prompt.has('none')) throw new OAuthError('login_required', 'The user has to sign in through the organization.');
  const location = withQuery(`${runtime.settings.APP_URL}/api/sso/${encodeURIComponent(org)}/start`, {
    next: `/oauth/authorize?${query}`,
    login_hint: caller.user.email,
    // The session takes the identity provider's `auth_time`, and an old one would not meet `prompt=login` or `max_age`.
    anew: Number.isFinite(provedSince) ? 'true' : undefined,
  });
  return { step: 'redirect', location };
}

function consentStep({ app, code, prompt, query, redirectUri }: ParsedRequest, { org }: OrgBinding = {}): Step {
  if (prompt.has('none')) throw new OAuthError('consent_required', 'The user has to agree.');
  return { step: 'consent', ...describeAccess(app, code, org), request: query, redirect_uri: redirectUri };
}

const REFUSALS = {
  not_in_group: 'The user is in none of the groups that the app is limited to.',
  not_a_member: 'The user is not a member of the organization.',
  org_second_factor_required: 'The organization requires a sign-in with two factors.',
};

/** The user is told why, and goes back to the app only if they choose to. */
function refusedStep(
  context: RequestContext,
  parsed: ParsedRequest,
  reason?: Exclude<OrgRefusal, 'sso_required'>,
): Step {
  const description = REFUSALS[reason ?? 'not_in_group'];
  if (parsed.prompt.has('none')) throw new OAuthError('access_denied', description);
  const location = locationOf(context, parsed, { error: 'access_denied', error_description: description });
  return { step: 'refused', app: describeApp(parsed.app), request: parsed.query, location, reason };
}

function consentFor({ app, redirectUri, prompt }: ParsedRequest, allowed: boolean): AuthorizeInput['consent'] {
  // Any program on the user's machine can use a public app's id, and listen on its port or scheme. So its consent is
  // not remembered.
  const isItself = app.confidential || redirectUri.startsWith('https:');
  if (allowed) return isItself ? 'remember' : 'given';
  if (prompt.has('consent') || prompt.has('select_account')) return 'ask';
  if (app.trusted) return 'needless';
  return isItself ? 'recall' : 'ask';
}

async function answer(call: SessionCall, parsed: ParsedRequest, allowed: boolean): Promise<Step> {
  const { runtime, caller } = call;
  const userId = caller.user.id;
  const isExpected = (parsed.expectedUserId ?? userId) === userId;
  const binding = await bindToOrg(call, parsed.app, parsed.organization);
  const refusal = typeof binding === 'string' ? binding : undefined;
  if (isExpected && refusal === 'sso_required')
    return ssoStep(call, parsed, parsed.app.org ?? parsed.organization ?? '');
  if (isExpected && !refusal && parsed.ssoFor && (await isSsoDue(call, parsed.ssoFor)))
    return ssoStep(call, parsed, parsed.ssoFor);
  const { membershipId, org } = typeof binding === 'string' ? {} : binding;
  const outcome = await operate(runtime, userId, authorize, {
    code: { ...parsed.code, membershipId, sessionId: caller.session.id, expiresAt: Date.now() + CODE_TTL_MS },
    // If another user is signed in than the app expects, they get one chance to switch accounts, and no code.
    provedSince: isExpected ? parsed.provedSince : parsed.askedAt,
    // `ask` makes no code, and still says whether the user has to sign in first.
    consent: isExpected && !refusal ? consentFor(parsed, allowed) : 'ask',
    limit: parsed.app.groups,
    actor: actorOf(call),
  });
  if (outcome === 'login_required') return signInStep(parsed, !isExpected);
  if (!isExpected) throw new OAuthError('login_required', 'Another user is signed in than the app expects.');
  if (refusal && refusal !== 'sso_required') return refusedStep(call, parsed, refusal);
  if (outcome === 'not_in_group') return refusedStep(call, parsed);
  if (outcome === 'consent_required') return consentStep(parsed, { org });
  const code = await runtime.sealer.seal(codeFormat, { userId, ...outcome });
  return { step: 'redirect', location: locationOf(call, parsed, { code }) };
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
    (call) => nextStep(call, call.query.request, signInStep),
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
      nextStep(call, call.body.request, (parsed) => {
        const { decision, user_id = call.caller.user.id } = call.body;
        if (decision === 'deny') throw new OAuthError('access_denied', 'The user did not agree.');
        if (user_id !== call.caller.user.id) return consentStep(parsed);
        return answer(call, parsed, decision === 'allow');
      }),
  ),
];
