import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { passwordProblem } from '@gatehouse/rules';

/** Throws a 422 unless a new password is acceptable for the account at `email`, and was typed the same twice. */
export function checkNewPassword(
  { password, password_confirmation }: { password: string; password_confirmation: string },
  email: string,
): void {
  const problem = passwordProblem(password, email);
  if (problem) throw invalid('password', problem);
  if (password.normalize('NFC') !== password_confirmation.normalize('NFC'))
    throw invalid('password_confirmation', errorMessage('password.differs'));
}
