import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { supervise } from '../child.ts';
import { isListening, LOOPBACK } from '../network.ts';
import { chownToPostgres, spawnProgram } from './programs.ts';

export interface PostgresOptions {
  /** The cluster's folder. It is made if it is not there. */
  dir: string;
  port: number;
  /** The superuser's password. It is set when the cluster is made. */
  password: string;
}

export interface Postgres {
  url: string;
  /** Settles when the server has ended, for whatever reason. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

const SERVER_SETTINGS = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  max_connections: 200,
  timezone: 'GMT',
  // In the cluster's folder, where a killed server leaks nothing.
  dynamic_shared_memory_type: process.platform === 'win32' ? 'windows' : 'mmap',
};

export function postgresUrl(port: number, password: string): string {
  return `postgres://postgres:${encodeURIComponent(password)}@${LOOPBACK}:${port}/postgres`;
}

export async function startPostgres({ dir, port, password }: PostgresOptions): Promise<Postgres> {
  const cluster = resolve(dir);
  if (!existsSync(join(cluster, 'PG_VERSION'))) await createCluster(cluster, password);
  await removeStaleLock(cluster);
  for (let attempt = 1; ; attempt++) {
    const { server, failure } = await launch(cluster, port);
    if (!failure) return { url: postgresUrl(port, password), ended: server.ended, stop: () => server.stop('SIGINT') };
    // The child processes of a killed server take a moment to exit.
    if (!failure.includes('pre-existing shared memory') || attempt === 20) {
      throw new Error(`Postgres did not start: ${failure}`);
    }
    await sleep(500);
  }
}

/** Works beside `dir` and then renames, so that an interrupted start leaves no partial cluster. */
async function createCluster(dir: string, password: string): Promise<void> {
  const draft = `${dir}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(dirname(dir), { recursive: true });
  mkdirSync(draft, { mode: 0o700 });
  const passwordFile = join(draft, 'password');
  writeFileSync(passwordFile, password);
  [draft, passwordFile].forEach(chownToPostgres);
  try {
    const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
    const access = ['--username=postgres', '--auth=scram-sha-256', `--pwfile=${passwordFile}`];
    const initdb = await spawnProgram('initdb', [...locale, ...access, '--no-sync', join(draft, 'data')], dirname(dir));
    initdb.stdout.resume();
    const [errorLine, [code]] = await Promise.all([text(initdb.stderr), once(initdb, 'exit')]);
    if (code !== 0) throw new Error(`Postgres could not be set up: ${errorLine.trim().split('\n')[0]}`);
    renameSync(join(draft, 'data'), dir);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/**
 * Postgres trusts the process id in its lock file, which after a kill or a reboot may belong to a zombie or another
 * process.
 */
async function removeStaleLock(dir: string): Promise<void> {
  const file = join(dir, 'postmaster.pid');
  if (!existsSync(file)) return;
  const [pid, , , port] = readFileSync(file, 'utf8').split('\n');
  if (Number(port) > 0 && (await isListening(Number(port))) && isAlive(Number(pid))) {
    throw new Error(`Postgres is already running on ${dir}, as process ${pid}. Stop it first.`);
  }
  rmSync(file);
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function launch(dir: string, port: number) {
  const flags = Object.entries({ ...SERVER_SETTINGS, port }).map(([name, value]) => `--${name}=${value}`);
  const child = await spawnProgram('postgres', ['-D', dir, ...flags], dirname(dir));
  const server = supervise(child);
  child.stdout.resume();
  // The log is read only to learn how the start went. It is never shown or kept, since it quotes rows.
  const failure = await new Promise<string | undefined>((settle) => {
    let errorLine: string | undefined;
    createInterface(child.stderr).on('line', (line) => {
      if (line.includes('ready to accept connections')) settle(undefined);
      else if (!line.includes('LOG:') || line.includes('could not')) errorLine ??= line.replace(/^.*?[A-Z]+: {2}/, '');
    });
    child.once('error', (error) => settle(error.message)).once('close', () => settle(errorLine ?? 'it was stopped'));
  });
  return { server, failure };
}
