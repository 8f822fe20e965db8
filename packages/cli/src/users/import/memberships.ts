// The roles and groups of a recognised system, as groups here.
import { MAX_GROUPS, normalizeGroup } from '@gatehouse/rules';
import { ROLES, type Role } from '@gatehouse/token';
import { quoteText } from '../tables/table.ts';
import { keyword, type Cells } from './cells.ts';
import type { RoleNames } from './roles.ts';
import { meansLocked } from './unmapped/words.ts';

export class Memberships {
  /** Only what --role says: no name gives a role by itself. */
  readonly #roles: RoleNames;
  readonly #renames = new Map<string, string>();
  /** The group that each old name has become, and the other way round. */
  readonly #made = new Map<string, string>();
  readonly #origins = new Map<string, string>();

  /** `renames` are the values of --group, each `old=new`. */
  constructor(roles: RoleNames, renames: string[]) {
    this.#roles = roles;
    for (const rename of renames) {
      const [, old, wanted = ''] = /^(.+)=(.*)$/.exec(rename) ?? [];
      const { value = '', problem } = normalizeGroup(wanted);
      if (!old || (wanted && problem)) throw new Error(`--group takes OLD=NEW, or OLD= to leave one out. ${problem}.`);
      this.#renames.set(old.normalize('NFC'), value);
    }
  }

  read(cells: Cells, names: string[], disabled: boolean): { groups: string[]; role?: Role } {
    if (names.length === 0) return { groups: [] };
    const groups = new Set<string>();
    for (const name of names) {
      const group = this.#groupFor(name.normalize('NFC'), cells, disabled);
      if (group) groups.add(group);
    }
    if (groups.size > MAX_GROUPS)
      cells.problems.push(`A user has ${MAX_GROUPS} groups at most. Leave some out with --group OLD=.`);
    const roles = [...names, ...groups].map((name) => this.#roles.get(keyword(name)));
    return { groups: [...groups], role: ROLES.findLast((role) => roles.includes(role)) };
  }

  #groupFor(name: string, cells: Cells, disabled: boolean): string | undefined {
    const renamed = this.#renames.get(name);
    if (renamed !== undefined) return renamed;
    if (this.#made.has(name)) return this.#made.get(name);
    const refuse = (why: string) => void cells.problems.push(`The group ${quoteText(name)} ${why}`);
    const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
    const group = normalizeGroup(
      plain
        .split(/[^\p{L}\p{N}._:-]+/u)
        .filter(Boolean)
        .join('-'),
    ).value;
    if (!group) return refuse('cannot keep its name here. Give it one in a to z, with --group OLD=NEW.');
    if (!disabled && meansLocked(group))
      return refuse("sounds like a lock. Add --column 'FIELD[=VALUE]=disabled' if it is one, or else --group OLD=NEW.");
    // Two groups in one would give each the other's access.
    const origin = this.#origins.get(group) ?? name;
    if (origin !== name)
      return refuse(`and ${quoteText(origin)} would both be ${group}. Name one with --group OLD=NEW.`);
    this.#origins.set(group, name);
    if (!meansLocked(group)) this.#made.set(name, group);
    return group;
  }
}
