import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildWeb, bundleForMiniflare, ROOT, WORKERS } from '@gatehouse/local';
import type { V4WorkerOptions } from 'miniflare';
import { progress } from './report.ts';

export const BENCH = join(ROOT, 'packages/bench');

export type BundleId = (typeof WORKERS)[number]['id'] | 'peer' | 'floor' | 'service';

/** A Worker as `wrangler deploy` would upload it, with the bindings of its wrangler.toml. */
export interface Bundle {
  config: string;
  options: V4WorkerOptions;
}

export type Bundler = (id: BundleId) => Promise<Bundle>;

/** Builds each Worker into `folder` on first use. */
export function createBundler(folder: string): Bundler {
  const bundles = new Map<BundleId, Promise<Bundle>>();
  return (id) => {
    const bundle = bundles.get(id) ?? build(id, join(folder, id));
    bundles.set(id, bundle);
    return bundle;
  };
}

async function build(id: BundleId, outDir: string): Promise<Bundle> {
  if (id === 'web') await buildWeb(progress);
  if (id === 'peer') await promisify(execFile)('pnpm', ['run', 'install-peer'], { cwd: BENCH });
  const ours = WORKERS.find((worker) => worker.id === id);
  const config = ours ? join(ROOT, ours.configPath) : join(BENCH, id, 'wrangler.toml');
  const options = await bundleForMiniflare(config, outDir);
  return { config, options: { ...options, name: ours ? `gatehouse-${id}` : id } };
}
