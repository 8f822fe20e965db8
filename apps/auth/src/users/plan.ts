import type { UserRow } from '@gatehouse/db';
import type { Settings } from '@gatehouse/rules';
import type { Actor, Happening } from '../audit/events.ts';
import type { MailJob } from '../mail/jobs.ts';
import type { EndReason } from '../sessions/sockets.ts';

/** What allowed a change when it was asked for. The object checks all of it again when the change's turn comes. */
export interface Authority extends Actor {
  /** The stamp that was read together with the hash of the password that was given. */
  passwordStamp?: string;
  /** The user's own session that asked. */
  sessionId?: string;
  /** The hash of a link's token. The change spends the link. */
  linkHash?: string;
  /** The actor is another user, who has to be an enabled admin still. */
  asAdmin?: boolean;
}

/** What a change does to a row, and what follows if it commits. */
export interface Plan {
  /** The columns to write, or `delete`. */
  set: Partial<UserRow> | 'delete';
  /** A username to write as well, unless somebody has it. */
  usernameIfFree?: string;
  events?: Happening[];
  mail?: MailJob[];
  /** Keep the session that asked, and the API keys, although the password stamp changes. */
  spareSession?: boolean;
  /** What open tabs are told if their session ends. */
  reason?: EndReason;
}

/**
 * Decides a change from the row as it is now. It stores nothing, and may run more than once. It throws an `ApiError`
 * to refuse, and gives undefined when there is nothing to do.
 */
export type Planner<Input> = (
  row: UserRow,
  input: Input,
  settings: Settings,
) => Plan | undefined | Promise<Plan | undefined>;
