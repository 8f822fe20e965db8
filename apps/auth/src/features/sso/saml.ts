// A connection by SAML. The SAML Worker does all that concerns XML.
import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { encrypt } from '../../platform/encryption.ts';
import { orOutage } from '../../platform/failure.ts';
import { fetchText } from '../../platform/public-urls.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { callOrg, type OrgRef } from '../organizations/index.ts';
import { toAsserted, type Asserted } from './asserted.ts';
import { isAllowedUrl, openSecret, ssoUrls, type ConnectionConfig, type OrgSso } from './connection.ts';
import type { RequestOptions, SsoFlow } from './flow.ts';
import { SsoFailure } from './problems.ts';
import type { Assertion, IdpMetadata, SamlService, ServiceProvider } from './saml/contract.ts';
import { MAX_CERTIFICATES, MAX_METADATA_BYTES } from './saml/limits.ts';

const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/';
const MICROSOFT_CLAIMS = 'http://schemas.microsoft.com/identity/claims/';

/** The attributes in which IdPs put each value. The first that is present counts. */
const ATTRIBUTES = {
  subject: [`${MICROSOFT_CLAIMS}objectidentifier`],
  email: [`${CLAIMS}emailaddress`, 'urn:oid:0.9.2342.19200300.100.1.3', 'email', 'Email', 'mail', 'emailAddress'],
  name: [`${MICROSOFT_CLAIMS}displayname`, 'urn:oid:2.16.840.1.113730.3.1.241', 'displayName', 'name'],
  givenName: [`${CLAIMS}givenname`, 'urn:oid:2.5.4.42', 'firstName', 'givenName'],
  surname: [`${CLAIMS}surname`, 'urn:oid:2.5.4.4', 'lastName', 'sn'],
};

const METADATA_ERRORS = {
  too_large: 'sso.metadata_too_large',
  malformed: 'sso.metadata_malformed',
  no_idp: 'sso.metadata_no_idp',
  no_sign_in_url: 'sso.metadata_no_sign_in_url',
  no_certificate: 'sso.metadata_no_certificate',
} as const;

type SamlConfig = Extract<ConnectionConfig, { type: 'saml' }>;

export const callSaml = <T>({ env }: Runtime, call: (service: SamlService) => Promise<T>) =>
  orOutage('saml', call(env.SAML));

function serviceProviderOf(runtime: Runtime, org: OrgRef): ServiceProvider {
  const { entityId, acsUrl } = ssoUrls(runtime, org);
  return { entityId, acsUrl };
}

/** Our metadata. The organisation's key pair is made when it is first asked for. */
export async function ourMetadata(runtime: Runtime, { org, samlKey }: OrgSso): Promise<string> {
  async function create() {
    const { privateKey, certificate } = await callSaml(runtime, (saml) => saml.createKeyPair());
    const offered = { privateKey: await encrypt(runtime.settings, org.id, privateKey), certificate };
    return callOrg(runtime, org.id, (object) => object.offerSamlKey(offered));
  }
  const { certificate } = samlKey ?? (await create());
  return callSaml(runtime, (saml) => saml.writeMetadata(serviceProviderOf(runtime, org), certificate));
}

async function fetchMetadata(runtime: Runtime, url: string): Promise<string> {
  if (!isAllowedUrl(runtime, url)) throw invalid('metadata_url', errorMessage('sso.url'));
  const xml = await fetchText(url, 'application/samlmetadata+xml, application/xml, */*', MAX_METADATA_BYTES);
  if (xml === undefined) throw invalid('metadata_url', errorMessage('sso.metadata_unreachable'));
  return xml;
}

/** Reads an IdP's metadata from its text or URL. The certificates of `former` are kept if it is the same IdP. Throws a 422. */
export async function readIdpMetadata(
  runtime: Runtime,
  source: { xml?: string | null; url?: string | null },
  former?: IdpMetadata,
): Promise<IdpMetadata> {
  if (!source.xml === !source.url) throw invalid('metadata_xml', errorMessage('sso.metadata_once'));
  const field = source.url ? 'metadata_url' : 'metadata_xml';
  const xml = source.xml || (await fetchMetadata(runtime, source.url ?? ''));
  const read = await callSaml(runtime, (saml) => saml.readMetadata(xml));
  if ('problem' in read) throw invalid(field, errorMessage(METADATA_ERRORS[read.problem]));
  const { entityId, signInUrl, certificates } = read.value;
  // Only browsers go there, so it may be on a company's own network.
  const url = URL.parse(signInUrl);
  if (url?.protocol !== 'https:' && !isAllowedUrl(runtime, signInUrl))
    throw invalid(field, errorMessage('sso.metadata_no_sign_in_url'));
  const kept =
    former?.entityId === entityId
      ? former.certificates.filter(({ der }) => !certificates.some((each) => each.der === der))
      : [];
  return { entityId, signInUrl, certificates: [...certificates, ...kept].slice(0, MAX_CERTIFICATES) };
}

/** An XML id cannot start with a digit. */
export const requestIdOf = (flowId: string) => `_${flowId}`;

export function samlRequestUrl(
  runtime: Runtime,
  org: OrgRef,
  { idp }: SamlConfig,
  { id }: SsoFlow,
  { anew }: RequestOptions,
): Promise<string> {
  const request = {
    sp: serviceProviderOf(runtime, org),
    signInUrl: idp.signInUrl,
    id: requestIdOf(id),
    relayState: id,
    forceAuthn: anew,
  };
  return callSaml(runtime, (saml) => saml.requestUrl(request));
}

function assertedIn(
  { nameId, nameIdFormat, attributes, authenticatedAt }: Assertion,
  emailClaim: string | null,
): Asserted {
  const values = new Map(Object.entries({ NameID: [nameId], ...attributes }));
  const first = (names: string[]) => names.map((name) => values.get(name)?.[0]).find(Boolean);
  const email = first(emailClaim ? [emailClaim] : [...ATTRIBUTES.email, 'NameID']);
  const name = first(ATTRIBUTES.name) ?? [first(ATTRIBUTES.givenName), first(ATTRIBUTES.surname)].join(' ');
  // A transient NameID is new at each sign-in.
  const subject =
    first(ATTRIBUTES.subject) ?? ((nameIdFormat?.endsWith(':transient') ? '' : nameId) || email?.toLowerCase()) ?? '';
  if (subject.length > 255) throw new SsoFailure('malformed', 'NameID');
  const claims = Object.fromEntries([...values].map(([key, list]) => [key, list.join(', ')]));
  return { ...toAsserted(claims, { subject, email, name }), authenticatedAt };
}

/** Returns undefined for a response that nobody asked for. The caller has to check `requestId`. */
export async function readSamlResponse(
  runtime: Runtime,
  { org, samlKey }: OrgSso,
  { idp, emailClaim }: SamlConfig,
  response: string,
): Promise<{ requestId: string; asserted: Asserted } | undefined> {
  const privateKey = samlKey && (await openSecret(runtime, org, samlKey.privateKey));
  const read = await callSaml(runtime, (saml) =>
    saml.readResponse({ sp: serviceProviderOf(runtime, org), idp, privateKey, response }),
  );
  if ('value' in read) return { requestId: read.value.inResponseTo, asserted: assertedIn(read.value, emailClaim) };
  if (read.problem === 'unsolicited') return undefined;
  throw new SsoFailure(read.problem, read.found);
}
