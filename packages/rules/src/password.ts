import { lengthOf } from '@gatehouse/http/text';
import { errorMessage, type ErrorMessage } from '@gatehouse/messages/errors';
import { COMMON_PASSWORDS } from './common-passwords.ts';
import { normalizeEmail } from './email.ts';

/** Says what is wrong with a new password for the account at `email`, if anything. */
export function passwordProblem(typed: string, email: string): ErrorMessage | undefined {
  const password = typed.normalize('NFC');
  if (lengthOf(password) < 8) return errorMessage('password.short');
  if (lengthOf(password) > 256) return errorMessage('password.long');
  // UTF-8 has no form for half a surrogate pair, so two such passwords could hash alike.
  if (!password.isWellFormed()) return errorMessage('password.unicode');
  if (!/\s/.test(password) && COMMON_PASSWORDS.includes(` ${password.toLowerCase()} `)) {
    return errorMessage('password.common');
  }
  return normalizeEmail(password).value === email ? errorMessage('password.email') : undefined;
}
