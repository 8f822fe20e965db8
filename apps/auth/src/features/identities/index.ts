import type { Feature } from '../../core/feature.ts';
import { identityLinkedMail } from './shared/identities.ts';

/** Accounts at identity providers that are linked to a user. Their routes are in `passwordless`. */
export const identities: Feature = {
  mail: [identityLinkedMail],
};

export { findIdentity, linking, newIdentity, providerName } from './shared/identities.ts';
