import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import type pg from 'pg';
import { ROOT } from '../layout.ts';
import { withClient } from './client.ts';

/** Applies the migrations that a database lacks, in one transaction, and says how many those were. */
export function migrate(databaseUrl: string): Promise<number> {
  return withClient(databaseUrl, async (client) => {
    // Two deploys at once would both find a migration missing. The lock ends with the connection.
    await client.query(`select pg_advisory_lock(hashtext('gatehouse migrations'))`);
    const before = await countApplied(client);
    await applyMigrations(drizzle(client), { migrationsFolder: join(ROOT, 'packages/db/migrations') });
    return (await countApplied(client)) - before;
  });
}

async function countApplied(client: pg.Client): Promise<number> {
  const { rows } = await client.query(`select to_regclass('drizzle.__drizzle_migrations') as journal`);
  return rows[0].journal ? (await client.query('select from drizzle.__drizzle_migrations')).rows.length : 0;
}
