import { domainOf, identityIssuer, normalizeEmail, normalizeName, type Provider } from '@gatehouse/rules';
import type { ProvedIdentity } from '../../core/shared/gate.ts';
import type { EmailTrust, ProviderClaims } from '../../platform/providers/claims.ts';

/** The user that a provider has authenticated. */
export interface ProviderUser {
  identity: ProvedIdentity;
  name: string | null;
  /** When the user last authenticated at the provider (ms), if it says. */
  authenticatedAt?: number;
  emailTrust: EmailTrust;
}

const isInDomains = ({ domains }: Provider, email: string) => domains?.includes(domainOf(email)) ?? true;

export function toProviderUser(
  provider: Provider,
  { subject, emailTrust, authTime, ...reported }: ProviderClaims,
): ProviderUser {
  const [typed, name] = [reported.email, reported.name].map((value) => (typeof value === 'string' ? value : ''));
  const email = normalizeEmail(typed ?? '').value ?? null;
  return {
    identity: { provider: provider.id, issuer: identityIssuer(provider), subject: String(subject), email },
    name: normalizeName(name ?? '').value ?? null,
    authenticatedAt: typeof authTime === 'number' ? Math.max(authTime, 0) * 1000 : undefined,
    // The provider verified its own spelling of the address, and not our normalized form.
    emailTrust: email && email === typed?.toLowerCase() && isInDomains(provider, email) ? emailTrust : 'none',
  };
}
