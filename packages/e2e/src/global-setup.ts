import { chmod, mkdtemp, rm, statfs } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateAppSigningKey, generateKey, migrate, startPostgres, withClient } from '@gatehouse/local';
import type { TestProject } from 'vitest/node';
import { databaseUrl, TEMPLATE } from './database.ts';
import { freePort } from './ports.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Holds the bundles, the Postgres cluster and each system's storage. */
    runDir: string;
    postgresUrl: string;
    /** Made once, since that takes a while. */
    appSigningKey: string;
  }
}

const ROOM_NEEDED = 4 * 2 ** 30;

/** Prefers a RAM disk if it has room, because each of thousands of objects is a SQLite file that syncs every write. */
async function scratchFolder(): Promise<string> {
  const shared = await statfs('/dev/shm').catch(() => undefined);
  return shared && shared.bavail * shared.bsize >= ROOM_NEEDED ? '/dev/shm' : tmpdir();
}

/** Vitest counts skipped tests but hides their reasons. This prints each reason once, below its summary. */
function explainSkips({ vitest }: TestProject): void {
  const results = vitest.state
    .getTestModules()
    .flatMap(({ children }) => [...children.allTests()].map((test) => test.result()));
  const reasons = results.flatMap((result) => (result.state === 'skipped' && result.note) || []);
  for (const reason of new Set(reasons)) console.warn(`Skipped: ${reason}`);
}

/** Starts the one Postgres that every system of this run has its database in. */
export default async function setup(project: TestProject) {
  const runDir = await mkdtemp(join(await scratchFolder(), 'gatehouse-e2e-'));
  // When the tests run as root, Postgres runs as another user, who has to get through this folder.
  await chmod(runDir, 0o711);
  const dir = join(runDir, 'postgres');
  const postgres = await startPostgres({ dir, port: await freePort(), password: generateKey() });
  await withClient(postgres.url, async (client) => {
    // The cluster is thrown away, so nothing has to reach the disk.
    await client.query('alter system set fsync = off');
    await client.query('select pg_reload_conf()');
    await client.query(`create database ${TEMPLATE}`);
  });
  await migrate(databaseUrl(postgres.url, TEMPLATE));
  project.provide('runDir', runDir);
  project.provide('postgresUrl', postgres.url);
  project.provide('appSigningKey', generateAppSigningKey());

  return async () => {
    explainSkips(project);
    await postgres.stop();
    await rm(runDir, { recursive: true, force: true, maxRetries: 3 });
  };
}
