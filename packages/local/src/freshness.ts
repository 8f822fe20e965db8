import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './layout.ts';
import { lock } from './lock.ts';

export interface Job {
  name: string;
  /** Globs from the root of the checkout. */
  inputs: string[];
  /** A path that is there once the job has run. */
  output: string;
  run(): Promise<void>;
}

/** Runs a job unless it last succeeded on the same inputs. Stacks that share a checkout take turns. */
export async function runIfStale({ name, inputs, output, run }: Job): Promise<void> {
  using _lock = await lockJob(name);
  const stamp = join(ROOT, '.cache', `${name}.stamp`);
  const digest = digestOf(inputs);
  if (existsSync(resolve(ROOT, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  await run();
  // After an edit during the run, nobody knows which version the job saw.
  if (digestOf(inputs) === digest) writeFileSync(stamp, digest);
}

/** Keeps a job from running until the result is disposed of. */
export function lockJob(name: string): Promise<Disposable> {
  return lock(join(ROOT, '.cache', `${name}.lock`));
}

function digestOf(globs: string[]): string {
  const hash = createHash('sha256');
  for (const name of globSync(globs, { cwd: ROOT }).sort()) {
    const path = join(ROOT, name);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(`${name}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}
