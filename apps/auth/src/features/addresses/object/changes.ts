import type { LinkPurpose, UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';
import { defineChange } from '../../../core/shared/change.ts';
import { confirmation, confirmLink, NO_PENDING_EMAIL } from '../../../core/shared/mailbox.ts';
import { recentMoves } from '../../../core/shared/moves.ts';
import { domainRefusal } from '../../../core/shared/sign-up.ts';
import { emailChangeMail, emailChangeNoticeMail, movedMail, newAddressLink } from '../shared/mail.ts';

/** Bounds the row. Forgetting the oldest instead would let a thief push the owner's move out. */
const MAX_MOVES = 100;

function checkDomain(settings: Settings, { role }: UserRow, email: string): void {
  const refusal = role !== 'admin' && domainRefusal(settings, email);
  if (refusal) throw refusal;
}

export const requestEmailChange = defineChange('requestEmailChange', (row, email: string, settings) => {
  if (email === row.email) throw invalid('email', errorMessage('email.same'));
  checkDomain(settings, row, email);
  if (recentMoves(row).length >= MAX_MOVES) throw new ApiError('limit_reached', errorMessage('email.too_often'));
  // Asking again for the same address leaves its link alive. Any other request kills it for good.
  const stamp = (email === row.pendingEmail && row.pendingEmailStamp) || crypto.randomUUID();
  return {
    set: { pendingEmail: email, pendingEmailStamp: stamp },
    events: [{ type: 'email_change_requested' }],
    mail: [
      emailChangeMail.to(email, { userId: row.id, stamp }),
      emailChangeNoticeMail.to(row.email, { newAddress: email, undoable: row.confirmedAt !== null }),
    ],
  };
});

export const cancelEmailChange = defineChange('cancelEmailChange', (row) =>
  row.pendingEmail ? { set: NO_PENDING_EMAIL, events: [{ type: 'email_change_cancelled' }] } : undefined,
);

export const confirmEmail = defineChange(
  'confirmEmail',
  (row, purpose: LinkPurpose, settings) => {
    if (row.disabled) throw new ApiError('account_disabled');
    const { set, usernameIfFree } = confirmation(row);
    if (purpose === 'confirm') return { set, usernameIfFree, events: [{ type: 'email_confirmed' }] };
    if (!row.pendingEmail) throw new ApiError('invalid_link');
    const email = row.pendingEmail;
    checkDomain(settings, row, email);
    // An address that was never confirmed may be a stranger's, who must get no way into the account.
    const move = row.confirmedAt && { id: crypto.randomUUID(), from: row.email, at: Date.now() };
    const moves = move ? [...recentMoves(row), move] : row.moves;
    return {
      set: { ...set, email, moves, linkStamp: crypto.randomUUID(), ...NO_PENDING_EMAIL },
      usernameIfFree,
      events: [{ type: 'email_changed' }],
      mail: move ? [movedMail.to(row.email, { userId: row.id, moveId: move.id, newAddress: email })] : [],
    };
  },
  [confirmLink, newAddressLink],
);
