import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { ROOT, until } from '../../src/index.ts';
import { listen } from '../../src/ports.ts';

/** A folder with `code` as `app.mjs` and these settings as `.env`, in which the tests' packages can be imported. */
export function projectOf(code, settings) {
  const folder = mkdtempSync(join(inject('runDir'), 'app-'));
  symlinkSync(join(ROOT, 'packages/e2e/node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'app.mjs'), code);
  writeFileSync(
    join(folder, '.env'),
    Object.entries(settings)
      .map((pair) => pair.join('='))
      .join('\n'),
  );
  return folder;
}

/**
 * Runs Node until it exits or the test ends. `prints` waits for output that matches a pattern, and returns the match.
 */
export function runNode(args, cwd) {
  const child = spawn(process.execPath, args, { cwd, env: { NO_COLOR: '1' } });
  let [output, over] = ['', false];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const ended = once(child, 'close').then(([status]) => ((over = true), { status, output }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const prints = (pattern) =>
    until(`a program to print ${pattern}`, () => {
      if (over && !pattern.test(output)) throw new Error(`The program ended: ${output}`);
      return pattern.exec(output);
    });
  return { ended, prints };
}

/** A callback page on loopback. `reachedBy` returns the URL with which a tab arrived there. */
export async function startCallback() {
  const server = createServer((_, response) => response.end('Back at the app.'));
  const url = `http://127.0.0.1:${await listen(server)}/callback`;
  onTestFinished(() => server.close().closeAllConnections());
  async function reachedBy({ page }) {
    await page.waitForURL(({ href }) => href.startsWith(url));
    return new URL(page.url());
  }
  return { url, reachedBy };
}
