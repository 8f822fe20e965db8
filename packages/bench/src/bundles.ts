import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { buildWeb, QUIET_WRANGLER, ROOT, WORKERS, wranglerScript } from '@gatehouse/local';
import type { V4WorkerOptions } from 'miniflare';
import { unstable_getMiniflareWorkerOptions } from 'wrangler';
import { progress } from './report.ts';

export const BENCH = join(ROOT, 'packages/bench');

const MODULE_TYPES = { '.js': 'ESModule', '.wasm': 'CompiledWasm' } as const;

export type BundleId = (typeof WORKERS)[number]['id'] | 'peer' | 'floor';

/** A Worker as `wrangler deploy` would upload it, with the bindings of its wrangler.toml. */
export interface Bundle {
  config: string;
  options: V4WorkerOptions;
}

export type Bundler = (id: BundleId) => Promise<Bundle>;

/** Builds each Worker into `folder` when it is first asked for. */
export function createBundler(folder: string): Bundler {
  const bundles = new Map<BundleId, Promise<Bundle>>();
  return (id) => {
    const bundle = bundles.get(id) ?? build(id, join(folder, id));
    bundles.set(id, bundle);
    return bundle;
  };
}

/** Runs wrangler, and gives what it printed. */
export async function wrangler(...args: string[]): Promise<string> {
  const env = { ...process.env, ...QUIET_WRANGLER, NODE_ENV: 'production', NO_COLOR: '1' };
  return (await promisify(execFile)(process.execPath, [wranglerScript(), ...args], { cwd: ROOT, env })).stdout;
}

async function build(id: BundleId, outDir: string): Promise<Bundle> {
  if (id === 'web') await buildWeb(progress);
  if (id === 'peer') await promisify(execFile)('pnpm', ['run', 'install-peer'], { cwd: BENCH });
  const ours = WORKERS.find((worker) => worker.id === id);
  const config = ours ? join(ROOT, ours.configPath) : join(BENCH, id, 'wrangler.toml');
  await wrangler('deploy', '--dry-run', '--config', config, '--outdir', outDir);

  const { modulesRules, ...options } = unstable_getMiniflareWorkerOptions(config).workerOptions;
  // JavaScript first, since the first module is the entry.
  const modules = Object.entries(MODULE_TYPES).flatMap(([extension, type]) =>
    readdirSync(outDir)
      .filter((file) => extname(file) === extension)
      .map((file) => ({ type, path: join(outDir, file) })),
  );
  return { config, options: { ...options, name: ours ? `gatehouse-${id}` : id, modulesRoot: outDir, modules } };
}
