import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { supervise } from '../child.ts';
import { presentLine } from './output.ts';
import { wranglerEnvironment, wranglerScript } from './wrangler.ts';

export interface DevServerOptions {
  args: string[];
  /** An empty folder of this stack's own. */
  scratch: string;
  /** Texts that must not be shown. */
  secrets: string[];
  log(line: string): void;
}

export interface DevServer {
  /** Settles once the Workers answer. */
  ready: Promise<void>;
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

/** Runs `wrangler dev`. */
export function startDevServer({ args, scratch, secrets, log }: DevServerOptions): DevServer {
  const child = spawn(process.execPath, [wranglerScript(), ...args, '--inspector-port', '0'], {
    cwd: scratch,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: {
      ...wranglerEnvironment(),
      // The inbox reads mail through the explorer. The traces would keep every URL on disk.
      X_LOCAL_EXPLORER: 'true',
      X_LOCAL_OBSERVABILITY: 'false',
      // With a shared registry, a Worker could bind to the Worker of the same name in another stack.
      WRANGLER_REGISTRY_PATH: join(scratch, 'registry'),
      TMPDIR: scratch,
    },
  });
  for (const stream of [child.stdout, child.stderr]) {
    if (!stream) continue;
    createInterface(stream).on('line', (line) => {
      const shown = presentLine(line, secrets);
      if (shown) log(shown);
    });
  }
  const { ended, stop } = supervise(child);
  const ready = new Promise<void>((resolve) => {
    child.on('message', (message) => String(message).includes('DEV_SERVER_READY') && resolve());
  });
  return { ready, ended, stop: () => stop('SIGTERM') };
}
