// One static import is enough to put a library back into the start of every isolate, and nothing else would break.
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';

const ENTRY = 'src/index.ts';
const LOADED_LATE = ['@neondatabase/serverless', 'otpauth', 'bowser'];

let bundled, atStart;
beforeAll(async () => {
  const { metafile } = await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: [ENTRY],
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
    external: ['cloudflare:*', 'node:*', '*.wasm'],
    metafile: true,
    write: false,
  });
  const reached = new Set([ENTRY]);
  for (const file of reached)
    for (const { path, kind, external } of metafile.inputs[file].imports)
      if (!external && kind !== 'dynamic-import') reached.add(path);
  [bundled, atStart] = [Object.keys(metafile.inputs), [...reached]];
}, 60_000);

test.for(LOADED_LATE)('%s loads at its first use, and not with the Worker', (name) => {
  const isOfLibrary = (file) => file.includes(`/node_modules/${name}/`);
  expect(bundled.filter(isOfLibrary)).not.toEqual([]);
  expect(atStart.filter(isOfLibrary)).toEqual([]);
});
