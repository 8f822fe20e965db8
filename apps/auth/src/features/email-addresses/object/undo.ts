import { events } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { sql } from 'drizzle-orm';
import { onlyPassword, removedSignInMethods } from '../../../core/object/sign-in-methods.ts';
import { defineChange, type Guard } from '../../../core/shared/change.ts';
import { isInvited } from '../../../core/shared/gate.ts';
import { deletion } from '../../account/index.ts';
import { confirmation } from '../shared/confirmation.ts';
import { accountRestoredMail, emailChangeUndoneMail } from '../shared/mail.ts';
import { isUndoable, undoLink } from '../shared/undo-link.ts';

/** TOTP stays, as in a reset. Otherwise a hacked former mailbox would get past the second factor. */
export const undoEmailChange = defineChange(
  'undoMove',
  (row, { moveId, passwordHash }: { moveId: string; passwordHash: string }) => {
    const index = row.emailChanges.findIndex(({ id }) => id === moveId);
    const change = row.emailChanges[index];
    if (!change) throw new ApiError('invalid_link');
    const { set, usernameIfFree } = confirmation(row);
    return {
      set: {
        ...set,
        ...onlyPassword(passwordHash),
        email: change.from,
        // The links of later changes went to the thief. Those of earlier ones stay valid, since this may be the thief's
        // undo.
        emailChanges: row.emailChanges.slice(0, index),
      },
      usernameIfFree,
      events: [{ type: 'email_change_undone' }, { type: 'password_reset', details: removedSignInMethods(row) }],
      mail: [
        accountRestoredMail.to(change.from, { hasTotp: row.totpSecret !== null }),
        ...(row.email === change.from ? [] : [emailChangeUndoneMail.to(row.email)]),
      ],
    };
  },
  [undoLink],
);

/**
 * Deletes an account that signed itself up with this email address and never confirmed it. Otherwise a thief could
 * block the undo by signing up. An account that an admin invited, imported or gave the address to is never deleted.
 */
export const releaseEmail = defineChange('giveUpAddress', async (row, email: string, settings, authority) => {
  // An email address that an admin set leaves the account with no sign-in method, like an invitation.
  if (row.email !== email || row.confirmedAt || isInvited(row) || row.role !== 'user') return undefined;
  const signedItselfUp = sql`exists (select from ${events} where user_id = ${row.id} and type = 'signed_up')`;
  const plan = await deletion.plan(row, undefined, settings, authority);
  return (
    plan && {
      ...plan,
      preconditions: [{ holds: signedItselfUp, error: new ApiError('forbidden') }],
      events: [{ type: 'deleted', details: { reason: 'address_reclaimed' } }],
    }
  );
});

/** A thief must not be able to delete an account while its owner can still take it back. */
export const keepUndoPossible: Guard = ({ row, plan, authority }) => {
  if (plan.set === 'delete' && authority.actorId === row.id && row.emailChanges.some(isUndoable))
    throw new ApiError('undo_pending');
  return [];
};
