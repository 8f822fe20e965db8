import { invalid } from '@gatehouse/http';
import type { Fields } from '#lib/server/action.ts';

/** What `ReplaceSecret.svelte` posts, as the API takes it. */
export function readOverlap({ overlap_seconds = '' }: Fields) {
  // A blank would be read as 0, which revokes the current secret at once.
  if (!/^\d+$/.test(overlap_seconds)) throw invalid('overlap_seconds', 'Choose how long.');
  return { overlap_seconds: Number(overlap_seconds) };
}
