import { invalid } from '@gatehouse/http';
import { normalizeGroup, splitGroups } from '@gatehouse/rules';
import type { RequestEvent } from '@sveltejs/kit';
import { originalName } from '#lib/forms/original.ts';
import type { Fields } from './action.ts';
import type { Api } from './api.ts';
import { finish } from './notice.ts';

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

export function groupChanges(before: string[], after: string[]) {
  return {
    add_groups: after.filter((name) => !before.includes(name)),
    remove_groups: before.filter((name) => !after.includes(name)),
  };
}

/** Reads a `GroupsField` in a `<Form edits>` as additions and removals, so that an old tab undoes no newer change. */
export function readGroupChanges(event: RequestEvent, fields: Fields) {
  const groups = readGroups(fields).map((name) => normalizeGroup(name).value ?? name);
  const original = fields[originalName('groups')];
  // A page that an earlier release rendered posts no original.
  if (original === undefined) return { groups };
  const { add_groups, remove_groups } = groupChanges(splitGroups(original), groups);
  if (add_groups.length + remove_groups.length === 0) finish(event, 'nothing_changed');
  return { add_groups, remove_groups };
}

/** Those of the groups that have no members. It is only for a warning, so an outage gives none. */
export async function emptyGroups(api: Api, names: string[]): Promise<string[]> {
  const unseen = new Set(names);
  let cursor: string | undefined;
  while (unseen.size > 0) {
    const page = await api.list('GET /admin/groups', { query: { cursor } }).catch(() => undefined);
    if (!page) return [];
    for (const { name } of page.items) unseen.delete(name);
    if (!page.next) break;
    cursor = page.next;
  }
  return [...unseen];
}
