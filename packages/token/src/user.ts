export type { AppUser, User } from './user.generated.ts';

/** The roles, lowest first. */
export const ROLES = ['user', 'manager', 'admin'] as const;

export type Role = (typeof ROLES)[number];

/** Whether `role` is `least` or higher. */
export function hasRole(role: Role, least: Role): boolean {
  if (!ROLES.includes(least)) throw new TypeError(`The role must be one of ${ROLES.join(', ')}.`);
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}
