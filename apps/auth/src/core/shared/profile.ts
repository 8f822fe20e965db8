import { CHECKED_COLUMNS, type UserRow } from '@gatehouse/db';
import type { User } from '@gatehouse/token';

/** The part of a row that the user's object keeps a copy of. It holds no hash and no secret. */
export interface Profile {
  user: User;
  securityStamp: string;
  /** The columns that features need in a check. Empty ones are left out, as they were before they existed. */
  columns?: Partial<Pick<UserRow, (typeof CHECKED_COLUMNS)[number]>>;
}

export function toUser(row: UserRow): User {
  return {
    id: row.id,
    email: row.email,
    role: row.role,
    name: row.name,
    username: row.username,
    confirmed: row.confirmedAt !== null,
    disabled: row.disabled,
    created_at: row.createdAt.toISOString(),
    pending_email: row.pendingEmail,
    external_id: row.externalId,
    totp: row.totpSecret !== null,
    passkeys: row.passkeys.length,
    has_password: row.passwordHash !== null,
    groups: row.groups,
    locale: row.locale,
  };
}

export function toProfile(row: UserRow): Profile {
  const filled = CHECKED_COLUMNS.filter((name) => row[name].length > 0).map((name) => [name, row[name]]);
  const columns = filled.length > 0 ? { columns: Object.fromEntries(filled) } : {};
  return { user: toUser(row), securityStamp: row.securityStamp, ...columns };
}

export function sameProfile(one: Profile | undefined, other: Profile | undefined): boolean {
  return sameAccount(one, other) && sameColumns(one, other);
}

const sameJson = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const sameColumns = (one?: Profile, other?: Profile) => sameJson(one?.columns, other?.columns);

/** Whether two profiles are the same apart from the features' columns. */
export function sameAccount(one: Profile | undefined, other: Profile | undefined): boolean {
  return one?.securityStamp === other?.securityStamp && sameJson(one?.user, other?.user);
}

/**
 * What must be revoked when a profile changes: everything (flush-all), or the access tokens (flush-access). No profile
 * means that the user is deleted.
 */
export function flushBetween(before: Profile, after: Profile | undefined): { all: boolean; access: boolean } {
  return {
    all: !after || after.user.disabled || after.securityStamp !== before.securityStamp,
    access: after?.user.role !== before.user.role || !sameGroups(before.user.groups, after.user.groups),
  };
}

/** Whether some request that passes with `before` must fail with `after`. */
export function takesAccessAway(before: Profile, after: Profile | undefined): boolean {
  const { all, access } = flushBetween(before, after);
  // Admin routes may need TOTP to be on.
  return all || access || !sameColumns(before, after) || (before.user.totp && !after?.user.totp);
}

/** Whether two lists name the same groups, in any order. */
export function sameGroups(one: string[] = [], other: string[] = []): boolean {
  return one.every((name) => other.includes(name)) && other.every((name) => one.includes(name));
}
