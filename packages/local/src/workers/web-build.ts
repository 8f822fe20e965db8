import { execFile } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runIfStale } from '../freshness.ts';
import { ROOT } from '../layout.ts';
import { runWrangler, wranglerEnvironment } from './wrangler.ts';

const WEB = join(ROOT, 'apps/web');

export const WEB_JOB = 'web-build';
export const WEB_SOURCES = [
  'apps/web/src',
  'apps/web/static',
  'packages/http/src',
  'packages/rules/src',
  'packages/messages/catalogues',
  'packages/messages/src',
  'packages/token/src',
  'packages/client/src',
];

/** The last build that succeeded, as `worker.js` and `assets/`. */
export const FINISHED_BUILD = join(WEB, '.svelte-kit/finished');

/** An installed package holds the web app ready built. */
export const hasWebSource = () => existsSync(join(WEB, 'vite.config.ts'));

/** Builds the web app, unless its build is up to date. `report` is called when a build starts. */
export async function buildWeb(report: (line: string) => void = () => {}, signal?: AbortSignal): Promise<void> {
  if (!hasWebSource()) return;
  await runIfStale({
    name: WEB_JOB,
    inputs: [...WEB_SOURCES.map((folder) => `${folder}/**`), 'apps/web/*.*', 'pnpm-lock.yaml'],
    output: join(FINISHED_BUILD, 'worker.js'),
    async run() {
      report('Building the web app…');
      await runVite(report, signal);
      const args = ['deploy', '--dry-run', '--config', 'wrangler.toml', '--outdir', FINISHED_BUILD];
      await runWrangler(args, { cwd: WEB, signal });
      rmSync(join(FINISHED_BUILD, 'assets'), { recursive: true, force: true });
      cpSync(join(WEB, '.svelte-kit/assets'), join(FINISHED_BUILD, 'assets'), { recursive: true });
    },
  });
}

async function runVite(report: (line: string) => void, signal?: AbortSignal): Promise<void> {
  const env = { ...wranglerEnvironment(), NODE_ENV: 'production' };
  const args = [join(WEB, 'node_modules/vite/bin/vite.js'), 'build', '--logLevel', 'error'];
  try {
    await promisify(execFile)(process.execPath, args, { cwd: WEB, env, signal });
  } catch (cause) {
    signal?.throwIfAborted();
    // Without the stack frames, which are the bundler's own.
    report((cause as { stderr: string }).stderr.replace(/^\s+at .*\n/gm, '').trim());
    throw new Error('The web app did not build.', { cause });
  }
}
