import { trim } from '@gatehouse/http/text';
import { problemOf, type Parsed } from './parsed.ts';

export const MAX_GROUPS = 50;

/** The name of a group, in lower case. */
export function normalizeGroup(typed: string): Parsed<string> {
  const text = trim(typed);
  if (/^[\w.:-]{1,64}$/.test(text)) return { value: text.toLowerCase() };
  return problemOf('group.malformed');
}

/** The names in a list that somebody typed. A space is not a separator, or "Sales Team" would be two groups. */
export const splitGroups = (text = '') =>
  text
    .split(/[,;\r\n]/)
    .map(trim)
    .filter(Boolean);
