import { Secret, TOTP } from 'otpauth';
import { recoveryCodeHash } from './shared/codes.ts';

const RECOVERY_CODES = 10;
// 120 bits: too many to guess from a stolen hash, so a fast hash is enough.
const RECOVERY_CODE_BYTES = 15;

export function newTotpSecret(issuer: string, email: string): { secret: string; uri: string } {
  // Apps split the label at its first colon, escaped or not. The URI's `issuer` parameter still has the name.
  const totp = new TOTP({
    issuer,
    issuerInLabel: !issuer.includes(':'),
    label: email,
    secret: new Secret({ size: 20 }),
  });
  return { secret: totp.secret.base32, uri: totp.toString() };
}

export async function newRecoveryCodes(userId: string): Promise<{ codes: string[]; hashes: string[] }> {
  const codes = Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ size: RECOVERY_CODE_BYTES }).base32.toLowerCase(),
  );
  return {
    codes: codes.map((code) => code.replace(/.{6}(?=.)/g, '$&-')),
    hashes: await Promise.all(codes.map((code) => recoveryCodeHash(userId, code))),
  };
}
