// What an IdP says about a user, in one shape for both protocols.
import { stripBidiControls } from '@gatehouse/http';
import { domainOf, normalizeEmail, normalizeName } from '@gatehouse/rules';
import type { RequestContext } from '../../platform/http/context.ts';
import { utf8 } from '../../platform/keys/bytes.ts';
import type { OrgRef } from '../organizations/index.ts';
import { hasLapsed, listDomains } from './domains.ts';
import { SsoFailure } from './problems.ts';
import type { DomainStates } from './shared/admission.ts';

/** What a test keeps of the claims. They travel in a URL. */
const MAX_CLAIMS_LENGTH = 1500;

export interface Asserted {
  subject: string;
  email: string | null;
  name: string | null;
  authenticatedAt?: number;
  /** The IdP says that it has not verified the email address. */
  isUnverified?: boolean;
  /** Only for Google: the Workspace domain of the account, or '' for a personal one. */
  hostedDomain?: string;
  /** The claims or attributes, shortened, for an owner to read. */
  claims: [name: string, value: string][];
}

const textOf = (value: unknown) => [value].flat().find((each) => typeof each === 'string') ?? '';

export function toAsserted(
  claims: Record<string, unknown>,
  picked: { subject: string; email: unknown; name: unknown },
): Asserted {
  let room = MAX_CLAIMS_LENGTH;
  const shorten = (text: string) => stripBidiControls(text).slice(0, 100).toWellFormed();
  const shown = Object.entries(claims)
    .map(([name, value]): [string, string] => [
      shorten(name),
      shorten(typeof value === 'string' ? value : JSON.stringify(value)),
    ])
    .filter((entry) => (room -= utf8(JSON.stringify(entry)).length) >= 0);
  return {
    subject: picked.subject,
    email: normalizeEmail(textOf(picked.email)).value ?? null,
    name: normalizeName(textOf(picked.name)).value ?? null,
    claims: shown,
  };
}

export async function judgeDomains(context: RequestContext, org: OrgRef, domains: string[]): Promise<DomainStates> {
  const claims = (await listDomains(context.runtime, org)).filter(
    ({ domain, verifiedAt }) => verifiedAt && domains.includes(domain),
  );
  const lapsed = await Promise.all(claims.map((claim) => hasLapsed(context, org, claim)));
  const verified = claims.map(({ domain }) => domain);
  return { verified, lapsed: verified.filter((_, index) => lapsed[index]) };
}

/** Returns the email address, if it is one for which this organisation's IdP may speak. */
export async function acceptedEmail(context: RequestContext, org: OrgRef, asserted: Asserted): Promise<string> {
  const { email, isUnverified, hostedDomain } = asserted;
  if (!email) throw new SsoFailure('no_email');
  if (isUnverified) throw new SsoFailure('email_unverified');
  const { verified } = await judgeDomains(context, org, [domainOf(email), hostedDomain ?? '']);
  if (!verified.includes(domainOf(email))) throw new SsoFailure('domain', domainOf(email));
  // Anybody can make a personal Google account with a company's email address.
  if (hostedDomain !== undefined && !verified.includes(hostedDomain))
    throw new SsoFailure('hosted_domain', hostedDomain);
  return email;
}
