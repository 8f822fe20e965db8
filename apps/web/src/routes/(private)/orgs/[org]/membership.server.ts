import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { normalizeGroup, splitGroups } from '@gatehouse/rules';
import type { OrgRole } from '@gatehouse/token';
import type { Fields } from '#lib/server/action.ts';

/** Reads what `MembershipFields.svelte` posts. The API checks the role. */
export function readMembership(fields: Fields): { role: OrgRole; groups: string[] } {
  const groups = splitGroups(fields.groups).map((name) => {
    const { value } = normalizeGroup(name);
    if (!value) throw invalid('groups', errorMessage('group.malformed'));
    return value;
  });
  return { role: (fields.role ?? 'member') as OrgRole, groups };
}
