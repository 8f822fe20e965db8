import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './examples.ts';
import { run } from './outside-project.ts';
import { ROOT } from '../index.ts';

/** The commit whose data, clients and services the checkout has to go on serving. */
export const RELEASE = 'f82d205e64f19c5cdadb547dea5adc4da0467e6c';

/** Takes the release's files from git history. */
export async function unpackRelease(folder: string): Promise<void> {
  mkdirSync(folder);
  const archive = `${folder}.tar`;
  // In a container the checkout often belongs to another user, whose repository git would refuse to read.
  const trusted = ['-c', `safe.directory=${realpathSync(ROOT)}`];
  await run(ROOT, 'git', [...trusted, 'archive', '--output', archive, RELEASE]).catch((cause) => {
    const advice = 'In a shallow clone, run `git fetch --unshallow`.';
    throw new Error(`The upgrade cannot be tested without commit ${RELEASE}. ${advice}`, { cause });
  });
  await run(folder, 'tar', ['-xf', archive]);
}

const SERVICE = `
import { requireSignature, requireUser } from '@gatehouse/token';
import { Hono } from 'hono';
const whoIs = (c) => c.json(c.var.user);
export default new Hono()
  .all('/user', requireUser(), whoIs)
  .all('/manager', requireUser({ role: 'manager' }), whoIs)
  .all('/signature', requireSignature(), whoIs);`;

/** The release's client, and a service behind its middleware, both with the dependencies of that time. */
export async function releasedLibraries(folder: string) {
  const serviceCode = await bundle(SERVICE, join(folder, 'apps/todos'));
  const clientFile = join(folder, 'client.mjs');
  writeFileSync(clientFile, await bundle(`export * from '@gatehouse/client'`, join(folder, 'packages/e2e')));
  return { client: await import(clientFile), serviceCode };
}
