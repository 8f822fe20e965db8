import type { UserRow } from '@gatehouse/db';
import type { User } from '@gatehouse/token';

/** The part of a row that the user's object keeps a copy of. It holds no hash and no secret. */
export interface Profile {
  user: User;
  securityStamp: string;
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
  return { user: toUser(row), securityStamp: row.securityStamp };
}

export function sameProfile(one: Profile | undefined, other: Profile | undefined): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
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
  return all || access || (before.user.totp && !after?.user.totp);
}

/** Whether two lists name the same groups, in any order. */
export function sameGroups(one: string[] = [], other: string[] = []): boolean {
  return one.every((name) => other.includes(name)) && other.every((name) => one.includes(name));
}
