import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { buildWeb, QUIET_WRANGLER, ROOT, wranglerScript, type Worker } from '@gatehouse/local';
import type { V4WorkerOptions } from 'miniflare';
import { until } from './until.ts';

const MODULE_TYPES = { '.js': 'ESModule', '.wasm': 'CompiledWasm' } as const;

/**
 * A Worker as `wrangler deploy` would upload it, with the bindings of its wrangler.toml. Whichever test process asks
 * first builds it, and the others wait for that one.
 */
export async function bundled(worker: Worker, runDir: string): Promise<V4WorkerOptions> {
  const outDir = join(runDir, `bundle-${worker.id}`);
  const resultFile = `${outDir}.json`;
  const first = await mkdir(outDir).then(
    () => true,
    () => false,
  );
  if (first) {
    const result = await build(worker, outDir).catch((error: unknown) => ({ failure: String(error) }));
    await writeFile(`${resultFile}.part`, JSON.stringify(result));
    await rename(`${resultFile}.part`, resultFile);
  }
  await until(`the bundle of ${worker.id}`, () => existsSync(resultFile), 170_000);
  const result = JSON.parse(await readFile(resultFile, 'utf8'));
  if (result.failure) throw new Error(`The ${worker.id} Worker did not build. ${result.failure}`);
  return result;
}

async function build({ id, configPath }: Worker, outDir: string): Promise<V4WorkerOptions> {
  const config = join(ROOT, configPath);
  if (id === 'web') await buildWeb();
  const args = [wranglerScript(), 'deploy', '--dry-run', '--config', config, '--outdir', outDir];
  await promisify(execFile)(process.execPath, args, { cwd: ROOT, env: { ...process.env, ...QUIET_WRANGLER } });

  const { unstable_getMiniflareWorkerOptions } = await import('wrangler');
  const { modulesRules, ...options } = unstable_getMiniflareWorkerOptions(config).workerOptions;
  const files = await readdir(outDir);
  // The entry module has to come first.
  const modules = Object.entries(MODULE_TYPES).flatMap(([extension, type]) =>
    files.filter((file) => extname(file) === extension).map((file) => ({ type, path: join(outDir, file) })),
  );
  return { ...options, name: `gatehouse-${id}`, modulesRoot: outDir, modules };
}
