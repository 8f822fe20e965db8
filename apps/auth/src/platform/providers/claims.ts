/**
 * Whether the email address is the user's: `current` if the provider controls the mailbox, and `past` if it only
 * verified the address once, perhaps years ago.
 */
export type EmailTrust = 'current' | 'past' | 'none';

/** A provider's claims, before they are validated. */
export interface ProviderClaims {
  subject: unknown;
  email: unknown;
  name: unknown;
  authTime?: unknown;
  emailTrust: EmailTrust;
  /** Everything that an OpenID provider sent: the ID token's claims, and userinfo's if that was asked. */
  sent?: Record<string, unknown>[];
}
