// @peculiar/x509 needs this first.
import 'reflect-metadata';
import { X509Certificate } from 'node:crypto';
import { PemConverter, X509CertificateGenerator } from '@peculiar/x509';
import type { Certificate, KeyPair } from '../contract.ts';

const RSA = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256', modulusLength: 2048, publicExponent: Uint8Array.of(1, 0, 1) };
const DAY_MS = 86_400_000;
/** The certificate only carries the key, but some IdPs stop encrypting to one that has expired. */
const LIFETIME_MS = 20 * 365 * DAY_MS;

export async function createKeyPair(): Promise<KeyPair> {
  const keys = await crypto.subtle.generateKey(RSA, true, ['sign', 'verify']);
  const certificate = await X509CertificateGenerator.createSelfSigned({
    name: 'CN=Gatehouse SAML encryption',
    notBefore: new Date(Date.now() - DAY_MS),
    notAfter: new Date(Date.now() + LIFETIME_MS),
    signingAlgorithm: RSA,
    keys,
  });
  return {
    privateKey: PemConverter.encode(await crypto.subtle.exportKey('pkcs8', keys.privateKey), 'PRIVATE KEY'),
    certificate: certificate.toString('base64'),
  };
}

const decode = (base64: string) => new X509Certificate(Buffer.from(base64, 'base64'));

/** Undefined unless it is a certificate for an RSA key, the only kind whose signatures xml-crypto verifies. */
export function readCertificate(base64: string): Certificate | undefined {
  try {
    const { raw, fingerprint256, validTo, publicKey } = decode(base64);
    if (publicKey.asymmetricKeyType !== 'rsa') return undefined;
    return { der: Buffer.from(raw).toString('base64'), fingerprint: fingerprint256, expiresAt: Date.parse(validTo) };
  } catch {
    return undefined;
  }
}

export const toPem = ({ der }: Certificate) => decode(der).toString();
