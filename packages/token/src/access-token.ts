import { errors, jwtVerify, SignJWT, type CryptoKey, type JWTVerifyGetKey } from 'jose';
import { ROLES, type Role } from './user.ts';

const ALGORITHM = 'EdDSA';
const TYPE = 'at+jwt';
const FORMAT_VERSION = 1;

/** The claims of an access token, besides `iss` and `aud`. */
export interface AccessClaims {
  /** The user's id. */
  sub: string;
  /** The session's id. */
  sid: string;
  role: Role;
  /** The user's access epoch. A role change raises it, which revokes every token with an older one. */
  epoch: number;
  /** The generation of the refresh token that was issued with this one. */
  gen: number;
  /** The `csrfDigest` of the session's CSRF token. */
  csrf: string;
  iat: number;
  exp: number;
}

/** Makes an access token. `issuer` is the site's origin, and is the audience too. */
export function signAccessToken(
  claims: AccessClaims,
  issuer: string,
  signer: { kid: string; key: CryptoKey },
): Promise<string> {
  return new SignJWT({ ...claims, iss: issuer, aud: issuer, ver: FORMAT_VERSION })
    .setProtectedHeader({ alg: ALGORITHM, typ: TYPE, kid: signer.kid })
    .sign(signer.key);
}

export interface VerifyOptions {
  issuer: string;
  keys: JWTVerifyGetKey;
  /** How long past its expiry a token still passes. */
  toleranceSeconds?: number;
}

/**
 * Checks the signature, algorithm, type, issuer, audience and expiry, and gives undefined for a token that fails. It
 * throws when the keys cannot be fetched. It cannot tell whether a token was revoked: only Gatehouse can.
 */
export async function verifyAccessToken(
  token: string,
  { issuer, keys, toleranceSeconds = 0 }: VerifyOptions,
): Promise<AccessClaims | undefined> {
  let keysFailed = false;
  const getKey: JWTVerifyGetKey = async (header, input) => {
    try {
      return await keys(header, input);
    } catch (error) {
      keysFailed = !(error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys);
      throw error;
    }
  };
  try {
    const { payload } = await jwtVerify<AccessClaims>(token, getKey, {
      algorithms: [ALGORITHM],
      typ: TYPE,
      issuer,
      audience: issuer,
      requiredClaims: ['sub', 'sid', 'role', 'iat', 'exp'],
      clockTolerance: toleranceSeconds,
    });
    return ROLES.includes(payload.role) ? payload : undefined;
  } catch (error) {
    if (keysFailed) throw error;
    return undefined;
  }
}
