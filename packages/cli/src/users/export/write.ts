import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rename, rm, stat, writeFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { fileError } from '../tables/file-error.ts';
import { VERSION_COLUMN } from './format.ts';

/**
 * Writes a file that only its owner can read. It is a new file that takes the name once it is whole, so it inherits
 * neither the permissions nor the open readers of an earlier export, and a failure leaves that one as it was.
 */
export async function writePrivately(path: string, pieces: AsyncIterable<string>): Promise<void> {
  const partial = `${path}.${randomUUID()}.partial`;
  try {
    await refuseOtherFile(path);
    await writeFile(partial, pieces, { flag: 'wx', mode: 0o600, flush: true });
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw fileError('write', path, error);
  }
}

/** Typing export for import must not destroy the only copy of the old system's users. */
async function refuseOtherFile(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing) return;
  if (existing.isFile()) {
    const start = await text(createReadStream(path, { end: 1023 }));
    if (['', '[]'].includes(start.replace(/\s/g, '')) || start.includes(VERSION_COLUMN)) return;
  }
  throw new Error(`${path} exists and is not a Gatehouse export. Remove it, or choose another name.`);
}
