import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './examples.ts';
import { run } from './outside-project.ts';
import { ROOT } from '../index.ts';

/** The released commits. The checkout must keep working with their data, clients and services. */
const COMMITS = {
  f82d205: 'f82d205e64f19c5cdadb547dea5adc4da0467e6c',
  e07b2b3: 'e07b2b3a42c472c6213e5138666e65ce5f96942f',
};

export type Release = keyof typeof COMMITS;

/** Takes a release's files from git history. */
export async function unpackRelease(release: Release, folder: string): Promise<void> {
  mkdirSync(folder);
  const archive = `${folder}.tar`;
  // In a container the checkout often belongs to another user, whose repository git would refuse to read.
  const trusted = ['-c', `safe.directory=${realpathSync(ROOT)}`];
  await run(ROOT, 'git', [...trusted, 'archive', '--output', archive, COMMITS[release]]).catch((cause) => {
    const advice = 'In a shallow clone, run `git fetch --unshallow`.';
    throw new Error(`The upgrade cannot be tested without commit ${release}. ${advice}`, { cause });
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

/** A release's client, its middleware, and a Worker that uses the middleware, all with that release's dependencies. */
export async function releasedLibraries(folder: string) {
  const serviceCode = await bundle(SERVICE, join(folder, 'apps/todos'));
  async function load(name, dependent) {
    const file = join(folder, `${name}.mjs`);
    writeFileSync(file, await bundle(`export * from '@gatehouse/${name}'`, join(folder, dependent)));
    return import(file);
  }
  return { client: await load('client', 'packages/e2e'), token: await load('token', 'apps/todos'), serviceCode };
}
