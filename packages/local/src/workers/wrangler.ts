import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { stripVTControlCharacters } from 'node:util';

/** The script behind the `wrangler` command. */
export function wranglerScript(): string {
  return join(dirname(createRequire(import.meta.url).resolve('wrangler/package.json')), 'bin/wrangler.js');
}

/** Keeps wrangler from making its own network requests, and from writing a log file. */
export const QUIET_WRANGLER = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: 'true',
  WRANGLER_WRITE_LOGS: 'false',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
};

/** The environment for a wrangler whose output is read. */
export function wranglerEnvironment(): NodeJS.ProcessEnv {
  return {
    ...process.env,
    ...QUIET_WRANGLER,
    // At `debug` wrangler prints whole requests, and above `log` it drops answers and the Workers' own lines.
    WRANGLER_LOG: 'log',
    // It would be added to the Workers' names, and their bindings would miss.
    CLOUDFLARE_ENV: undefined,
  };
}

export class WranglerError extends Error {}

export interface RunOptions {
  cwd: string;
  /** Gives wrangler the terminal, instead of returning its output. */
  shown?: boolean;
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}

/** Runs one wrangler command to its end. */
export async function runWrangler(args: string[], { cwd, shown, env, signal }: RunOptions): Promise<string> {
  signal?.throwIfAborted();
  const child = spawn(process.execPath, [wranglerScript(), ...args], {
    cwd,
    signal,
    env: { ...wranglerEnvironment(), ...env },
    stdio: shown ? 'inherit' : ['ignore', 'pipe', 'pipe'],
  });
  const read = async (stream: NodeJS.ReadableStream | null) =>
    stream ? stripVTControlCharacters(await text(stream)) : '';
  const [output, errors, [code]] = await Promise.all([read(child.stdout), read(child.stderr), once(child, 'exit')]);
  if (code === 0) return output;
  const reason = errors.split('[ERROR]').slice(1).join('').trim() || errors.trim() || 'see its output above.';
  throw new WranglerError(`wrangler ${args[0]} failed: ${reason}`);
}
