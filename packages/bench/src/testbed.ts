import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { generateAppSigningKey, generateKey, generateKeys, WORKERS } from '@gatehouse/local';
import { convertV4MiniflareOptions, Log, LogLevel, Miniflare, type V4WorkerOptions } from 'miniflare';
import type { Bundler } from './bundles.ts';
import { startDatabase, type Database } from './database.ts';
import { startDelayedEndpoint } from './delayed-endpoint.ts';
import { progress } from './report.ts';

export const APP_URL = 'http://localhost';

/** What a part of the benchmark is given. */
export interface Bench {
  /** A folder that is deleted afterwards. */
  folder: string;
  bundle: Bundler;
  /** Small amounts, which show that the benchmark works and little else. */
  quick: boolean;
  /** Runs when the part ends, however it ends. */
  cleanup: AsyncDisposableStack;
}

/** One workerd and one Postgres. */
export interface Testbed {
  database: Database;
  miniflare: Miniflare;
  signingKey: string;
  /** The Worker's own socket. Miniflare's main port would add a Worker of its own to every request. */
  urlOf(worker: string): Promise<string>;
}

interface Extras {
  /** Adds todos, the front door, the floor, a service, and Better Auth with and without its cookie cache. */
  compared?: boolean;
  /** Added to each of the service's checks, and to each of Better Auth's statements. */
  hopMs?: number;
  inspector?: boolean;
}

export async function startTestbed(
  { folder, bundle, cleanup }: Bench,
  { compared, hopMs = 0, inspector }: Extras = {},
): Promise<Testbed> {
  const dir = join(folder, randomUUID());
  const database = await startDatabase(join(dir, 'postgres'), cleanup);
  const keys = generateKeys();
  const shared = { APP_URL, DATABASE_URL: database.url, NEON_HTTP_ENDPOINT: database.endpoint };
  const settings = Object.entries({
    ...shared,
    ...keys,
    APP_SIGNING_KEYS: generateAppSigningKey(),
    MAIL_FROM: 'accounts@example.com',
  });

  const workers: V4WorkerOptions[] = [];
  for (const worker of WORKERS.filter(({ id }) => compared || (id !== 'todos' && id !== 'web'))) {
    const bindings = Object.fromEntries(settings.filter(([name]) => worker.settings.some((own) => own === name)));
    workers.push({ ...(await bundle(worker.id)).options, bindings });
  }
  if (compared) {
    const [{ options: floor }, { options: peer }] = await Promise.all([bundle('floor'), bundle('peer')]);
    const endpoint = hopMs ? await startDelayedEndpoint(database.endpoint, hopMs, cleanup) : database.endpoint;
    const bindings = { ...shared, NEON_HTTP_ENDPOINT: endpoint, SECRET: generateKey() };
    workers.push(
      floor,
      { ...(await bundle('service')).options, bindings: { HOP_MS: hopMs } },
      { ...peer, bindings },
      { ...peer, name: 'peer-cached', bindings: { ...bindings, COOKIE_CACHE: 'on' } },
    );
  }

  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      host: '127.0.0.1',
      port: 0,
      inspectorPort: inspector ? 0 : undefined,
      cf: false,
      log: new Log(LogLevel.NONE),
      handleStructuredLogs: ({ level, message }) => level === 'error' && progress(message),
      resourcePersistencePath: join(dir, 'state'),
      resourceTmpPath: join(dir, 'tmp'),
      workers: workers.map((worker) => ({ ...worker, unsafeDirectSockets: [{ host: '127.0.0.1', port: 0 }] })),
    }),
  );
  cleanup.defer(() => miniflare.dispose());
  await miniflare.ready;
  const urlOf = async (worker: string) => (await miniflare.unsafeGetDirectURL(worker)).origin;
  return { database, miniflare, signingKey: keys.SIGNING_KEYS, urlOf };
}
