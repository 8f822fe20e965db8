import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { domainRefusal } from '../../email-addresses/index.ts';

/** The error for an email address that may not sign up by any method, if it is one. */
export function signUpRefusal(settings: Settings, email: string): ApiError | undefined {
  return settings.SIGNUP === 'closed' ? new ApiError('signup_closed') : domainRefusal(settings, email);
}
