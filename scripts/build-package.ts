// Builds dist/, which is what `npm pack` ships. Node does not strip types under node_modules and the workspace's
// packages are not on npm, so the command and each Worker are bundled. Files keep the places they have in the
// checkout, and so the same code finds them in both.
import { cpSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { stringify } from 'smol-toml';
import manifest from '../package.json' with { type: 'json' };
import { buildWeb, readWorkerConfig, ROOT, runWrangler, WORKERS, type Worker } from '../packages/local/src/index.ts';

const DIST = join(ROOT, 'dist');

/** npm cannot read pnpm's catalog, so the root repeats these versions. The package must ship those that were tested. */
function checkDependencies(): void {
  for (const [name, version] of Object.entries(manifest.dependencies)) {
    const tested = JSON.parse(readFileSync(join(ROOT, 'packages/local/node_modules', name, 'package.json'), 'utf8'));
    if (tested.version !== version) throw new Error(`package.json must ask for ${name} ${tested.version}.`);
  }
}

async function bundleCommand(): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['packages/cli/src/main.ts'],
    outdir: join(DIST, 'packages/cli/src'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node24',
    mainFields: ['module', 'main'],
    external: [...Object.keys(manifest.dependencies), 'pg-native'],
    // For the CommonJS libraries in the bundle.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    logLevel: 'warning',
  });
}

async function bundleWorker(worker: Worker): Promise<void> {
  const source = join(ROOT, worker.configPath);
  const target = join(DIST, worker.configPath);
  const outdir = join(dirname(target), 'worker');
  mkdirSync(outdir, { recursive: true });
  await runWrangler(['deploy', '--dry-run', '--config', source, '--outdir', outdir], { cwd: dirname(source) });
  for (const extra of globSync(['*.map', 'README.md'], { cwd: outdir })) rmSync(join(outdir, extra));

  const { alias, ...config } = readWorkerConfig(worker);
  const bundle = join(outdir, basename(config.main).replace(/\.ts$/, '.js'));
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replace(/^\/\/# sourceMappingURL=.*$/m, ''));
  config.main = `worker/${basename(bundle)}`;
  if (config.assets) {
    cpSync(config.assets.directory, join(dirname(target), 'assets'), { recursive: true });
    config.assets.directory = 'assets';
  }
  writeFileSync(target, stringify(config));
}

checkDependencies();
rmSync(DIST, { recursive: true, force: true });
await buildWeb(console.error);
console.error('Bundling the command and the Workers…');
await Promise.all([bundleCommand(), ...WORKERS.map(bundleWorker)]);
cpSync(join(ROOT, 'packages/db/migrations'), join(DIST, 'packages/db/migrations'), { recursive: true });
