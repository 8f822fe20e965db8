import { lengthOf } from '@gatehouse/http/text';
import { COMMON_PASSWORDS } from './common-passwords.ts';
import { normalizeEmail } from './email.ts';

/** Says what is wrong with a new password for the account at `email`, if anything. */
export function passwordProblem(typed: string, email: string): string | undefined {
  const password = typed.normalize('NFC');
  if (lengthOf(password) < 8) return 'Use a password of at least 8 characters.';
  if (lengthOf(password) > 256) return 'Use a password of at most 256 characters.';
  // UTF-8 has no form for half a surrogate pair, so two such passwords could hash alike.
  if (!password.isWellFormed()) return 'This password is not valid Unicode text.';
  if (!/\s/.test(password) && COMMON_PASSWORDS.includes(` ${password.toLowerCase()} `)) {
    return 'This is one of the most common passwords. Choose one that is harder to guess.';
  }
  return normalizeEmail(password).value === email ? 'Your password cannot be your email address.' : undefined;
}
