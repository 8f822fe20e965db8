import { randomBytes } from 'node:crypto';
import { hashPassword } from '@gatehouse/local';

export const newEmail = (): string => `${randomBytes(6).toString('hex')}@example.com`;

export const newPassword = (): string => `pw-${randomBytes(9).toString('hex')}`;

/** The two fields that set a password. */
export const twice = (password: string) => ({ password, password_confirmation: password });

const USUAL_PASSWORD = newPassword();
let usualHash: Promise<string> | undefined;

/** A password and its hash. Users who need none of their own share one, which saves a hash for each. */
export async function withHash(password?: string): Promise<{ password: string; hash: string }> {
  if (password !== undefined) return { password, hash: await hashPassword(password) };
  return { password: USUAL_PASSWORD, hash: await (usualHash ??= hashPassword(USUAL_PASSWORD)) };
}
