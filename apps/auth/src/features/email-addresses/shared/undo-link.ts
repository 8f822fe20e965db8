// A thief who has the password can change an account's email address. The row records each change, so that the former
// address can undo it.
import type { EmailChange, UserRow } from '@gatehouse/db';
import { sql } from 'drizzle-orm';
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
