import { SignedXml } from 'xml-crypto';
import type { Certificate } from '../contract.ts';
import { toPem } from './certificates.ts';
import { refuse } from './refusal.ts';
import { attribute, descendants, keepLineSeparators, one, optional, parse } from './xml.ts';

const ALGORITHMS = [
  'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  'http://www.w3.org/2001/04/xmldsig-more#rsa-sha512',
  'http://www.w3.org/2007/05/xmldsig-more#sha256-rsa-MGF1',
  'http://www.w3.org/2001/04/xmlenc#sha256',
  'http://www.w3.org/2001/04/xmlenc#sha512',
];
/** One removes the signature, and one canonicalizes. */
const MAX_TRANSFORMS = 2;
const MAX_SIGNATURE_ELEMENTS = 50;
const MAX_PREFIX_LIST_LENGTH = 200;

/**
 * Verifies the signature of `element`, which is part of `xml`, and returns a new element parsed from the bytes that
 * were signed. Nothing that is wrapped around those bytes or slipped between them can be read from it.
 */
export function signedCopy(element: Element, xml: string, certificates: Certificate[]): Element {
  const signature = optional(element, 'ds:Signature') ?? refuse('unsigned');
  checkForm(signature, attribute(element, 'ID') ?? refuse('malformed', 'ID'));
  const copy = parse(verify(signature, keepLineSeparators(xml), certificates.map(toPem)) ?? refuse('certificate'));
  return copy.namespaceURI === element.namespaceURI && copy.localName === element.localName
    ? copy
    : refuse('malformed');
}

/** SAML allows one reference, to the element that holds the signature. */
function checkForm(signature: Element, id: string): void {
  const reference = one(one(signature, 'ds:SignedInfo'), 'ds:Reference');
  if (attribute(reference, 'URI') !== `#${id}` || descendants(signature, 'Reference').length > 1)
    refuse('malformed', 'ds:Reference');
  const prefixLists = descendants(signature, 'InclusiveNamespaces').map((each) => attribute(each, 'PrefixList'));
  if (
    descendants(signature, '*').length > MAX_SIGNATURE_ELEMENTS ||
    descendants(signature, 'Transform').length > MAX_TRANSFORMS ||
    prefixLists.join().length > MAX_PREFIX_LIST_LENGTH
  )
    refuse('malformed', 'ds:Signature');

  for (const method of [...descendants(signature, 'SignatureMethod'), ...descendants(signature, 'DigestMethod')]) {
    const algorithm = attribute(method, 'Algorithm') ?? '';
    if (!ALGORITHMS.includes(algorithm)) refuse(/sha1|md5/.test(algorithm) ? 'weak_algorithm' : 'malformed', algorithm);
  }
}

function verify(signature: Element, xml: string, trusted: string[]): string | undefined {
  // Anybody can put a certificate into the message.
  const verifier = new SignedXml({ publicCert: trusted[0], getCertFromKeyInfo: () => null });
  // The library takes one certificate. To run it once for each would repeat the costly part, which is the digest.
  for (const [name, Algorithm] of Object.entries(verifier.SignatureAlgorithms))
    verifier.SignatureAlgorithms[name] = class extends Algorithm {
      override verifySignature = (material: string, _key: unknown, value: string) =>
        trusted.some((certificate) => new Algorithm().verifySignature(material, certificate, value));
    };
  verifier.loadSignature(signature);
  try {
    return verifier.checkSignature(xml) ? verifier.getSignedReferences()[0] : undefined;
  } catch {
    return undefined;
  }
}
