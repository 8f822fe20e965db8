import { setTimeout as sleep } from 'node:timers/promises';
import { findFreePorts, generateKey, migrate, startGateway, startPostgres, withClient } from '@gatehouse/local';

export interface Database {
  url: string;
  endpoint: string;
  query<Row>(sql: string, params?: unknown[]): Promise<Row[]>;
  /** How many statements Postgres has run, once background work has ended. */
  settledStatements(): Promise<number>;
}

const COUNT_STATEMENTS = `select sum(calls) as count from pg_stat_statements where query not like '%pg_stat_statements%'`;

/** Starts a migrated Postgres in `dir`, behind the Neon gateway. `cleanup` stops both. */
export async function startDatabase(dir: string, cleanup: AsyncDisposableStack): Promise<Database> {
  const options = { dir, port: await findFreePorts(), password: generateKey() };
  await enableStatementCounts(options);
  const { url, stop } = await startPostgres(options);
  cleanup.defer(stop);
  // On a signal Miniflare exits at once, before any cleanup.
  process.prependOnceListener('exit', () => void stop());
  await migrate(url);
  const gateway = await startGateway({ port: 0, databaseUrl: url });
  cleanup.defer(gateway.stop);

  const query: Database['query'] = (sql, params) =>
    withClient(url, async (client) => (await client.query(sql, params)).rows);
  // BEGIN, COMMIT and the gateway's resets are not the application's statements.
  await query('alter system set pg_stat_statements.track_utility = off');
  await query('select pg_reload_conf()');
  await query('create extension pg_stat_statements');

  async function settledStatements(earlier?: number): Promise<number> {
    const count = Number((await query<{ count: string }>(COUNT_STATEMENTS))[0]?.count);
    return count === earlier ? count : sleep(150).then(() => settledStatements(count));
  }
  return { url, endpoint: gateway.endpoint, query, settledStatements: () => settledStatements() };
}

/** The library is loaded only when the server starts, so this takes a start of its own. */
async function enableStatementCounts(options: Parameters<typeof startPostgres>[0]): Promise<void> {
  const { url, stop } = await startPostgres(options);
  const preload = `alter system set shared_preload_libraries = 'pg_stat_statements'`;
  await withClient(url, (client) => client.query(preload)).finally(stop);
}
