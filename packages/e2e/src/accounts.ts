import { argon2Sync, randomBytes } from 'node:crypto';
import { hashPassword } from '@gatehouse/local';

export const newEmail = (): string => `${randomBytes(6).toString('hex')}@example.com`;

export const newPassword = (): string => `pw-${randomBytes(9).toString('hex')}`;

/** The two fields that set a password. */
export const twice = (password: string) => ({ password, password_confirmation: password });

/** A PHC string at any cost, from Node's Argon2id. That is OpenSSL's, and shares no code with the Worker's. */
export function nodeHash(message: string, nonce: Buffer = randomBytes(16), memory = 19456, passes = 2): string {
  const tag = argon2Sync('argon2id', { message, nonce, memory, passes, parallelism: 1, tagLength: 32 });
  const [salt, hash] = [nonce, tag].map((bytes) => bytes.toString('base64').replace(/=+$/, ''));
  return `$argon2id$v=19$m=${memory},t=${passes},p=1$${salt}$${hash}`;
}

const USUAL_PASSWORD = newPassword();
let usualHash: Promise<string> | undefined;

/** A password and its hash. Users who do not need their own password share one, which saves hashing time. */
export async function withHash(password?: string): Promise<{ password: string; hash: string }> {
  if (password !== undefined) return { password, hash: await hashPassword(password) };
  return { password: USUAL_PASSWORD, hash: await (usualHash ??= hashPassword(USUAL_PASSWORD)) };
}
