// Finds the one assertion of a response, and proves that the IdP signed it.
import type { Assertion, SamlService } from '../contract.ts';
import { MAX_RESPONSE_BYTES, MAX_RESPONSE_LENGTH } from '../limits.ts';
import { checkIssuer, readAssertion } from './assertion.ts';
import { checkEncryption, decryptAssertion } from './decryption.ts';
import { refuse } from './refusal.ts';
import { signedCopy } from './signature.ts';
import { all, attribute, descendants, is, one, optional, parse } from './xml.ts';

export type ResponseInput = Parameters<SamlService['readResponse']>[0];

const SUCCESS = 'urn:oasis:names:tc:SAML:2.0:status:Success';

export async function readResponse(input: ResponseInput): Promise<Assertion> {
  const { sp, idp } = input;
  const xml = decode(input.response);
  const received = parse(xml);
  if (!is(received, 'samlp:Response')) refuse('malformed', received.localName);
  // An IdP seldom signs a refusal, and a forged one gains nothing.
  checkStatus(received);
  const receivedAssertion = onlyAssertion(received);

  const isSigned = optional(received, 'ds:Signature') !== undefined;
  const response = isSigned ? signedCopy(received, xml, idp.certificates) : received;
  const assertion = isSigned
    ? await coveredAssertion(onlyAssertion(response), input)
    : await signedAssertion(receivedAssertion, xml, input);

  // The response may be unsigned, so what it says can only be a reason to refuse.
  for (const issuer of all(response, 'saml:Issuer')) checkIssuer(issuer, idp);
  const destination = attribute(response, 'Destination');
  if (destination && destination !== sp.acsUrl) refuse('recipient', destination);
  const claimedRequest = attribute(response, 'InResponseTo');

  const { inResponseTo = isSigned ? claimedRequest : undefined, ...facts } = readAssertion(assertion, sp, idp);
  if (!inResponseTo) refuse('unsolicited');
  if (claimedRequest && claimedRequest !== inResponseTo) refuse('malformed', 'InResponseTo');
  return { inResponseTo, ...facts };
}

function decode(base64: string): string {
  if (base64.length > MAX_RESPONSE_LENGTH) refuse('too_large');
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.length > MAX_RESPONSE_BYTES) refuse('too_large');
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

function checkStatus(response: Element): void {
  const status = one(response, 'samlp:Status');
  if (attribute(one(status, 'samlp:StatusCode'), 'Value') === SUCCESS) return;
  const codes = descendants(status, 'StatusCode').map((code) => attribute(code, 'Value')?.split(':').at(-1));
  const messages = all(status, 'samlp:StatusMessage').map(({ textContent }) => textContent);
  refuse('idp_refused', [...codes, ...messages].join(': '));
}

/** Signature wrapping needs a second assertion, or one in an odd place. */
function onlyAssertion(parent: Element): Element {
  const [found, another] = [...descendants(parent, 'Assertion'), ...descendants(parent, 'EncryptedAssertion')];
  if (!found || another || found.parentNode !== parent) refuse('malformed', 'saml:Assertion');
  return is(found, 'saml:Assertion') || is(found, 'saml:EncryptedAssertion') ? found : refuse('malformed');
}

/** From a response whose signature has verified. That covers the ciphertext too. */
async function coveredAssertion(element: Element, { privateKey }: ResponseInput): Promise<Element> {
  if (is(element, 'saml:Assertion')) return element;
  checkEncryption(element);
  return onlyAssertion(parse(await decryptAssertion(element, privateKey)));
}

/** From an unsigned response. Anybody can encrypt to our key, so an encrypted assertion needs its signature too. */
async function signedAssertion(element: Element, xml: string, { idp, privateKey }: ResponseInput): Promise<Element> {
  if (is(element, 'saml:Assertion')) return signedCopy(element, xml, idp.certificates);
  checkEncryption(element);
  try {
    const decrypted = await decryptAssertion(element, privateKey);
    return signedCopy(onlyAssertion(parse(decrypted)), decrypted, idp.certificates);
  } catch {
    // Whoever could tell bad padding from bad XML or a bad signature could decrypt CBC by sending altered copies.
    return refuse('decryption');
  }
}
