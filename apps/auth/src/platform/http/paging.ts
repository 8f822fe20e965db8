import { page, type Position } from '@gatehouse/http';
import type { RequestContext } from './context.ts';

/** Takes rows that were fetched with `limit + 1`, sets the `Link` header if more follow, and returns the page. */
export function sendPage<Row extends Position>({ c, runtime }: RequestContext, fetched: Row[], limit: number): Row[] {
  const { rows, headers } = page(fetched, limit, c.req.url, runtime.settings.APP_URL);
  c.header('Link', headers.Link);
  return rows;
}
