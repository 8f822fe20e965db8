import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';

/** Why an address cannot be one's own choice, if it cannot. */
export function domainRefusal({ SIGNUP_DOMAINS }: Settings, email: string): ApiError | undefined {
  if (!SIGNUP_DOMAINS || SIGNUP_DOMAINS.some((domain) => email.endsWith(`@${domain}`))) return undefined;
  return invalid('email', errorMessage('email.domains', { domains: SIGNUP_DOMAINS }));
}

/** Why this address cannot open an account, by any way, if it cannot. */
export function signUpRefusal(settings: Settings, email: string): ApiError | undefined {
  return settings.SIGNUP === 'closed' ? new ApiError('signup_closed') : domainRefusal(settings, email);
}
