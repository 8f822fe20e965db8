import type { Certificate, IdpMetadata } from '../contract.ts';
import { MAX_CERTIFICATES, MAX_METADATA_BYTES } from '../limits.ts';
import { readCertificate } from './certificates.ts';
import { refuse } from './refusal.ts';
import { all, attribute, descendants, is, NAMESPACES, parseUnsigned } from './xml.ts';

const REDIRECT_BINDING = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect';
/** SAML's own bound. */
const MAX_ENTITY_ID_LENGTH = 1024;

export function readMetadata(xml: string): IdpMetadata {
  if (Buffer.byteLength(xml) > MAX_METADATA_BYTES) refuse('too_large');
  const [idp, another] = descendants(parseUnsigned(xml.trim()), 'IDPSSODescriptor').filter(supportsSaml2);
  // A federation's file lists many IdPs, and nothing says which of them is meant.
  if (!idp || another) refuse('no_idp');

  const entityId = attribute(idp.parentNode as Element, 'entityID')?.trim();
  if (!entityId || entityId.length > MAX_ENTITY_ID_LENGTH) refuse('malformed', 'entityID');
  const service = all(idp, 'md:SingleSignOnService').find((each) => attribute(each, 'Binding') === REDIRECT_BINDING);
  const signInUrl = (service && attribute(service, 'Location')) ?? refuse('no_sign_in_url');
  return { entityId, signInUrl, certificates: signingCertificates(idp) };
}

function supportsSaml2(idp: Element): boolean {
  const protocols = attribute(idp, 'protocolSupportEnumeration')?.split(/\s+/) ?? [];
  return is(idp, 'md:IDPSSODescriptor') && protocols.includes(NAMESPACES.samlp);
}

function signingCertificates(idp: Element): Certificate[] {
  // A key with no stated use is for both signing and encryption.
  const keys = all(idp, 'md:KeyDescriptor').filter((key) => (attribute(key, 'use') ?? 'signing') === 'signing');
  const certificates = keys.flatMap((key) => {
    // Any further ones are its chain, and an authority's key is not the IdP's.
    const [first] = all(key, 'ds:KeyInfo', 'ds:X509Data', 'ds:X509Certificate');
    return (first && readCertificate(first.textContent)) ?? [];
  });
  const distinct = [...new Map(certificates.map((each) => [each.fingerprint, each])).values()];
  if (distinct.length > MAX_CERTIFICATES) refuse('too_large');
  return distinct.length > 0 ? distinct : refuse('no_certificate');
}
