import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildWeb, bundleForMiniflare, ROOT, type Worker } from '@gatehouse/local';
import type { V4WorkerOptions } from 'miniflare';
import { until } from './until.ts';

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
  if (id === 'web') await buildWeb();
  return { ...(await bundleForMiniflare(join(ROOT, configPath), outDir)), name: `gatehouse-${id}` };
}
