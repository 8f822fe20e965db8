import { execFile } from 'node:child_process';
import { existsSync, watch } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runIfStale } from '../freshness.ts';
import { ROOT } from '../layout.ts';
import { QUIET_WRANGLER } from './wrangler.ts';

const WEB = join(ROOT, 'apps/web');
const SOURCE_FOLDERS = [
  'apps/web/src',
  'apps/web/static',
  'packages/http/src',
  'packages/token/src',
  'packages/client/src',
];

/** An installed package holds the web app ready built. */
const hasSource = () => existsSync(join(WEB, 'vite.config.ts'));

/** Builds the web app, unless its build is up to date. `report` hears when there is work to wait for. */
export async function buildWeb(report: (line: string) => void = () => {}, signal?: AbortSignal): Promise<void> {
  if (!hasSource()) return;
  await runIfStale({
    name: 'web-build',
    inputs: [...SOURCE_FOLDERS.map((folder) => `${folder}/**`), 'apps/web/*.*', 'pnpm-lock.yaml'],
    output: 'apps/web/.svelte-kit/worker/index.js',
    async run() {
      report('Building the web app…');
      const env = { ...process.env, ...QUIET_WRANGLER, NODE_ENV: 'production' };
      const args = [join(WEB, 'node_modules/vite/bin/vite.js'), 'build', '--logLevel', 'error'];
      try {
        await promisify(execFile)(process.execPath, args, { cwd: WEB, env, signal });
      } catch (cause) {
        signal?.throwIfAborted();
        report((cause as { stderr: string }).stderr.trim());
        throw new Error('The web app did not build.', { cause });
      }
    },
  });
}

/** Builds the web app again after each edit. Wrangler then sees the new build and reloads. */
export function watchWeb(report: (line: string) => void): Disposable {
  const stopped = new AbortController();
  const { signal } = stopped;
  let timer: NodeJS.Timeout | undefined;
  const rebuild = () => buildWeb(report, signal).catch((error: Error) => signal.aborted || report(error.message));
  const folders = hasSource() ? SOURCE_FOLDERS.map((folder) => join(ROOT, folder)).filter(existsSync) : [];
  for (const folder of folders) {
    watch(folder, { recursive: true, signal }, () => {
      clearTimeout(timer);
      timer = setTimeout(rebuild, 200);
    }).on('error', (error) => report(`Edits under ${folder} may go unnoticed: ${error.message}`));
  }
  return {
    [Symbol.dispose]() {
      clearTimeout(timer);
      stopped.abort();
    },
  };
}
