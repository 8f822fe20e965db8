import type { Group } from '@gatehouse/client';
import { splitGroups } from '@gatehouse/rules/groups';

const MAX_SUGGESTIONS = 8;

/**
 * Suggests groups for a typed list, the largest first, each with the field's text after choosing it. If the last typed
 * name is not a group but is part of one's name, it is completed.
 */
export function suggest(text: string, known: Group[]): { name: string; result: string }[] {
  const typed = splitGroups(text.toLowerCase());
  const others = known.filter(({ name }) => !typed.includes(name)).sort((a, b) => b.count - a.count);
  const last = /[,;\n]\s*$/.test(text) ? undefined : typed.at(-1);
  const isNew = last !== undefined && !known.some(({ name }) => name === last);
  const completions = isNew ? others.filter(({ name }) => name.includes(last)) : [];
  const [offered, kept] = completions.length > 0 ? [completions, typed.slice(0, -1)] : [others, typed];
  return offered.slice(0, MAX_SUGGESTIONS).map(({ name }) => ({ name, result: `${[...kept, name].join(', ')}, ` }));
}
