import type { Feature } from '../../core/feature.ts';
import { acceptInvitation } from './object/accept.ts';
import { orgInvitationMail } from './shared/mail.ts';

/** Invitations to an organisation. Accepting one with a new password is in `sign-up`. */
export const invitations: Feature = {
  dependsOn: ['apps', 'email-addresses', 'organizations'],
  api: () => import('./api.ts'),
  changes: [acceptInvitation],
  mail: [orgInvitationMail],
};

export { acceptAs, invitationsTo, openInvitation, opensAccounts, signUpsOfOrg, type Sponsor } from './open.ts';
