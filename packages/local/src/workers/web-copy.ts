import { cpSync, existsSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { lockJob } from '../freshness.ts';
import { ROOT } from '../layout.ts';
import { writePrivately } from '../secrets.ts';
import { buildWeb, FINISHED_BUILD, hasWebSource, WEB_JOB, WEB_SOURCES } from './web-build.ts';

export interface WebCopy extends Disposable {
  main: string;
  assets: string;
}

/**
 * Keeps a copy of the web app's build in `dir`, up to date with each edit. Wrangler runs the copy, because it reloads
 * at every change and would fail on a build that is half done or has failed, this stack's or another's.
 */
export async function keepWebCopy(
  dir: string,
  report: (line: string) => void,
  starting?: AbortSignal,
): Promise<WebCopy | undefined> {
  if (!hasWebSource()) return undefined;
  const [main, assets] = [join(dir, 'worker.js'), join(dir, 'assets')];
  async function update(signal?: AbortSignal) {
    await buildWeb(report, signal);
    using _lock = await lockJob(WEB_JOB);
    signal?.throwIfAborted();
    // The old files stay, for pages that are still open.
    cpSync(join(FINISHED_BUILD, 'assets'), assets, { recursive: true });
    cpSync(join(FINISHED_BUILD, 'worker.js.map'), `${main}.map`);
    writePrivately(main, readFileSync(join(FINISHED_BUILD, 'worker.js'), 'utf8'));
  }
  await update(starting);

  const stopped = new AbortController();
  const { signal } = stopped;
  let timer: NodeJS.Timeout | undefined;
  function updateSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => update(signal).catch((error: Error) => signal.aborted || report(error.message)), 200);
  }
  for (const folder of WEB_SOURCES.map((folder) => join(ROOT, folder)).filter(existsSync)) {
    const watcher = watch(folder, { recursive: true, signal }, updateSoon);
    watcher.on('error', (error) => report(`Edits under ${folder} may go unnoticed: ${error.message}`));
  }
  return {
    main,
    assets,
    [Symbol.dispose]() {
      clearTimeout(timer);
      stopped.abort();
    },
  };
}
