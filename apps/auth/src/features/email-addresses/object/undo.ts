import type { EmailChange, UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { onlyPassword, removedSignInMethods } from '../../../core/object/sign-in-methods.ts';
import { defineChange } from '../../../core/shared/change.ts';
import { deletion } from '../../account/index.ts';
import { withoutTotp } from '../../totp/index.ts';
import { confirmation } from '../shared/confirmation.ts';
import { accountRestoredMail, emailChangeUndoneMail } from '../shared/mail.ts';
import { undoLink, WEEK_MS } from '../shared/undo-link.ts';

/**
 * A thief's authenticator app would lock the owner out. An older one stays, or the former mailbox alone would open the
 * account.
 */
function totpMayBeAThiefs({ totpSecret, totpEnabledAt }: UserRow, change: EmailChange): boolean {
  return totpSecret !== null && totpEnabledAt !== null && totpEnabledAt.getTime() > change.at - WEEK_MS;
}

export const undoEmailChange = defineChange(
  'undoMove',
  (row, { moveId, passwordHash }: { moveId: string; passwordHash: string }) => {
    const index = row.emailChanges.findIndex(({ id }) => id === moveId);
    const change = row.emailChanges[index];
    if (!change) throw new ApiError('invalid_link');
    const { set, usernameIfFree } = confirmation(row);
    const totpRemoved = totpMayBeAThiefs(row, change);
    return {
      set: {
        ...set,
        ...onlyPassword(passwordHash),
        ...(totpRemoved && withoutTotp(row)),
        email: change.from,
        // The links of later changes went to the thief. Those of earlier ones stay valid, since this may be the thief's
        // undo.
        emailChanges: row.emailChanges.slice(0, index),
      },
      usernameIfFree,
      events: [
        { type: 'email_change_undone' },
        { type: 'password_reset', details: removedSignInMethods(row) },
        ...(totpRemoved ? [{ type: 'totp_disabled' } as const] : []),
      ],
      mail: [
        accountRestoredMail.to(change.from, { totpRemoved }),
        ...(row.email === change.from ? [] : [emailChangeUndoneMail.to(row.email)]),
      ],
    };
  },
  [undoLink],
);

/**
 * Deletes an account that has this email address and never confirmed it. Otherwise a thief could block the undo by
 * signing up.
 */
export const releaseEmail = defineChange('giveUpAddress', async (row, email: string, settings) => {
  if (row.email !== email || row.confirmedAt) return undefined;
  const plan = await deletion.plan(row, undefined, settings);
  return plan && { ...plan, events: [{ type: 'deleted', details: { reason: 'address_reclaimed' } }] };
});
