import type { Parsed } from '@gatehouse/rules';
import { ROLES, type Role } from '@gatehouse/token';
import { keyword } from './cells.ts';

export type RoleNames = ReadonlyMap<string, Role>;

/** What each role of the old system becomes. `renames` are the values of --role, each `old=new`. */
export function roleNames(renames: string[]): RoleNames {
  // Supabase calls everybody who can sign in "authenticated". The numbers are those of a Rails enum.
  const names = new Map<string, Role>([['authenticated', 'user']]);
  for (const [number, role] of ROLES.entries()) names.set(role, role).set(String(number), role);
  return new Map([...names, ...explicitRoles(renames)]);
}

/** Only the mappings that --role gives. */
export function explicitRoles(renames: string[]): RoleNames {
  const names = new Map<string, Role>();
  for (const rename of renames) {
    const [, old, wanted = ''] = /^(.+)=(.+)$/.exec(rename) ?? [];
    const role = ROLES.find((each) => each === keyword(wanted));
    if (!old || !role) throw new Error(`--role takes OLD=NEW, where NEW is one of ${ROLES.join(', ')}.`);
    names.set(keyword(old), role);
  }
  return names;
}

/** Better Auth joins a user's roles with commas. The highest counts. */
export function readRole(text: string, names: RoleNames): Parsed<Role> {
  const roles = text.split(',').map((name) => names.get(keyword(name)));
  const highest = ROLES.findLast((role) => roles.includes(role));
  if (highest && !roles.includes(undefined)) return { value: highest };
  return { problem: `The roles are ${ROLES.join(', ')}. Say what another one becomes, as in --role editor=user.` };
}
