import type { Feature } from '../../core/feature.ts';
import { signInBySso } from './object/sign-in.ts';

/** An organisation's own identity provider, by OpenID Connect or SAML, and the domains for which it may speak. */
export const sso: Feature = {
  dependsOn: ['email-addresses', 'identities', 'invitations', 'organizations', 'passwordless', 'sign-up'],
  api: () => import('./api.ts'),
  changes: [signInBySso],
};
