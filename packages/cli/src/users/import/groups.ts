import { groupList, splitGroups, type Parsed } from '@gatehouse/rules';
import { DAMAGED, readJsonCell, type Cells } from './cells.ts';

const LEFT_OUT = 'Groups left out, since they are not up to 50 names of a-z 0-9 . _ : - with commas between them';

/**
 * Reads a JSON list, a Postgres array, or names with commas or semicolons between them. Another system's column of
 * this name may hold anything, so what does not fit is reported and stops nothing.
 */
export function readGroups(text: string, cells: Cells): Parsed<string[]> {
  const names = text.startsWith('[') ? readJsonCell(text).value : splitGroups(text.replace(/^\{(.*)\}$/s, '$1'));
  const { data } = groupList.safeParse(names);
  if (data) return { value: data };
  if (cells.ours) return DAMAGED;
  cells.notes.push(LEFT_OUT);
  return { value: [] };
}
