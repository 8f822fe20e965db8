import { invalid } from '@gatehouse/http';
import { normalizeGroup, splitGroups } from '@gatehouse/rules';
import type { Fields } from './action.ts';
import type { Api } from './api.ts';

/** The groups to offer in a form or a filter: the API's first page. Any other can be typed. */
export const knownGroups = (api: Api) => api.call('GET /admin/groups');

/**
 * Reads what `GroupsField.svelte` posts. It is validated here because the API's error does not say which name is
 * invalid.
 */
export function readGroups(fields: Fields): string[] {
  const names = splitGroups(fields.groups);
  for (const name of names) {
    const { problem } = normalizeGroup(name);
    if (problem) throw invalid('groups', `“${name}” will not do. ${problem} Put commas between names.`);
  }
  return names;
}
