import type { User } from '@gatehouse/token';
import { defineState } from '../../../core/object/account.ts';
import { isEnabledAdmin } from '../shared/admins.ts';
import { newAdminMail } from '../shared/mail.ts';

/**
 * Whether somebody has become an admin. It compares profiles, so an admin who was made by the command line or in SQL
 * counts too, once their object sees the row.
 */
function isNewAdmin(before: User | undefined, after: User): boolean {
  if (!isEnabledAdmin(after)) return false;
  // An unconfirmed new email address was set by another admin, and gives the account to whoever reads that mailbox.
  return !before || !isEnabledAdmin(before) || (after.email !== before.email && !after.confirmed);
}

export const newAdminNotices = defineState(({ outbox }) => ({
  onRowAdopted({ before, after }) {
    if (after && isNewAdmin(before?.user, after.user))
      outbox.addMail({ ...newAdminMail.to(after.user.email, { adminId: after.user.id }), about: after.user.id });
  },
}));
