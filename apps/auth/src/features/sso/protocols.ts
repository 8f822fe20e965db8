// The two ends of a trip to an IdP, whichever protocol it speaks.
import { decrypt, encrypt } from '../../platform/encryption.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { limitGuesses, limitUses } from '../../platform/rate-limits/enforce.ts';
import { clientLimit, QUARTER_HOUR, singleLimit } from '../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { OrgRef } from '../organizations/index.ts';
import { STATE_TTL_MS } from '../passwordless/api.ts';
import type { Asserted } from './asserted.ts';
import type { Connected } from './connection.ts';
import { saveFlow, type RequestOptions, type SsoFlow } from './flow.ts';
import { oidcRequestUrl, readOidcAnswer } from './oidc.ts';
import { SsoFailure, type SsoProblem } from './problems.ts';
import { requestIdOf, samlRequestUrl } from './saml.ts';

/** What the assertion consumer hands to the callback, encrypted, since only the callback gets the browser's cookies. */
export type SamlOutcome = { requestId: string; revision: string } & (
  { asserted: Asserted } | { problem: SsoProblem; found?: string }
);

/** Encrypted for an owner of its own, so that it cannot be taken for a stored secret, or for another organisation's. */
const outcomeOwner = (org: OrgRef) => `saml_outcome.1 ${org.id}`;

export const sealOutcome = ({ settings }: Runtime, org: OrgRef, outcome: SamlOutcome) =>
  encrypt(settings, outcomeOwner(org), JSON.stringify(outcome));

/** Returns the IdP's URL. */
export async function beginTrip(
  context: RequestContext,
  { org, connection: { config } }: Connected,
  flow: SsoFlow,
  options: RequestOptions,
): Promise<string> {
  const { runtime } = context;
  const url = await (config.type === 'oidc'
    ? oidcRequestUrl(runtime, org, config, flow, options)
    : samlRequestUrl(runtime, org, config, flow, options));
  await saveFlow(context, flow);
  return url;
}

/** Forged answers must not keep an IdP or the SAML Worker busy. Only failures count, since a company shares an IP address. */
export function limitFailures<T>(context: RequestContext, org: OrgRef, read: () => Promise<T>): Promise<T> {
  return limitGuesses(
    context,
    [clientLimit(context, `sso ${org.id}`, context.runtime.settings.LIMIT_SIGNIN_PER_IP, QUARTER_HOUR)],
    read,
  );
}

/** What the IdP asserted in answer to this flow. Throws an `SsoFailure`. */
export async function readAnswer(context: RequestContext, connected: Connected, flow: SsoFlow): Promise<Asserted> {
  const { c, runtime } = context;
  const {
    org,
    connection: { config, revision },
  } = connected;
  const query = new URL(c.req.url).searchParams;
  if (config.type === 'oidc')
    return limitFailures(context, org, () => readOidcAnswer(runtime, connected, config, flow, query));

  const text = await decrypt(runtime.settings, outcomeOwner(org), query.get('outcome') ?? '').catch(() => undefined);
  const outcome: SamlOutcome | undefined = text && JSON.parse(text);
  if (outcome?.requestId !== requestIdOf(flow.id) || outcome.revision !== revision) throw new SsoFailure('stale');
  if ('problem' in outcome) throw new SsoFailure(outcome.problem, outcome.found);
  // The cookie is deleted, but a copy of it must not work either. An OpenID provider sees to this by its code.
  const once = {
    ...singleLimit(`saml request ${flow.id}`, 'uses', 1, STATE_TTL_MS),
    code: 'invalid_challenge',
  } as const;
  return limitUses(context, [once], async () => outcome.asserted);
}
