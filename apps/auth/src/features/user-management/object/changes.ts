import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import type { Role } from '@gatehouse/token';
import { NO_PENDING_EMAIL, onlyPassword } from '../../../core/object/sign-in-methods.ts';
import { defineChange, type Plan } from '../../../core/shared/change.ts';
import type { EventDraft } from '../../../core/shared/events.ts';
import { isSsoIdentity } from '../../../core/shared/gate.ts';
import { sameGroups } from '../../../core/shared/profile.ts';
import { editGroups, groupsDifference, type GroupsEdit } from '../../../platform/group-lists.ts';
import { withoutTotp } from '../../totp/index.ts';
import { emailRemovedMail, emailSetMail, factorsRemovedMail } from '../shared/mail.ts';

interface Edit extends GroupsEdit {
  role?: Role;
  disabled?: boolean;
  name?: string | null;
  username?: string | null;
  email?: string;
  /** The admin used a session, and not an API key. */
  bySession?: boolean;
}

function edit(row: UserRow, input: Edit): Plan | undefined {
  const {
    role = row.role,
    disabled = row.disabled,
    name = row.name,
    username = row.username,
    email = row.email,
  } = input;
  const groups = editGroups(row.groups, input);
  const events: EventDraft[] = [];
  if (role !== row.role) events.push({ type: 'role_changed', details: { from: row.role, to: role } });
  const regrouped = !sameGroups(groups, row.groups);
  if (regrouped) events.push({ type: 'groups_changed', details: groupsDifference(row.groups, groups) });
  if (disabled !== row.disabled) events.push({ type: disabled ? 'disabled' : 'enabled' });
  if (name !== row.name || username !== row.username) events.push({ type: 'profile_changed' });
  // A sign-in, challenge or email change from before stays invalid when the account is enabled again.
  const shutOut = disabled && !row.disabled && { securityStamp: crypto.randomUUID(), ...NO_PENDING_EMAIL };
  // A customer's identity provider may have opened any of the sessions, and must not gain the new role through them.
  const distrusted = role !== 'user' && row.role === 'user' && row.identities.some(isSsoIdentity);
  const flush = distrusted && { securityStamp: crypto.randomUUID(), ...NO_PENDING_EMAIL };
  const set = { role, disabled, name, username, ...(regrouped && { groups }), ...shutOut, ...flush };
  if (email === row.email)
    return events.length > 0 ? { set, events, ...(distrusted && { reason: 'ended' }) } : undefined;

  // A new email address gives the account to whoever reads that mailbox, which a leaked key must not be able to do.
  if (!input.bySession) throw new ApiError('session_required');
  return {
    // The undo links end too, since a thief who changed the address twice holds one that would undo this.
    set: { ...set, ...onlyPassword(null), email, confirmedAt: null, emailChanges: [] },
    reason: 'email_changed',
    events: [...events, { type: 'email_changed' }],
    mail: [emailSetMail.to(email, { userId: row.id }), emailRemovedMail.to(row.email)],
  };
}

export const editUser = defineChange('editUser', edit);

/** The previous release's object has no change of this name. Its `editUser` would ignore added and removed groups. */
export const editUserAndGroups = defineChange('editUserAndGroups', edit);

/** The previous release's Worker calls `editUser` by this name when only the role or `disabled` changes. */
export const setAccess = defineChange('setAccess', edit);

export const removeFactors = defineChange('removeFactors', (row) => ({
  // The password stays. The new stamp revokes whatever the finder of a lost device may hold.
  set: { ...withoutTotp(row), passkeys: [], securityStamp: crypto.randomUUID() },
  reason: 'factors_removed',
  events: [{ type: 'factors_removed' }],
  mail: [factorsRemovedMail.to(row.email)],
}));
