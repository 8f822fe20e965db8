import { samePage, type Address } from '#lib/urls.ts';

const FIRST = 'first';
/** Keeps the address near 5 KB. From further in than this, the way back is the first page. */
const MAX_TRAIL = 100;

/** The API's cursors only lead forward, so the address keeps those of the pages before this one, in `back`. */
export function pageLinks(url: Address, nextCursor: string | undefined) {
  const query = new URLSearchParams(url.search);
  const cursor = query.get('cursor');
  const trail = (cursor && query.get('back')?.split('.')) || [];
  const link = (to: string, back: string[]) =>
    samePage(url, { cursor: to === FIRST ? null : to, back: back.slice(-MAX_TRAIL).join('.') });
  const previous = trail.at(-1);
  return {
    first: cursor && link(FIRST, []),
    previous: previous && link(previous, trail.slice(0, -1)),
    next: nextCursor && link(nextCursor, [...trail, cursor || FIRST]),
  };
}
