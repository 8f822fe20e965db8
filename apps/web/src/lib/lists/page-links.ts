import { samePage, type PageUrl } from '#lib/urls.ts';

const FIRST = 'first';
/** Limits the URL to about 5 KB. Beyond this many pages, "Previous" does not reach the start, but "First" does. */
const MAX_TRAIL = 100;

/** The API's cursors only go forward, so the URL keeps those of the earlier pages, in `back`. */
export function pageLinks(url: PageUrl, nextCursor: string | undefined) {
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
