import type { Feature } from '../../core/feature.ts';
import { linkIdentity, proveMailbox, unlinkIdentity, useIdentity } from './object/changes.ts';
import { accountClaimedMail, codeMail, identityUnlinkedMail } from './shared/mail.ts';

/** Signing in by a provider or a mailed code. They are one feature, since the first falls back on the second. */
export const passwordless: Feature = {
  dependsOn: ['email-addresses', 'identities', 'invitations', 'sign-up', 'totp'],
  api: () => import('./api.ts'),
  changes: [proveMailbox, useIdentity, linkIdentity, unlinkIdentity],
  mail: [codeMail, accountClaimedMail, identityUnlinkedMail],
};

export { claimingMailbox } from './object/changes.ts';
