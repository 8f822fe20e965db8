export type { AppUser, User, UserOrg } from './user.generated.ts';

/** The roles, lowest first. */
export const ROLES = ['user', 'manager', 'admin'] as const;

export type Role = (typeof ROLES)[number];

/** Whether `role` is `least` or higher. */
export function hasRole(role: Role, least: Role): boolean {
  if (!ROLES.includes(least)) throw new TypeError(`The role must be one of ${ROLES.join(', ')}.`);
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}

/** The roles in an organisation, lowest first. */
export const ORG_ROLES = ['member', 'admin', 'owner'] as const;

export type OrgRole = (typeof ORG_ROLES)[number];

/** Whether `role` is `least` or higher. */
export function hasOrgRole(role: OrgRole, least: OrgRole): boolean {
  if (!ORG_ROLES.includes(least)) throw new TypeError(`The role must be one of ${ORG_ROLES.join(', ')}.`);
  return ORG_ROLES.indexOf(role) >= ORG_ROLES.indexOf(least);
}
