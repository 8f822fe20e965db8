import { orgInvitations } from '@gatehouse/db';
import { eq } from 'drizzle-orm';
import { linkClosing } from '../../../core/shared/links.ts';
import { withHeading } from '../../../core/shared/notices.ts';
import { findUser } from '../../../core/shared/rows.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';
import { translatorFor } from '../../../platform/mail/translate.ts';
import { inertName } from '../../organizations/index.ts';
import { findInvitations, INVITATION_TTL_SECONDS, tokensOf } from './invitation.ts';

/** It is the same whether or not the email address has an account. The organisation's name stays out of the subject. */
export const orgInvitationMail = defineMail<{ invitationId: string }>('org_invitation', async (runtime, job) => {
  const { settings } = runtime;
  const [found] = await findInvitations(runtime, eq(orgInvitations.id, job.invitationId));
  if (!found) return undefined;
  const [token] = await tokensOf(runtime, job.invitationId);
  const t = translatorFor(job, await findUser(runtime, { email: job.address }));
  return {
    ...withHeading(t, settings, t('org_invitation.heading')),
    paragraphs: [
      t('org_invitation.text', {
        sender: found.sender,
        product: settings.PRODUCT_NAME,
        org: inertName(found.org.name),
      }),
    ],
    action: {
      label: t('org_invitation.action'),
      url: `${settings.LINK_BASE_URL ?? settings.APP_URL}/invitations/${token}`,
    },
    closing: linkClosing(t, { ttlSeconds: INVITATION_TTL_SECONDS }, 'org_invitation.closing'),
  };
});
