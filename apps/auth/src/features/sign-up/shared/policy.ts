import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { domainRefusal } from '../../email-addresses/index.ts';
import { opensAccounts, type OpenedInvitation } from '../../invitations/index.ts';

/**
 * The error for an email address that may not sign up, if it is one. `invitations` are those that it has, and count only
 * for somebody who proves that the mailbox is theirs.
 */
export function signUpRefusal(
  settings: Settings,
  email: string,
  invitations: OpenedInvitation[] = [],
): ApiError | undefined {
  const isClosed = settings.SIGNUP === 'closed' && !invitations.some(opensAccounts);
  return isClosed ? new ApiError('signup_closed') : domainRefusal(settings, email);
}
