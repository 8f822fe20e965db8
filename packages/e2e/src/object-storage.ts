import { createHash } from 'node:crypto';
import { existsSync, globSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { deserialize, serialize } from 'node:v8';
import type { System } from './system.ts';
import { AUTH } from './workers.ts';

const BINDINGS = {
  UserObject: 'USERS',
  ThrottleObject: 'THROTTLES',
  AppObject: 'APPS',
  OrgObject: 'ORGS',
  DeviceCodeObject: 'DEVICE_CODES',
  WebhookHubObject: 'WEBHOOK_HUB',
  WebhookObject: 'WEBHOOKS',
};

async function fileOf({ miniflare, storageDir }: System, kind: keyof typeof BINDINGS, name: string): Promise<string> {
  const id = (await miniflare.getDurableObjectNamespace(BINDINGS[kind], AUTH)).idFromName(name);
  return join(storageDir, 'state/do', `${AUTH}-${kind}`, `${id.toString()}.sqlite`);
}

/** The keys in an object's storage. They are read from its file, so the object is not woken. */
export async function storedKeys(
  system: System,
  name: string,
  kind: keyof typeof BINDINGS = 'UserObject',
): Promise<string[]> {
  const file = await fileOf(system, kind, name);
  if (!existsSync(file)) return [];
  using database = new DatabaseSync(file, { readOnly: true, timeout: 5000 });
  if (!database.prepare(`select 1 from sqlite_master where name = '_cf_KV'`).get()) return [];
  return database
    .prepare('select key from _cf_KV')
    .all()
    .map(({ key }) => String(key));
}

/** How many `ThrottleObject`s have ever run. Each leaves a file, whether or not it stored anything. */
export function throttleObjects({ storageDir }: System): number {
  return globSync('*.sqlite', { cwd: join(storageDir, 'state/do', `${AUTH}-ThrottleObject`) }).length;
}

/** Rewrites what an object has stored, while it is out of memory. This is how a test lets minutes or days go by. */
export async function editStored<Value>(
  system: System,
  kind: keyof typeof BINDINGS,
  name: string,
  edit: (value: Value, key: string) => void,
): Promise<void> {
  await system.evict(name, kind);
  using database = new DatabaseSync(await fileOf(system, kind, name), { timeout: 5000 });
  for (const { key, value } of database.prepare('select key, value from _cf_KV').all()) {
    const stored: Value = deserialize(value as Uint8Array);
    edit(stored, String(key));
    database.prepare('update _cf_KV set value = ? where key = ?').run(serialize(stored), String(key));
  }
}

/** The rows of one of an object's own tables. They are read from its file, so the object is not woken. */
export async function storedRows(system: System, kind: keyof typeof BINDINGS, name: string, table: string) {
  using database = new DatabaseSync(await fileOf(system, kind, name), { readOnly: true, timeout: 5000 });
  return database.prepare(`select * from ${table}`).all();
}

/** Runs SQL on an object's own tables, while it is out of memory. */
export async function editTables(
  system: System,
  kind: keyof typeof BINDINGS,
  name: string,
  sql: string,
): Promise<void> {
  await system.evict(name, kind);
  using database = new DatabaseSync(await fileOf(system, kind, name), { timeout: 5000 });
  database.exec(sql);
}

/** Moves the attempts that a `ThrottleObject` has stored into the past, as if that much time had passed. */
export function ageRateLimit(system: System, subject: string, ms: number): Promise<void> {
  const name = createHash('sha256').update(subject).digest('base64url');
  return editStored(system, 'ThrottleObject', name, ({ until }: { until: Record<string, number> }) => {
    for (const [counter, end] of Object.entries(until)) until[counter] = end - ms;
  });
}
