import type { Feature } from '../../core/feature.ts';
import { keepLastAdmin } from './object/last-admin.ts';
import { newAdminNotices } from './object/new-admin.ts';
import { lastingAccessMail, lastingAccessNoticeMail, newAdminMail, newAdminNoticeMail } from './shared/mail.ts';

/** There is always an admin who can sign in, and admins are told about each new one. */
export const admins: Feature = {
  guards: [keepLastAdmin],
  states: [newAdminNotices],
  mail: [newAdminMail, newAdminNoticeMail, lastingAccessMail, lastingAccessNoticeMail],
};

export { announceLastingAccess } from './lasting-access.ts';
export { mailAdmins } from './shared/mail.ts';
