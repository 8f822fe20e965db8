import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tryLock } from '../src/lock.ts';

test('a lock keeps other processes out until its holder is killed', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'gatehouse-lock-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const file = join(dir, 'lock');
  const script = `globalThis.held = require(process.argv[1]).tryLock(process.argv[2]); console.log(); process.stdin.resume()`;
  const holder = spawn(process.execPath, ['-e', script, join(import.meta.dirname, '../src/lock.ts'), file]);
  await once(holder.stdout, 'data');
  expect(tryLock(file)).toBeUndefined();

  holder.kill('SIGKILL');
  await once(holder, 'exit');
  using held = tryLock(file);
  expect(held).toBeDefined();
});
