import { identityIssuer, normalizeEmail, normalizeName, type Provider } from '@gatehouse/rules';
import type { ProvedIdentity } from '../../../core/shared/gate.ts';

/**
 * Whether the email address is the user's: `current` if the provider controls the mailbox, and `past` if it only
 * verified the address once, perhaps years ago.
 */
export type EmailTrust = 'current' | 'past' | 'none';

/** The user that a provider has authenticated. */
export interface ProviderUser {
  identity: ProvedIdentity;
  name: string | null;
  /** When the user last authenticated at the provider (ms), if it says. */
  authenticatedAt?: number;
  emailTrust: EmailTrust;
}

/** A provider's claims, before they are validated. */
export interface ProviderClaims {
  subject: unknown;
  email: unknown;
  name: unknown;
  authTime?: unknown;
  emailTrust: EmailTrust;
}

export function toProviderUser(
  provider: Provider,
  { subject, emailTrust, authTime, ...reported }: ProviderClaims,
): ProviderUser {
  if (typeof subject !== 'string' || !/^[ -~]{1,255}$/.test(subject))
    throw new TypeError('The subject is not as OpenID has it.');
  const [typed, name] = [reported.email, reported.name].map((value) => (typeof value === 'string' ? value : ''));
  const email = normalizeEmail(typed ?? '').value ?? null;
  return {
    identity: { provider: provider.id, issuer: identityIssuer(provider), subject, email },
    name: normalizeName(name ?? '').value ?? null,
    authenticatedAt: typeof authTime === 'number' ? Math.max(authTime, 0) * 1000 : undefined,
    // The provider verified its own spelling of the address, and not our normalized form.
    emailTrust: email === typed?.toLowerCase() ? emailTrust : 'none',
  };
}
