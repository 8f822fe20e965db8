import type { UserRow } from '@gatehouse/db';
import type { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import type { SQL } from 'drizzle-orm';
import type { MailJob } from '../../platform/mail/jobs.ts';
import type { EventDraft } from './events.ts';
import type { LinkKind } from './links.ts';
import type { Actor } from './principal.ts';
import type { EndReason } from './session.ts';

/**
 * Why a change was allowed when it was requested. The object checks all of it again just before it makes the change.
 */
export interface Authority extends Actor {
  /** The security stamp at the time when the password or other proof was checked. */
  securityStamp?: string;
  /** The user's own session that made the request. */
  sessionId?: string;
  /** The hash of a link's token. The change spends the link. */
  linkHash?: string;
  /** The actor is another user, who must still be an enabled admin. */
  asAdmin?: boolean;
}

/** Something about other rows that has to be true at the moment when a change commits. */
export interface Precondition {
  /** A boolean expression. It is evaluated first for a clear error, and again inside the change's statement. */
  holds: SQL;
  /**
   * An advisory lock that the statement takes first. Without one, two changes to different users could each rely on
   * what the other is about to remove.
   */
  lock?: number;
  /** Thrown if the condition is false. */
  error: ApiError;
}

/** Adds preconditions to the changes of every feature, for a rule that no change may break. It may also throw. */
export type Guard = (change: { row: UserRow; plan: Plan; authority: Authority; settings: Settings }) => Precondition[];

/** What a change does to a row, and what follows if it commits. */
export interface Plan {
  /** The columns to write, or `delete`. */
  set: Partial<UserRow> | 'delete';
  /** A username to set as well, unless it is taken. */
  usernameIfFree?: string;
  /**
   * Further parts of the statement. Each must select from `changed`, the written row, or it would run even if the
   * change does not.
   */
  also?: SQL[];
  preconditions?: Precondition[];
  events?: EventDraft[];
  mail?: MailJob[];
  /** Keeps the session that made the request, although the security stamp changes. */
  spareSession?: boolean;
  /** What open tabs are told if their session ends. */
  reason?: EndReason;
}

/** A part of a plan, to which others can be added. */
export type Steps = Pick<Required<Plan>, 'events' | 'mail'> & { set: Partial<UserRow> };

export function combineSteps(...all: Partial<Steps>[]): Steps {
  return {
    set: Object.assign({}, ...all.map(({ set }) => set)),
    events: all.flatMap(({ events = [] }) => events),
    mail: all.flatMap(({ mail = [] }) => mail),
  };
}

/**
 * Decides a change from the current row. It stores nothing, and may run more than once. It throws an `ApiError` to
 * refuse, and returns undefined when there is nothing to do.
 */
export type Planner<Input> = (
  row: UserRow,
  input: Input,
  settings: Settings,
  authority: Authority,
) => Plan | undefined | Promise<Plan | undefined>;

/** One way in which a user's row can change. */
export interface Change<Input> {
  /** During a deploy, old Workers call new objects by this name, so it never changes. */
  name: string;
  plan: Planner<Input>;
  /** The kinds of mailed link that can authorize it. */
  links: LinkKind[];
}

export function defineChange<Input = undefined>(
  name: string,
  plan: Planner<Input>,
  links: LinkKind[] = [],
): Change<Input> {
  return { name, plan, links };
}
