import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from '../packages/local/src/layout.ts';

/** Runs a command at the root of the checkout, and throws if it fails. */
export async function run(command: string, args: string[], options: SpawnOptions = {}): Promise<void> {
  const child = spawn(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  const [code] = await once(child, 'exit');
  if (code !== 0) throw new Error(`\`${[command, ...args].join(' ')}\` failed.`);
}
