import { promisify } from 'node:util';
import { decrypt } from 'xml-encryption';
import { refuse } from './refusal.ts';
import { attribute, declarations, descendants, escape } from './xml.ts';

const XMLENC = 'http://www.w3.org/2001/04/xmlenc#';
const XMLENC11 = 'http://www.w3.org/2009/xmlenc11#';
/** In our order of preference. */
export const CIPHERS = [`${XMLENC11}aes256-gcm`, `${XMLENC11}aes128-gcm`, `${XMLENC}aes256-cbc`, `${XMLENC}aes128-cbc`];
export const KEY_TRANSPORTS = [`${XMLENC}rsa-oaep-mgf1p`, `${XMLENC11}rsa-oaep`];
const WEAK = [`${XMLENC}rsa-1_5`, `${XMLENC}tripledes-cbc`];

/** The library can allow CBC only together with RSA 1.5 and 3DES, so this has to come before `decryptAssertion`. */
export function checkEncryption(encrypted: Element): void {
  for (const method of descendants(encrypted, 'EncryptionMethod')) {
    const algorithm = attribute(method, 'Algorithm') ?? '';
    if (WEAK.includes(algorithm)) refuse('weak_algorithm', algorithm);
    if (![...CIPHERS, ...KEY_TRANSPORTS].includes(algorithm)) refuse('decryption', algorithm);
  }
}

/** The plaintext, inside an element that declares the namespaces around `encrypted`, since it may rely on them. */
export async function decryptAssertion(encrypted: Element, key: string | undefined): Promise<string> {
  const options = { disallowDecryptionWithInsecureAlgorithm: false, warnInsecureAlgorithm: false };
  const plaintext = key && (await promisify(decrypt)(encrypted, { key, ...options }).catch(() => undefined));
  if (!plaintext) refuse('decryption');

  const scopes = [encrypted.parentNode as Element, encrypted];
  const inScope = new Map(scopes.flatMap(declarations).map(({ name, value }) => [name, `${name}="${escape(value)}"`]));
  return `<Decrypted ${[...inScope.values()].join(' ')}>${plaintext.replace(/^\s*<\?xml [^>]*>/, '')}</Decrypted>`;
}
