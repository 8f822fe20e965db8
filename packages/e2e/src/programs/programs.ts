import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isListening } from '@gatehouse/local';
import { until } from '../index.ts';

/** The binary itself: the package's wrapper script would leave it running when it is killed. */
export const DENO = join(dirname(createRequire(import.meta.url).resolve('deno/package.json')), 'deno');

export const QUIET_DENO = { DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };

/** Starts a server, waits until it listens on `port`, and returns a function that stops it. */
export async function startServer(
  port: number,
  program: string,
  args: string[],
  options: { cwd: string; env?: object; log?: string[] },
) {
  const child = spawn(program, args, { cwd: options.cwd, env: { ...process.env, ...options.env } });
  const ended = once(child, 'exit');
  const { log = [] } = options;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => log.push(String(chunk)));
  await until(`${program} to listen`, () => {
    if (child.exitCode !== null) throw new Error(`${program} ended: ${log.join('')}`);
    return isListening(port);
  });
  return async () => {
    child.kill();
    await ended;
  };
}

/** Runs a `deno serve` line from the docs, on loopback. */
export function serveWithDeno(line: string, port: number, cwd: string, variables: object = {}, log?: string[]) {
  const [assignments, rest] = line.trim().split('deno serve ');
  const assigned = Object.fromEntries(
    [...assignments.matchAll(/(\w+)=(\S+)/g)].map(([, name, value]) => [name, value]),
  );
  const address = ['--host', '127.0.0.1', ...(rest.includes('--port') ? [] : ['--port', String(port)])];
  const env = { ...QUIET_DENO, ...assigned, ...variables };
  return startServer(port, DENO, ['serve', ...address, ...rest.split(' ')], { cwd, env, log });
}
