import { calculateJwkThumbprint, createLocalJWKSet, exportJWK, type JWK, type JWTVerifyGetKey } from 'jose';

/** The first key signs. All of them are published and accepted, so that a key can be rotated. */
export interface KeyRing {
  signer: { kid: string; key: CryptoKey };
  publicKeys: JWK[];
  /** For jose's `jwtVerify`. */
  keys: JWTVerifyGetKey;
}

const ALGORITHMS = { EdDSA: 'Ed25519', RS256: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' } };

/** Imports private keys in PKCS #8. Throws if there is none, or if one is damaged. */
export async function importKeyRing(alg: keyof typeof ALGORITHMS, privateKeys: Uint8Array[]): Promise<KeyRing> {
  const all = await Promise.all(
    privateKeys.map(async (bytes) => {
      const key = await crypto.subtle.importKey('pkcs8', bytes, ALGORITHMS[alg], true, ['sign']);
      const { kty, crv, x, n, e } = await exportJWK(key);
      const publicMembers = alg === 'EdDSA' ? { kty, crv, x } : { kty, n, e };
      const kid = await calculateJwkThumbprint(publicMembers);
      return { kid, key, jwk: { ...publicMembers, kid, alg, use: 'sig' } };
    }),
  );
  const [signer] = all;
  if (!signer) throw new RangeError('A key ring needs a key.');
  const publicKeys = all.map(({ jwk }) => jwk);
  return { signer, publicKeys, keys: createLocalJWKSet({ keys: publicKeys }) };
}
