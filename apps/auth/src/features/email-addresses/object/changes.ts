import type { EmailChange, LinkPurpose, UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';
import { NO_PENDING_EMAIL } from '../../../core/object/sign-in-methods.ts';
import { defineChange } from '../../../core/shared/change.ts';
import type { MailJob } from '../../../platform/mail/jobs.ts';
import { confirmation, confirmLink } from '../shared/confirmation.ts';
import { domainRefusal } from '../shared/domains.ts';
import {
  emailChangedBackMail,
  emailChangedMail,
  emailChangeMail,
  emailChangeNoticeMail,
  newEmailLink,
} from '../shared/mail.ts';
import { isUndoable, recentEmailChanges } from '../shared/undo-link.ts';

/**
 * Bounds the row's size. Dropping the oldest instead would let a thief push out the change that the owner needs to
 * undo.
 */
const MAX_EMAIL_CHANGES = 100;

function checkDomain(settings: Settings, { role }: UserRow, email: string): void {
  const refusal = role !== 'admin' && domainRefusal(settings, email);
  if (refusal) throw refusal;
}

/** The place in `emailChanges` of the change that going back to `email` undoes, or -1. */
const indexOfUndo = ({ emailChanges }: UserRow, email: string) =>
  emailChanges.findIndex((change) => change.from === email && isUndoable(change));

/** What changing to `email` does to the undo links, and what the former email address is told. */
function undoRecordFor(row: UserRow, email: string): { emailChanges: EmailChange[]; mail: MailJob[] } {
  const undone = indexOfUndo(row, email);
  // An owner who changes back must not send the thief a link that undoes it.
  if (undone >= 0)
    return { emailChanges: row.emailChanges.slice(0, undone), mail: [emailChangedBackMail.to(row.email)] };
  // An email address that was never confirmed may be a stranger's, so it gets no undo link.
  if (!row.confirmedAt) return { emailChanges: row.emailChanges, mail: [] };
  const change = { id: crypto.randomUUID(), from: row.email, at: Date.now() };
  const notice = emailChangedMail.to(row.email, { userId: row.id, moveId: change.id, newAddress: email });
  return { emailChanges: [...recentEmailChanges(row), change], mail: [{ ...notice, about: change.id }] };
}

export const requestEmailChange = defineChange('requestEmailChange', (row, email: string, settings) => {
  if (email === row.email) throw invalid('email', errorMessage('email.same'));
  checkDomain(settings, row, email);
  const isUndo = indexOfUndo(row, email) >= 0;
  if (!isUndo && recentEmailChanges(row).length >= MAX_EMAIL_CHANGES)
    throw new ApiError('limit_reached', errorMessage('email.too_often'));
  // Requesting the same email address again keeps its link valid. Any other request invalidates it for good.
  const stamp = (email === row.pendingEmail && row.pendingEmailStamp) || crypto.randomUUID();
  return {
    set: { pendingEmail: email, pendingEmailStamp: stamp },
    events: [{ type: 'email_change_requested' }],
    mail: [
      emailChangeMail.to(email, { userId: row.id, stamp }),
      emailChangeNoticeMail.to(row.email, { newAddress: email, undoable: row.confirmedAt !== null && !isUndo }),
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
    const { emailChanges, mail } = undoRecordFor(row, email);
    return {
      set: { ...set, email, emailChanges, linkStamp: crypto.randomUUID(), ...NO_PENDING_EMAIL },
      usernameIfFree,
      events: [{ type: 'email_changed' }],
      mail,
    };
  },
  [confirmLink, newEmailLink],
);
