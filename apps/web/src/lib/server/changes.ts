import type { RequestEvent } from '@sveltejs/kit';
import { originalName } from '#lib/forms/original.ts';
import type { Fields } from './action.ts';
import { finish } from './notice.ts';

/**
 * Reads a `<Form edits>` with `read`, and returns only the values that the user changed, so that an old tab does not
 * overwrite newer ones. If there are none, it ends the action with a notice.
 */
export function readChanges<Values extends object>(
  event: RequestEvent,
  fields: Fields,
  read: (fields: Fields) => Values,
): Partial<Values> {
  const prefix = originalName('');
  const originals = Object.entries(fields)
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, value]) => [name.slice(prefix.length), value]);
  // A page that an earlier release rendered posts no originals.
  if (originals.length === 0) return read(fields);

  const before = read(Object.fromEntries(originals));
  const changes = Object.entries(read(fields)).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Values]),
  );
  if (changes.length === 0) finish(event, 'nothing_changed');
  return Object.fromEntries(changes) as Partial<Values>;
}
