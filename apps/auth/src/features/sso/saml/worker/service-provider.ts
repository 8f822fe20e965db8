// The two documents that Gatehouse writes.
import { deflateRawSync } from 'node:zlib';
import type { SamlService, ServiceProvider } from '../contract.ts';
import { CIPHERS, KEY_TRANSPORTS } from './decryption.ts';
import { escape, NAMESPACES } from './xml.ts';

const POST_BINDING = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST';

export function writeMetadata({ entityId, acsUrl }: ServiceProvider, certificate: string): string {
  const methods = [...CIPHERS, ...KEY_TRANSPORTS].map((name) => `<md:EncryptionMethod Algorithm="${name}"/>`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<md:EntityDescriptor xmlns:md="${NAMESPACES.md}" entityID="${escape(entityId)}">
  <md:SPSSODescriptor protocolSupportEnumeration="${NAMESPACES.samlp}" AuthnRequestsSigned="false" WantAssertionsSigned="true">
    <md:KeyDescriptor use="encryption">
      <ds:KeyInfo xmlns:ds="${NAMESPACES.ds}">
        <ds:X509Data><ds:X509Certificate>${escape(certificate)}</ds:X509Certificate></ds:X509Data>
      </ds:KeyInfo>
      ${methods.join('\n      ')}
    </md:KeyDescriptor>
    <md:AssertionConsumerService Binding="${POST_BINDING}" Location="${escape(acsUrl)}" index="0" isDefault="true"/>
  </md:SPSSODescriptor>
</md:EntityDescriptor>
`;
}

/** The request has no Subject, which Entra refuses, and leaves the NameID's format to the IdP. */
export function requestUrl(request: Parameters<SamlService['requestUrl']>[0]): string {
  const { sp, signInUrl, id, relayState, forceAuthn } = request;
  const attributes = Object.entries({
    'xmlns:samlp': NAMESPACES.samlp,
    'xmlns:saml': NAMESPACES.saml,
    ID: id,
    Version: '2.0',
    IssueInstant: new Date().toISOString(),
    Destination: signInUrl,
    ProtocolBinding: POST_BINDING,
    AssertionConsumerServiceURL: sp.acsUrl,
    ...(forceAuthn && { ForceAuthn: 'true' }),
  }).map(([name, value]) => `${name}="${escape(value)}"`);
  const content = `<saml:Issuer>${escape(sp.entityId)}</saml:Issuer><samlp:NameIDPolicy AllowCreate="true"/>`;
  const xml = `<samlp:AuthnRequest ${attributes.join(' ')}>${content}</samlp:AuthnRequest>`;

  const url = new URL(signInUrl);
  url.searchParams.set('SAMLRequest', deflateRawSync(xml).toString('base64'));
  url.searchParams.set('RelayState', relayState);
  return url.href;
}
