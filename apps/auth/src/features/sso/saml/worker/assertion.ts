// The rules of the Web Browser SSO profile, for an assertion whose signature has verified.
import type { Assertion, IdpMetadata, ServiceProvider } from '../contract.ts';
import { CLOCK_SKEW_MS } from '../limits.ts';
import { refuse } from './refusal.ts';
import { all, attribute, one, optional } from './xml.ts';

const BEARER = 'urn:oasis:names:tc:SAML:2.0:cm:bearer';

export function readAssertion(
  assertion: Element,
  sp: ServiceProvider,
  idp: IdpMetadata,
): Omit<Assertion, 'inResponseTo'> & { inResponseTo?: string } {
  checkIssuer(one(assertion, 'saml:Issuer'), idp);
  const conditions = optional(assertion, 'saml:Conditions') ?? refuse('audience');
  checkAudience(conditions, sp);
  const subject = one(assertion, 'saml:Subject');
  const confirmation = bearerConfirmation(subject, sp);
  for (const element of [conditions, confirmation]) checkPeriod(element);

  const nameId = one(subject, 'saml:NameID');
  if (!nameId.textContent.trim()) refuse('malformed', 'saml:NameID');
  return {
    inResponseTo: attribute(confirmation, 'InResponseTo'),
    nameId: nameId.textContent,
    nameIdFormat: attribute(nameId, 'Format'),
    attributes: readAttributes(assertion),
    authenticatedAt: authenticationTime(assertion),
  };
}

export function checkIssuer({ textContent }: Element, { entityId }: IdpMetadata): void {
  if (textContent.trim() !== entityId) refuse('issuer', textContent);
}

/** Each restriction has to name us, and an assertion with none would be good at any of the IdP's apps. */
function checkAudience(conditions: Element, { entityId }: ServiceProvider): void {
  const restrictions = all(conditions, 'saml:AudienceRestriction');
  if (restrictions.length === 0) refuse('audience');
  for (const restriction of restrictions) {
    const audiences = all(restriction, 'saml:Audience').map(({ textContent }) => textContent.trim());
    if (!audiences.includes(entityId)) refuse('audience', audiences.join(' '));
  }
}

function bearerConfirmation(subject: Element, { acsUrl }: ServiceProvider): Element {
  const bearers = all(subject, 'saml:SubjectConfirmation')
    .filter((each) => attribute(each, 'Method') === BEARER)
    .map((each) => one(each, 'saml:SubjectConfirmationData'));
  const first = bearers[0] ?? refuse('malformed', 'saml:SubjectConfirmation');
  const ours =
    bearers.find((each) => attribute(each, 'Recipient') === acsUrl) ??
    refuse('recipient', attribute(first, 'Recipient'));
  return attribute(ours, 'NotOnOrAfter') ? ours : refuse('malformed', 'NotOnOrAfter');
}

function checkPeriod(element: Element): void {
  const [start, end] = [attribute(element, 'NotBefore'), attribute(element, 'NotOnOrAfter')];
  if (start) pastTime(start);
  if (end && parseTime(end) <= Date.now() - CLOCK_SKEW_MS) refuse('clock', end);
}

function authenticationTime(assertion: Element): number {
  const statement = all(assertion, 'saml:AuthnStatement')[0] ?? refuse('malformed', 'saml:AuthnStatement');
  return pastTime(attribute(statement, 'AuthnInstant') ?? refuse('malformed', 'AuthnInstant'));
}

function pastTime(text: string): number {
  const time = parseTime(text);
  return time > Date.now() + CLOCK_SKEW_MS ? refuse('clock', text) : time;
}

function parseTime(text: string): number {
  const time = /^\d{4}-\d\d-\d\dT/.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(time) ? refuse('malformed', text) : time;
}

function readAttributes(assertion: Element): Assertion['attributes'] {
  const attributes = new Map<string, string[]>();
  for (const element of all(assertion, 'saml:AttributeStatement', 'saml:Attribute')) {
    const name = attribute(element, 'Name');
    const values = all(element, 'saml:AttributeValue').map(({ textContent }) => textContent);
    if (name) attributes.set(name, [...(attributes.get(name) ?? []), ...values]);
  }
  return Object.fromEntries(attributes);
}
