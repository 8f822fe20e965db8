import { startGateway, withClient } from '@gatehouse/local';
import pg from 'pg';

/** The migrated database that each system's own is copied from. */
export const TEMPLATE = 'migrated';

export type TestDatabase = Awaited<ReturnType<typeof createDatabase>>;

export function databaseUrl(serverUrl: string, name: string): string {
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

/**
 * Creates a database with a Neon gateway in front of it. It is removed with the server's folder, so nothing drops it.
 */
export async function createDatabase(serverUrl: string, name: string) {
  await withClient(serverUrl, (client) => client.query(`create database ${name} template ${TEMPLATE}`));
  const url = databaseUrl(serverUrl, name);
  const gateway = await startGateway({ port: 0, databaseUrl: url });
  const pool = new pg.Pool({ connectionString: url, max: 3 });
  return {
    url,
    gatewayUrl: gateway.endpoint,
    query: async (text: string, params: unknown[]) => (await pool.query(text, params)).rows,
    close: () => Promise.all([gateway.stop(), pool.end()]),
  };
}
