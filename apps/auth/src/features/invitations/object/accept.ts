import type { InvitationRow, UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { hasOrgRole } from '@gatehouse/token';
import { sql } from 'drizzle-orm';
import { onlyPassword, removedSignInMethods } from '../../../core/object/sign-in-methods.ts';
import { combineSteps, defineChange, type Steps } from '../../../core/shared/change.ts';
import { isInvited } from '../../../core/shared/gate.ts';
import { takenError } from '../../../core/shared/rows.ts';
import { confirmation } from '../../email-addresses/index.ts';
import { editing, findMembership, joining, lockOf, type OrgRef } from '../../organizations/index.ts';
import { isAcceptable } from '../shared/invitation.ts';

export interface Acceptance {
  invitation: Pick<InvitationRow, 'id' | 'email' | 'role' | 'groups'>;
  org: OrgRef;
  /** For a sign-up. The account has to be unconfirmed, and is claimed as by a reset. */
  signUp?: { passwordHash: string; name?: string | null; username?: string | null; locale?: string };
}

function claiming(
  row: UserRow,
  { passwordHash, name, username, locale }: NonNullable<Acceptance['signUp']>,
): Partial<Steps> {
  if (row.confirmedAt) throw takenError('email');
  const isStrangers = !isInvited(row);
  // What a stranger chose is replaced. What an admin chose for an invited user stays, unless the user gives their own.
  const chosen = isStrangers ? { name: null, username: null, locale: null } : row;
  return {
    set: {
      ...onlyPassword(passwordHash),
      name: name ?? chosen.name,
      username: username ?? chosen.username,
      locale: chosen.locale ?? locale ?? null,
    },
    events: isStrangers ? [{ type: 'account_claimed', details: removedSignInMethods(row) }] : [],
  };
}

/** The token proves the mailbox, so this confirms the email address too. */
export const acceptInvitation = defineChange(
  'acceptInvitation',
  (row, { invitation, org, signUp }: Acceptance, _settings, authority) => {
    const { id, email, role, groups } = invitation;
    if (row.email !== email) throw new ApiError('forbidden', errorMessage('invitation.other_email'));
    if (row.disabled) throw new ApiError('account_disabled');
    const confirmed = confirmation(row);
    const present = findMembership(row.memberships, org.id);
    // An invitation takes nothing from somebody who is a member already.
    const membership = present
      ? editing(
          row,
          present,
          { role: hasOrgRole(present.role, role) ? present.role : role, add_groups: groups },
          authority,
        )
      : joining(row, org, invitation, authority, { invitation_id: id });
    const thisOne = sql`org_invitations.id = ${id}`;
    return {
      ...combineSteps(
        { set: confirmed.set, events: row.confirmedAt ? [] : [{ type: 'email_confirmed' }] },
        signUp ? claiming(row, signUp) : {},
        membership ?? {},
      ),
      usernameIfFree: signUp ? undefined : confirmed.usernameIfFree,
      preconditions: [
        {
          holds: sql`exists (select from org_invitations where ${thisOne} and ${isAcceptable})`,
          lock: lockOf(org.slug),
          error: new ApiError('invalid_link'),
        },
      ],
      also: [sql`update org_invitations set ended_at = now() from changed where ${thisOne}`],
    };
  },
);
