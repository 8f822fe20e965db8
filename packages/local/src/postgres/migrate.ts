import { join } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import type pg from 'pg';
import { ROOT } from '../layout.ts';
import { withClient } from './client.ts';

// Drizzle skips whatever is older than the last entry in its journal, so sharing the default journal with another
// app in the same database would skip migrations, that app's or ours.
const JOURNAL = {
  migrationsFolder: join(ROOT, 'packages/db/migrations'),
  migrationsSchema: 'gatehouse',
  migrationsTable: 'migrations',
};

const DUPLICATE_OBJECT = ['42P07', '42710'];

/** Applies the migrations that a database lacks, in one transaction, and says how many those were. */
export function migrate(databaseUrl: string): Promise<number> {
  return withClient(databaseUrl, async (client) => {
    // Two deploys at once would both find a migration missing. The lock ends with the connection.
    await client.query(`select pg_advisory_lock(hashtext('gatehouse migrations'))`);
    await requireVersion(client);
    const pending = await pendingMigrations(client);
    if (pending === 0) return 0;
    // Loaded only now, since Drizzle would add a second to every start.
    const { drizzle } = await import('drizzle-orm/node-postgres');
    const { migrate: applyMigrations } = await import('drizzle-orm/node-postgres/migrator');
    try {
      await applyMigrations(drizzle(client), JOURNAL);
    } catch (error) {
      const { code = '', message } = ((error as Error).cause ?? error) as pg.DatabaseError;
      const advice = DUPLICATE_OBJECT.includes(code) ? ' Gatehouse needs a database of its own.' : '';
      throw new Error(`No migration was applied: ${message}.${advice}`, { cause: error });
    }
    return pending;
  });
}

export async function pendingMigrations(client: pg.Client): Promise<number> {
  const journal = `${JOURNAL.migrationsSchema}.${JOURNAL.migrationsTable}`;
  const { rows } = await client.query('select to_regclass($1) as found', [journal]);
  const last = rows[0].found && (await client.query(`select max(created_at) from ${journal}`)).rows[0].max;
  return readMigrationFiles(JOURNAL).filter(({ folderMillis }) => folderMillis > Number(last)).length;
}

async function requireVersion(client: pg.Client): Promise<void> {
  const { rows } = await client.query(`select current_setting('server_version_num')::int / 10000 as major`);
  if (rows[0].major < 17) throw new Error(`Gatehouse needs Postgres 17 or newer, and this is ${rows[0].major}.`);
}
