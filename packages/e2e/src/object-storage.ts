import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import type { System } from './system.ts';
import { AUTH } from './workers.ts';

/** The keys that a user's object has in storage. They are read from its file, which wakes nothing. */
export async function storedKeys({ miniflare, storageDir }: System, userId: string): Promise<string[]> {
  const id = (await miniflare.getDurableObjectNamespace('USERS', AUTH)).idFromName(userId);
  const file = join(storageDir, 'state/do', `${AUTH}-UserObject`, `${id.toString()}.sqlite`);
  if (!existsSync(file)) return [];
  using database = new DatabaseSync(file, { readOnly: true, timeout: 5000 });
  if (!database.prepare(`select 1 from sqlite_master where name = '_cf_KV'`).get()) return [];
  return database
    .prepare('select key from _cf_KV')
    .all()
    .map(({ key }) => String(key));
}
