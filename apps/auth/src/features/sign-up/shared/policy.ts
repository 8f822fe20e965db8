import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { domainRefusal } from '../../email-addresses/index.ts';
import { opensAccounts, type Sponsor } from '../../invitations/index.ts';

/**
 * The error for an email address that may not sign up, if it is one. `sponsors` are the organisations that invite it or
 * sign it in, and count only for somebody who proves that the mailbox is theirs.
 */
export function signUpRefusal(settings: Settings, email: string, sponsors: Sponsor[] = []): ApiError | undefined {
  const isClosed = settings.SIGNUP === 'closed' && !sponsors.some(opensAccounts);
  return isClosed ? new ApiError('signup_closed') : domainRefusal(settings, email);
}
