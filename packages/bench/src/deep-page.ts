import { page, type Position } from '@gatehouse/http';
import type { Database } from './database.ts';
import { APP_URL } from './testbed.ts';

/** The API's own link to a page 90% into a newest-first list. `rows` selects the time and id of its `size` rows. */
export async function pathOfDeepPage(database: Database, path: string, rows: string, size: number): Promise<string> {
  const old = await database.query<Position>(
    `select * from (${rows}) as list("createdAt", id) order by 1 offset $1 limit 2`,
    [size / 10],
  );
  const [, link] = /<(.+)>/.exec(page(old, 1, APP_URL + path, '').headers.Link ?? '') ?? [];
  if (!link) throw new Error(`${path} has no deep page.`);
  return link;
}
