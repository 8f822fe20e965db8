// A browser navigates to `start` and `callback`, so every error of theirs ends at a page and not in JSON.
import { domainOf, normalizeEmail } from '@gatehouse/rules';
import * as z from 'zod';
import { insertEvents, newEvent } from '../../core/shared/events.ts';
import { SSO_PREFIX } from '../../core/shared/gate.ts';
import { route } from '../../core/worker/route.ts';
import { findSessionToken } from '../../core/worker/tokens.ts';
import { replacing } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { countAttempt } from '../../platform/rate-limits/enforce.ts';
import { HOUR, singleLimit } from '../../platform/rate-limits/limit.ts';
import { callOrg, orgEvent, readOrg, type OrgRef } from '../organizations/index.ts';
import { sitePath } from '../passwordless/api.ts';
import { acceptedEmail } from './asserted.ts';
import { ssoInPath, ssoUrls, type Connected, type OrgSso, type TestResult } from './connection.ts';
import { findHolder } from './domains.ts';
import { newFlow, takeFlow, type SsoFlow, type SsoPurpose } from './flow.ts';
import { problemPage, reportProblem, SsoFailure, type SsoProblem } from './problems.ts';
import { beginTrip, readAnswer } from './protocols.ts';
import { refusal } from './shared/admission.ts';
import { activationIn, signInAsserted } from './sign-in.ts';

const MAX_LOGGED_FAILURES = 60;
const NOT_LOGGED: SsoProblem[] = ['not_offered', 'stale', 'throttled', 'unavailable'];

const ssoOrRefusal = (context: RequestContext) =>
  ssoInPath(context).catch(replacing('not_found', () => refusal('not_offered')));

/** Anybody can make a sign-in fail, so only so many an hour reach the organisation's log. */
async function logFailure(context: RequestContext, org: OrgRef, problem: SsoProblem): Promise<void> {
  const { runtime } = context;
  if (NOT_LOGGED.includes(problem)) return;
  const { waitMs } = await countAttempt(
    runtime,
    singleLimit(`org ${org.id}`, 'sso failures', MAX_LOGGED_FAILURES, HOUR),
  );
  if (waitMs === 0)
    await insertEvents(runtime, [
      newEvent(org.id, { actorId: null, ip: null }, orgEvent('sso_failed', org, {}, { problem })),
    ]);
}

async function failedPage(
  context: RequestContext,
  org: OrgRef | undefined,
  next: string | undefined,
  error: unknown,
): Promise<string> {
  const problem = reportProblem(context, error);
  if (org) await bestEffort(context, 'audit_failed', logFailure(context, org, problem));
  return problemPage(problem, { org: problem === 'not_offered' ? undefined : org?.slug, next });
}

/** Judges the IdP's answer as a sign-in would, but looks at no account. */
async function finishTest(
  context: RequestContext,
  connected: Connected,
  flow: SsoFlow,
  { revision, authority }: Extract<SsoPurpose, { to: 'test' }>,
): Promise<void> {
  const { runtime } = context;
  const { org } = connected;
  const result: TestResult = { at: Date.now() };
  try {
    result.asserted = await readAnswer(context, connected, flow);
    await acceptedEmail(context, org, result.asserted);
  } catch (error) {
    Object.assign(result, {
      problem: reportProblem(context, error),
      found: error instanceof SsoFailure ? error.found : undefined,
    });
  }
  await callOrg(runtime, org.id, (object) => object.saveTest(revision, result));
  const details: Record<string, string> = result.problem ? { problem: result.problem } : {};
  await insertEvents(runtime, [
    newEvent(authority.actorId ?? org.id, authority, orgEvent('sso_tested', org, authority, details)),
  ]);
}

/** Returns where the browser goes next. */
async function finish(context: RequestContext): Promise<string> {
  let [sso, flow]: [OrgSso?, SsoFlow?] = [];
  try {
    sso = await ssoOrRefusal(context);
    flow = await takeFlow(context, sso.org);
    if (!flow) throw new SsoFailure('stale');
    const { org, connection } = sso;
    const { purpose, next } = flow;
    if (!connection) throw refusal('not_offered');
    if (purpose.to === 'test') {
      await finishTest(context, { ...sso, connection }, flow, purpose);
      return next;
    }
    const activation = activationIn(org, purpose.activationId);
    if (!activation) throw refusal('not_offered');
    const asserted = await readAnswer(context, { ...sso, connection }, flow);
    const attempt = await signInAsserted(context, org, activation, { ...flow, purpose }, asserted);
    const to = purpose.userId ? 'prove' : 'sign_in';
    return attempt
      ? `/signin/provider?${new URLSearchParams({ attempt, provider: SSO_PREFIX + org.slug, to, next })}`
      : next;
  } catch (error) {
    return failedPage(context, sso?.org, flow?.next, error);
  }
}

export const ssoSignInRoutes = [
  route(
    {
      method: 'POST',
      path: '/signin/sso',
      summary: 'Find the single sign-on for an email address, by its domain alone',
      access: 'public',
      body: z.object({ email: fields.email }),
      reply: z.object({
        url: z.string().nullable().describe('Where to send the browser, or null if there is none. Add `next` to it.'),
      }),
    },
    async ({ runtime, body: { email } }) => {
      const holder = await findHolder(runtime, domainOf(email));
      const org = holder && (await readOrg(runtime, holder.org.id));
      return {
        url:
          org?.activation && !org.suspended
            ? `${ssoUrls(runtime, org).startUrl}?${new URLSearchParams({ login_hint: email })}`
            : null,
      };
    },
  ),

  route(
    {
      method: 'GET',
      path: '/sso/:slug/start',
      summary: 'Send the browser to sign in at an organisation’s identity provider',
      access: 'public',
      query: z.object({
        next: z.string().optional().describe('A path on this site.'),
        login_hint: z.string().optional(),
        remember_me: fields.flag,
        anew: fields.flag.describe('Asks the identity provider not to wave through whoever is signed in there.'),
        prove: fields.flag.describe('For a fresh proof: only the user who is signed in will do.'),
      }),
      reply: z.never(),
      status: 303,
    },
    async (call) => {
      const { c, runtime, query } = call;
      const next = sitePath(runtime, query.next) ?? '/';
      let sso: OrgSso | undefined;
      try {
        sso = await ssoOrRefusal(call);
        const { org, connection } = sso;
        if (!connection || !org.activation || org.suspended) throw refusal('not_offered');
        const userId = fields.isSet(query.prove) ? (await findSessionToken(call))?.userId : undefined;
        const flow = newFlow(
          org,
          { to: 'sign_in', activationId: org.activation.id, remember: fields.isSet(query.remember_me), userId },
          next,
        );
        const options = {
          anew: fields.isSet(query.anew) || userId !== undefined,
          loginHint: normalizeEmail(query.login_hint ?? '').value,
        };
        return c.redirect(await beginTrip(call, { ...sso, connection }, flow, options), 303);
      } catch (error) {
        return c.redirect(await failedPage(call, sso?.org, next, error), 303);
      }
    },
  ),

  route(
    {
      method: 'GET',
      path: '/sso/:slug/callback',
      summary: 'Where an organisation’s identity provider sends the browser back to',
      access: 'public',
      query: z.object(
        Object.fromEntries(['code', 'state', 'iss', 'error', 'outcome'].map((name) => [name, z.string().optional()])),
      ),
      reply: z.never(),
      status: 303,
    },
    async (call) => {
      const finishing = finish(call);
      // A browser that leaves must not cancel a change midway.
      call.c.executionCtx.waitUntil(finishing);
      return call.c.redirect(await finishing, 303);
    },
  ),
];
