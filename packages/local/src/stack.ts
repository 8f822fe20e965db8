import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseBrand, parseSettings } from '@gatehouse/rules';
import { startGateway } from './gateway/server.ts';
import { startInbox } from './inbox/server.ts';
import { findStackLocation, type StackLocation, type Variables } from './layout.ts';
import { tryLock } from './lock.ts';
import { isListening } from './network.ts';
import { startPostgres } from './postgres/server.ts';
import { prepareDatabase } from './prepare-database.ts';
import { ensureSecrets } from './secrets.ts';
import { localDefaults, pickSettings, secretTexts, type SettingTexts } from './settings.ts';
import { writeDevConfigs } from './workers/dev-config.ts';
import { startDevServer } from './workers/dev-server.ts';
import { keepWebCopy } from './workers/web-copy.ts';

export interface StackOptions {
  /** PORT, DATA_DIR, DEV_ADMIN_PASSWORD and any settings. */
  env: Variables;
  /** Receives progress messages, and each line that the Workers log. */
  log?(line: string): void;
  /** With `false`, everything but `wrangler dev` starts. */
  workers?: boolean;
  /** Aborts the start. */
  signal?: AbortSignal;
}

export interface Stack extends StackLocation {
  siteUrl: string;
  inboxUrl: string;
  /** Absent with a database on another machine, or a bad APP_URL. */
  exampleUrl?: string;
  databaseUrl: string;
  settings: SettingTexts;
  /** The first admin's password, unless it has been changed. */
  adminPassword?: string;
  wranglerArgs: string[];
  /** Settles with the name of the first process that ends. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

/** Starts the whole product on this machine. If that fails, what had started is stopped again. */
export async function startStack({ env, log = () => {}, workers = true, signal }: StackOptions): Promise<Stack> {
  const location = findStackLocation(env);
  const { dataDir, ports } = location;
  await using parts = new AsyncDisposableStack();
  const keep = <Part extends { stop(): Promise<void> }>(part: Part) => {
    parts.defer(() => part.stop());
    signal?.throwIfAborted();
    return part;
  };

  parts.use(await lockStack(location));
  const secrets = ensureSecrets(dataDir);
  const defaults = localDefaults(location, secrets);
  const settings = { ...defaults, ...pickSettings(env) };
  const scratch = emptyFolder(join(dataDir, 'gatehouse-tmp'));
  const web = parts.use(await keepWebCopy(join(scratch, 'web'), log, signal));

  log('Starting Postgres…');
  const password = secrets.postgresPassword;
  const postgres = keep(await startPostgres({ dir: join(dataDir, 'postgres'), port: ports.postgres, password }));
  const endings = [postgres.ended.then(() => 'Postgres')];
  // A malformed one still goes to the Workers, which name it.
  const { DATABASE_URL } = settings;
  const databaseUrl = parseSettings({ ...defaults, DATABASE_URL }).problems ? postgres.url : DATABASE_URL;
  const firstPassword = env.DEV_ADMIN_PASSWORD || secrets.adminPassword;
  const { adminPassword, example } = await prepareDatabase({
    location,
    databaseUrl,
    appUrl: settings.APP_URL,
    firstPassword,
    log,
  });
  keep(await startGateway({ port: ports.gateway, databaseUrl, fallback: example }));

  // The inbox stops before wrangler, so that it can fetch the last mail.
  const wrangler = parts.use(new AsyncDisposableStack());
  const logo = parseBrand(settings).LOGO_URL;
  keep(await startInbox({ port: ports.inbox, sitePort: ports.site, file: join(dataDir, 'inbox.sqlite'), logo }));
  const wranglerArgs = writeDevConfigs(location, settings, web);
  if (workers) {
    log('Starting the Workers…');
    const server = startDevServer({ args: wranglerArgs, scratch, secrets: secretTexts(settings), log });
    wrangler.defer(server.stop);
    endings.push(server.ended.then(() => 'wrangler'));
    const failed = await Promise.race([server.ready, ...endings, ...(signal ? [once(signal, 'abort')] : [])]);
    signal?.throwIfAborted();
    if (failed) throw new Error(`The stack did not start, because ${failed} stopped.`);
  }

  const running = parts.move();
  return {
    ...location,
    siteUrl: `http://localhost:${ports.site}`,
    inboxUrl: `http://localhost:${ports.inbox}`,
    exampleUrl: example?.url,
    databaseUrl,
    settings,
    adminPassword,
    wranglerArgs,
    ended: Promise.race(endings),
    stop: () => running.disposeAsync(),
  };
}

async function lockStack({ dataDir, ports }: StackLocation): Promise<Disposable> {
  // Wrangler takes the path of its scratch files for a glob, and for a replacement pattern.
  const [misread] = /\*|\$[$&'`]/.exec(dataDir) ?? [];
  if (misread)
    throw new Error(`wrangler cannot work under a path with ${misread} in it. Set DATA_DIR to another folder.`);
  for (const [part, port] of Object.entries(ports)) {
    if (await isListening(port)) {
      throw new Error(
        `Port ${port} (${part}) is in use. Stop what holds it, or set PORT to the first of four free ports.`,
      );
    }
  }
  // A folder that the stack makes is its own, and keeps its secrets out of whatever repository it lies in.
  if (mkdirSync(dataDir, { recursive: true })) writeFileSync(join(dataDir, '.gitignore'), '*\n');
  const held = tryLock(join(dataDir, 'lock'));
  if (!held) throw new Error(`Another stack is running on ${dataDir}. Stop it, or set DATA_DIR to another folder.`);
  return held;
}

function emptyFolder(dir: string): string {
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(dir, { mode: 0o700 });
  return dir;
}
