import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleForMiniflare } from '@gatehouse/local';
import { afterAll, beforeAll } from 'vitest';
import { useSystem } from '../src/index.ts';
import { run } from '../src/programs/outside-project.ts';
import { unpackRelease, type Release } from '../src/programs/release.ts';
import { AUTH } from '../src/workers.ts';

type Version = 'release' | 'checkout';

/** Which version runs the API Worker, the users' Durable Objects, and all other Durable Objects. */
export interface Mix {
  worker: Version;
  userObjects: Version;
  otherObjects: Version;
}

const SCRIPTS = { release: 'released-auth', checkout: AUTH };
const VERSION_HEADER = 'x-version';

/** The headers that send a request to this version's Worker, whichever the mix names. */
export const via = (version: Version) => ({ [VERSION_HEADER]: version });

const router = (worker: Version) => ({
  name: 'router',
  compatibilityDate: '2026-12-01',
  modules: [
    {
      type: 'ESModule',
      path: 'router.js',
      contents: `export default {
        fetch: (request, env) => env[request.headers.get('${VERSION_HEADER}') ?? '${worker}'].fetch(request),
      }`,
    },
  ],
  serviceBindings: SCRIPTS,
});

/** Runs both versions of the API Worker, with the same settings and the same Durable Objects. */
function mixVersions(workers, bundle, { worker, userObjects, otherObjects }: Mix) {
  const checkout = workers.find(({ name }) => name === AUTH);
  const { bindings, serviceBindings } = checkout;
  const release = { ...bundle, name: SCRIPTS.release, email: undefined, bindings, serviceBindings };

  function hostOf(binding) {
    if (!(binding in release.durableObjects)) return AUTH;
    return SCRIPTS[binding === 'USERS' ? userObjects : otherObjects];
  }

  const both = [checkout, release].map((script) => ({
    ...script,
    durableObjects: Object.fromEntries(
      Object.entries(script.durableObjects).map(([binding, object]) => [
        binding,
        { ...object, scriptName: hostOf(binding) === script.name ? undefined : hostOf(binding) },
      ]),
    ),
    // A queue can have only one consumer.
    queueConsumers: script.name === SCRIPTS[worker] ? script.queueConsumers : undefined,
  }));
  return [router(worker), ...both, ...workers.filter((other) => other !== checkout)];
}

/** Bundles a release's API Worker for this file's tests. Returns a `useSystem` that mixes it with the checkout's. */
export function useRelease(release: Release) {
  let folder, bundle;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'gatehouse-side-by-side-'));
    const checkout = join(folder, 'release');
    await unpackRelease(release, checkout);
    await run(checkout, 'npm', ['run', '-s', 'pnpm', '--', 'install', '--frozen-lockfile']);
    bundle = await bundleForMiniflare(join(checkout, 'wrangler.toml'), join(folder, 'bundle'));
  }, 600_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);

  return (mix: Mix, settings = {}) =>
    useSystem({ settings, rearrange: (workers) => mixVersions(workers, bundle, mix) });
}
