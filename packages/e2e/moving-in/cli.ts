import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import { ROOT } from '../src/index.ts';

export const fixture = (name) => join(import.meta.dirname, 'fixtures', name);

/** A path in an empty folder, which is removed when the test run ends. */
export const scratch = (name) => join(mkdtempSync(join(inject('runDir'), 'files-')), name);

export function saved(...lines) {
  const path = scratch(`${randomUUID()}.csv`);
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}

/** Runs `gatehouse …` on a database, which is given by its URL or by variables that name it. */
export function gatehouse(database, ...args) {
  const command = [join(ROOT, 'packages/cli/src/main.ts'), ...args];
  const env = {
    ...process.env,
    ...(typeof database === 'string' ? { DATABASE_URL: database } : database),
    // A time without a zone must not be read in the machine's time zone.
    TZ: 'America/St_Johns',
    NODE_COMPILE_CACHE: join(inject('runDir'), 'compiled'),
  };
  return new Promise((resolve) => {
    execFile(process.execPath, command, { env }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

export const users = (database, ...args) => gatehouse(database, 'users', ...args);

/** Runs `users`, expects it to succeed, and returns its output. */
export async function succeed(database, ...args) {
  const { code, stdout, stderr } = await users(database, ...args);
  expect(code, stderr).toBe(0);
  return stdout;
}
