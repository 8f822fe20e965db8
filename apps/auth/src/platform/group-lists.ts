import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { MAX_GROUPS } from '@gatehouse/rules';

export interface GroupsEdit {
  /** The whole list. */
  groups?: string[];
  add_groups?: string[];
  remove_groups?: string[];
}

export function editGroups(
  before: string[],
  { groups = before, add_groups = [], remove_groups = [] }: GroupsEdit,
): string[] {
  if (add_groups.some((name) => remove_groups.includes(name)))
    throw invalid('remove_groups', 'A group cannot be both added and removed.');
  const after = [...new Set([...groups, ...add_groups])].filter((name) => !remove_groups.includes(name));
  if (add_groups.length > 0 && after.length > MAX_GROUPS)
    throw invalid('add_groups', errorMessage('org.groups_limit', { limit: MAX_GROUPS }));
  return after;
}

/** What changed, as an audit event's details. */
export function groupsDifference(before: string[], after: string[]): { added?: string; removed?: string } {
  const added = after.filter((name) => !before.includes(name)).join();
  const removed = before.filter((name) => !after.includes(name)).join();
  return { ...(added && { added }), ...(removed && { removed }) };
}
