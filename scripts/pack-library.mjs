// The `prepack` and `postpack` of the packages that other projects install. Here their `exports` name TypeScript
// sources, which Node refuses to run from node_modules. npm has no way to pack other `exports` than those in the
// file, so the manifest is swapped for the time of the packing.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const SAVED_MANIFEST = 'package.json.saved';

function build() {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = '--noEmit false --declaration --rewriteRelativeImportExtensions --rootDir src --outDir dist';
  execFileSync(process.execPath, [compiler, ...flags.split(' ')], { stdio: ['ignore', 2, 2] });
}

function swapManifest() {
  const text = readFileSync('package.json', 'utf8');
  const { devDependencies, ...manifest } = JSON.parse(text);
  for (const [name, source] of Object.entries(manifest.exports)) {
    const built = source.replace('./src/', './dist/').replace(/\.ts$/, '');
    manifest.exports[name] = { types: `${built}.d.ts`, default: `${built}.js` };
  }
  writeFileSync(SAVED_MANIFEST, text);
  writeFileSync('package.json', `${JSON.stringify({ ...manifest, files: ['dist'] }, null, 2)}\n`);
}

// Also before a packing, in case an earlier one was cut short.
if (existsSync(SAVED_MANIFEST)) renameSync(SAVED_MANIFEST, 'package.json');
rmSync('dist', { recursive: true, force: true });

if (process.argv[2] === 'prepare') {
  build();
  swapManifest();
}
