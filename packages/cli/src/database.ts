import {
  findStackLocation,
  isListening,
  localDefaults,
  pendingMigrations,
  readSecrets,
  withClient,
  type Variables,
} from '@gatehouse/local';
import type pg from 'pg';

/** DATABASE_URL, or else the database of the local stack at PORT and DATA_DIR. */
export async function findDatabase(env: Variables = process.env): Promise<string> {
  const given = env.DATABASE_URL?.trim();
  if (given) {
    if (/^postgres(ql)?:$/.test(URL.parse(given)?.protocol ?? '')) return given;
    throw new Error('DATABASE_URL must be a postgres:// URL.');
  }
  const location = findStackLocation(env);
  const secrets = readSecrets(location.dataDir);
  if (!secrets) throw new Error(`DATABASE_URL is not set, and no local stack has run in ${location.dataDir}.`);
  if (!(await isListening(location.ports.postgres))) {
    throw new Error(`DATABASE_URL is not set, and no local stack is running with PORT=${location.ports.site}.`);
  }
  return localDefaults(location, secrets).DATABASE_URL;
}

/** Runs `work` on one connection to the database, which must have been migrated. */
export async function withDatabase<T>(work: (client: pg.Client, url: string) => Promise<T>): Promise<T> {
  const url = await findDatabase();
  return withClient(url, async (client) => {
    if ((await pendingMigrations(client)) > 0) {
      throw new Error("This database's tables are missing or out of date. Run `gatehouse migrate` first.");
    }
    return work(client, url);
  });
}
