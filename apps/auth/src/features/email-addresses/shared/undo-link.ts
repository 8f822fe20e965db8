// A thief who has the password can change an account's email address. The row records each change, so that the former
// address can undo it.
import { users, type EmailChange, type UserRow } from '@gatehouse/db';
import type { Settings } from '@gatehouse/rules';
import { sql, type SQL } from 'drizzle-orm';
import type { LinkKind } from '../../../core/shared/links.ts';

export const WEEK_MS = 7 * 86_400_000;

/** The only link that outlives a new password or email address. Otherwise the thief could invalidate it with either. */
export const undoLink: LinkKind = {
  purpose: 'undo_move',
  path: 'password_resets',
  ttlSeconds: () => WEEK_MS / 1000,
  holds: sql`users.moves @> jsonb_build_array(jsonb_build_object('id', links.move_id))`,
};

/**
 * The email changes that may still have a valid link: the mail is written within a week, and its link lasts another.
 */
export function recentEmailChanges({ emailChanges }: UserRow): EmailChange[] {
  return emailChanges.filter(({ at }) => at > Date.now() - 2 * WEEK_MS);
}

export const isUndoable = ({ at }: EmailChange) => at > Date.now() - WEEK_MS;

/** The user changed their email address from this one, so recently that the change can be undone. */
export function hadEmail(settings: Settings, email: string): SQL {
  const since = Date.now() - undoLink.ttlSeconds(settings) * 1000;
  // The first two conditions select the index.
  return sql`(${users.emailChanges} <> '[]' and ${users.emailChanges} @> ${JSON.stringify([{ from: email }])}::jsonb
    and exists (select from jsonb_to_recordset(${users.emailChanges}) as change("from" text, at numeric)
      where change."from" = ${email} and change.at > ${since}))`;
}
