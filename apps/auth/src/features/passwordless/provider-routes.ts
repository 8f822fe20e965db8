// A browser navigates to these routes, so every error ends at a page and not in JSON.
import { ApiError, readText, type ErrorCode } from '@gatehouse/http';
import type { Provider } from '@gatehouse/rules';
import * as z from 'zod';
import { changeUser } from '../../core/worker/call-user.ts';
import { LONGEST_SECONDS, readKnownBrowser, setCookie } from '../../core/worker/cookies.ts';
import { route, type Endpoint } from '../../core/worker/route.ts';
import { findSessionToken } from '../../core/worker/tokens.ts';
import { report } from '../../platform/failure.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { exchangeCode, isCancellation } from '../../platform/providers/flow.ts';
import { limitGuesses } from '../../platform/rate-limits/enforce.ts';
import { clientLimit, QUARTER_HOUR, type Limit } from '../../platform/rate-limits/limit.ts';
import { providerName } from '../identities/index.ts';
import { asStale } from './accounts.ts';
import {
  codeFlowOf,
  findProvider,
  startAuthorization,
  takeOAuthState,
  type OAuthState,
  type Purpose,
} from './oauth-state.ts';
import { linkIdentity } from './object/changes.ts';
import { PENDING_STEPS, readPendingSignIn, savePendingSignIn } from './pending-sign-in.ts';
import { findOwner, signInOwner, signInUnlinkedUser } from './provider-sign-in.ts';
import { toProviderUser } from './provider-user.ts';
import { earlierAuthentication, sitePath } from './round-trip.ts';

/** The parameters of a provider's response that we read. */
const ANSWER = ['code', 'state', 'iss', 'error', 'user'];

/** The page's name for each error. Any other is `unavailable`. */
const PROBLEMS: Partial<Record<ErrorCode, string>> = {
  invalid_challenge: 'stale',
  invalid_credentials: 'failed',
  signup_closed: 'signup_closed',
  account_disabled: 'account_disabled',
  email_unconfirmed: 'email_unconfirmed',
  limit_reached: 'limit_reached',
  throttled: 'throttled',
};

type PageQuery = Partial<Record<'problem' | 'attempt' | 'provider' | 'to' | 'next', string>>;

function pageFor(query: PageQuery): string {
  return `/signin/provider?${new URLSearchParams(Object.entries(query).filter(([, value]) => value))}`;
}

function problemOf({ c }: RequestContext, thrown: unknown): string {
  const { code, details } = report(thrown, { request_id: c.get('requestId') }, 'provider_sign_in_failed');
  if (details.fields?.identity) return 'taken';
  return details.fields?.email ? 'wrong_domain' : (PROBLEMS[code] ?? 'unavailable');
}

/**
 * Forged codes must not make us flood the provider. A known browser is counted by its latest user, so that strangers on
 * its network cannot block it.
 */
async function failuresAt(context: RequestContext, provider: Provider): Promise<Limit> {
  const requester = (await readKnownBrowser(context))?.userIds[0] ?? 'anybody';
  const limit = context.runtime.settings.LIMIT_SIGNIN_PER_IP;
  return clientLimit(context, `provider ${provider.id} for ${requester}`, limit, QUARTER_HOUR);
}

/** Returns what the page has to show, or undefined if the flow is complete. */
async function finish(context: RequestContext, provider: Provider, state: OAuthState): Promise<PageQuery | undefined> {
  const { c, runtime } = context;
  const { purpose } = state;
  if (isCancellation(c.req.query('error'))) return { problem: 'cancelled' };
  const present = await findSessionToken(context);
  if (
    purpose.to === 'link'
      ? present?.sessionId !== purpose.sessionId
      : purpose.to === 'prove' && present?.userId !== purpose.userId
  )
    return { problem: 'stale' };

  const claims = await limitGuesses(context, [await failuresAt(context, provider)], () =>
    exchangeCode(provider, codeFlowOf(runtime, state), new URL(c.req.url).searchParams),
  );
  const providerUser = toProviderUser(provider, claims);
  if (purpose.to === 'link') {
    const { userId, sessionId, securityStamp, gaveCode } = purpose;
    const authority = { actorId: userId, ip: clientIp(context), sessionId, securityStamp };
    await changeUser(runtime, userId, linkIdentity, { ...providerUser.identity, gaveCode }, authority).catch(asStale);
    return undefined;
  }

  const owner = await findOwner(runtime, providerUser.identity);
  if (purpose.to === 'prove' && owner?.id !== purpose.userId) return { problem: 'not_linked' };
  const authenticatedAt = earlierAuthentication(state, providerUser);
  if (purpose.to === 'prove' && authenticatedAt !== undefined) return { problem: 'not_fresh' };
  const remember = purpose.to === 'sign_in' && purpose.remember;
  const nextStep = await (owner
    ? signInOwner(context, owner, { ...providerUser, authenticatedAt }, remember)
    : signInUnlinkedUser(context, { ...providerUser, authenticatedAt }, remember));
  setCookie(context, `${runtime.cookies.prefix}last_way`, `provider.${provider.id}`, LONGEST_SECONDS);
  return nextStep && { attempt: await savePendingSignIn(context, { ...nextStep, provider: provider.id, remember }) };
}

export const providerRoutes = [
  route(
    {
      method: 'GET',
      path: '/providers/:provider/start',
      summary: 'Send the browser to sign in at a provider',
      access: 'public',
      query: z.object({
        next: z.string().optional().describe('A path on this site.'),
        remember_me: fields.flag,
        anew: fields.flag.describe('Asks the provider not to wave through whoever is signed in there.'),
        prove: fields.flag.describe('For a fresh proof: only an identity of the user who is signed in will do.'),
      }),
      reply: z.never(),
      status: 303,
    },
    async (call) => {
      const { c, runtime, query } = call;
      const next = sitePath(runtime, query.next) ?? '/';
      const present = fields.isSet(query.prove) ? await findSessionToken(call) : undefined;
      const purpose: Purpose = present
        ? { to: 'prove', userId: present.userId }
        : { to: 'sign_in', remember: fields.isSet(query.remember_me) };
      const provider = findProvider(runtime, c.req.param('provider'));
      if (!provider) {
        // A person has used an old page from before the provider was removed. A program just has a wrong id.
        if (!c.req.header('Accept')?.includes('text/html')) throw new ApiError('not_found');
        return c.redirect(pageFor({ problem: 'not_offered', to: purpose.to, next }), 303);
      }
      const location = await startAuthorization(call, provider, {
        purpose,
        next,
        reauthenticate: fields.isSet(query.anew) || present !== undefined,
      }).catch((error) => pageFor({ problem: problemOf(call, error), provider: provider.id, to: purpose.to, next }));
      return c.redirect(location, 303);
    },
  ),

  route(
    {
      method: 'GET',
      path: '/providers/:provider/callback',
      summary: 'Where a provider sends the browser back to',
      access: 'public',
      query: z.object(Object.fromEntries(ANSWER.map((name) => [name, z.string().optional()]))),
      reply: z.never(),
      status: 303,
    },
    async (call) => {
      const { c, runtime } = call;
      const provider = findProvider(runtime, c.req.param('provider'));
      if (!provider) return c.redirect(pageFor({ problem: 'not_offered' }), 303);
      const state = await takeOAuthState(call, provider);
      if (!state) return c.redirect(pageFor({ problem: 'stale', provider: provider.id }), 303);
      const finishing = finish(call, provider, state).catch((error) => ({ problem: problemOf(call, error) }));
      // A browser that leaves must not cancel a change midway.
      c.executionCtx.waitUntil(finishing);
      const shown = await finishing;
      return c.redirect(
        shown ? pageFor({ ...shown, provider: provider.id, to: state.purpose.to, next: state.next }) : state.next,
        303,
      );
    },
  ),
];

export const pendingSignInRoute = route(
  {
    method: 'GET',
    path: '/signin/attempts/:attempt',
    summary: 'See what a sign-in that this browser began at a provider still needs',
    access: 'public',
    reply: z.object({
      step: z.enum(PENDING_STEPS),
      provider: z.object({ id: z.string(), name: z.string() }),
      email: z.string().nullable(),
      challenge: z.string().nullable(),
    }),
  },
  async (call) => {
    const { step, provider: id, email, challenge } = await readPendingSignIn(call, call.c.req.param('attempt'));
    return { step, provider: { id, name: providerName(call.runtime.settings, id) }, email, challenge };
  },
);

/** Apple responds with a cross-site post, which has none of our cookies. The GET that follows has them. */
export const postedCallback: Endpoint = {
  spec: {
    methods: ['POST'],
    path: '/api/providers/:provider/callback',
    summary: 'Turns a provider’s form post into the GET',
    standard: 'https://openid.net/specs/oauth-v2-form-post-response-mode-1_0.html',
  },
  async handler(c) {
    if (c.req.method !== 'POST') throw new ApiError('not_found');
    const form = [...new URLSearchParams(await readText(c.req.raw, 8192))];
    const answer = new URLSearchParams(form.filter(([name]) => ANSWER.includes(name)));
    c.header('Cache-Control', 'no-store');
    return c.redirect(`${new URL(c.req.url).pathname}?${answer}`, 303);
  },
};
