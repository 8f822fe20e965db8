import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { ROOT } from '../layout.ts';
import { runWrangler } from './wrangler.ts';

const MODULE_TYPES = { '.js': 'ESModule', '.wasm': 'CompiledWasm' } as const;

/** Bundles a Worker as `wrangler deploy` would upload it, and gives Miniflare's options for it, bindings included. */
export async function bundleForMiniflare(config: string, outDir: string) {
  const env = { NODE_ENV: 'production' };
  await runWrangler(['deploy', '--dry-run', '--config', config, '--outdir', outDir], { cwd: ROOT, env });

  const { unstable_getMiniflareWorkerOptions } = await import('wrangler');
  const { modulesRules, ...options } = unstable_getMiniflareWorkerOptions(config).workerOptions;
  const files = readdirSync(outDir);
  // JavaScript first, since the first module is the entry.
  const modules = Object.entries(MODULE_TYPES).flatMap(([extension, type]) =>
    files.filter((file) => extname(file) === extension).map((file) => ({ type, path: join(outDir, file) })),
  );
  return { ...options, modulesRoot: outDir, modules };
}
