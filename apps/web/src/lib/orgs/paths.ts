import { withQuery, type PageUrl } from '#lib/urls.ts';

/** The app that the visitor came to an organisation's pages from. */
export const clientIdOf = ({ search }: PageUrl) => new URLSearchParams(search).get('client_id') || undefined;

/** One of an organisation's pages. It keeps the app of the page at `from`. */
export function orgPath(slug: string, subpage = '', from?: PageUrl): string {
  return withQuery(`/orgs/${encodeURIComponent(slug)}${subpage}`, { client_id: from && clientIdOf(from) });
}
