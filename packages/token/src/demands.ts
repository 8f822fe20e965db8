// Everything that handles demands takes their names from this file, so a new demand cannot be left out anywhere.
import type { OrgRole, Role } from './user.ts';

/** What a service requires of a caller. */
export interface Demands {
  /** The lowest role that may pass. */
  role?: Role;
  /** The group that the user has to be in, whatever their role. */
  group?: string;
  /** Lets an app's token for this audience pass, and nothing else. The `user` of the result is then an `AppUser`. */
  audience?: string;
  /** The scopes that the token needs, separated by spaces. */
  scope?: string;
  /** The slug or id of an organisation that the user has to be a member of. The result's `user` then has `org`. */
  org?: string;
  /** The lowest role in that organisation that may pass. */
  orgRole?: OrgRole;
  /** The group of that organisation that the user has to be in. */
  orgGroup?: string;
}

/** Copies the demands out of a larger object. It does not compile unless it lists every one. */
export function demandsOf({ role, group, audience, scope, org, orgRole, orgGroup }: Demands): Demands {
  return { role, group, audience, scope, org, orgRole, orgGroup } satisfies Record<keyof Demands, unknown>;
}

export const DEMAND_NAMES = Object.keys(demandsOf({})) as readonly (keyof Demands)[];

/** A demand's name in the query of `GET /api/verify`, such as `org_role`. */
export const parameterOf = (name: keyof Demands) => name.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`);
