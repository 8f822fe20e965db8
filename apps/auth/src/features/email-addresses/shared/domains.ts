import { invalid, type ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';

/** The error for an email address that `SIGNUP_DOMAINS` does not allow, if it is one. */
export function domainRefusal({ SIGNUP_DOMAINS }: Settings, email: string): ApiError | undefined {
  if (!SIGNUP_DOMAINS || SIGNUP_DOMAINS.some((domain) => email.endsWith(`@${domain}`))) return undefined;
  return invalid('email', errorMessage('email.domains', { domains: SIGNUP_DOMAINS }));
}
