// Everything that handles demands takes their names from this file, so a new demand cannot be left out anywhere.
import type { Role } from './user.ts';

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
}

/** Copies the demands out of a larger object. It does not compile unless it lists every one. */
export function demandsOf({ role, group, audience, scope }: Demands): Demands {
  return { role, group, audience, scope } satisfies Record<keyof Demands, unknown>;
}

export const DEMAND_NAMES = Object.keys(demandsOf({})) as readonly (keyof Demands)[];
