import { users } from '@gatehouse/db';
import { and, ne } from 'drizzle-orm';
import { withHeading } from '../../../core/shared/notices.ts';
import { defineMail, queueMail, type MailJob } from '../../../platform/mail/jobs.ts';
import { translatorFor } from '../../../platform/mail/translate.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import { workingAdmin } from './admins.ts';

export const newAdminNoticeMail = defineMail<{ adminId: string; adminEmail: string }>(
  'new_admin_notice',
  ({ settings }, job) => {
    const t = translatorFor(job);
    return {
      ...withHeading(t, settings, t('new_admin.heading')),
      paragraphs: [
        t('new_admin.text', { address: job.adminEmail, product: settings.PRODUCT_NAME }),
        t('new_admin.if_unexpected'),
      ],
      action: { label: t('new_admin.action'), url: `${settings.APP_URL}/admin/users/${job.adminId}` },
    };
  },
);

/** Queues a mail for each admin who can sign in, optionally except one. */
export async function mailAdmins(
  runtime: Runtime,
  mailTo: (address: string) => MailJob,
  exceptId?: string,
): Promise<undefined> {
  const db = await runtime.database();
  const admins = await db
    .select({ email: users.email, locale: users.locale })
    .from(users)
    .where(and(workingAdmin(runtime.settings), exceptId ? ne(users.id, exceptId) : undefined));
  await queueMail(runtime, ...admins.map(({ email, locale }) => ({ ...mailTo(email), locale })));
}

/** Addressed to the new admin, who receives nothing. It is turned into a notice for each of the other admins. */
export const newAdminMail = defineMail<{ adminId: string }>('new_admin', (runtime, { address, adminId }) =>
  mailAdmins(
    runtime,
    (email) => ({ ...newAdminNoticeMail.to(email, { adminId, adminEmail: address }), about: adminId }),
    adminId,
  ),
);

interface LastingAccess {
  what: 'app' | 'webhook';
  id: string;
  adminEmail: string;
}

export const lastingAccessNoticeMail = defineMail<LastingAccess>('admin_access_notice', ({ settings }, job) => (t) => ({
  ...withHeading(t, settings, t(`admin_access.${job.what}`)),
  paragraphs: [t('admin_access.text', { address: job.adminEmail })],
  action: { label: t('admin_access.action'), url: `${settings.APP_URL}/admin/${job.what}s/${job.id}` },
}));

export const lastingAccessMail = defineMail<LastingAccess & { exceptId?: string }>(
  'admin_access',
  (runtime, { what, id, adminEmail, exceptId }) =>
    mailAdmins(
      runtime,
      (email) => ({ ...lastingAccessNoticeMail.to(email, { what, id, adminEmail }), about: id }),
      exceptId,
    ),
);
