import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { setTimeout as sleep } from 'node:timers/promises';

const SQLITE_BUSY = 5;

/**
 * Takes a lock between processes, or gives undefined if it is held. SQLite is the only way to get an operating system
 * lock in Node, and such a lock ends with its process, so that a killed one leaves nothing stale.
 */
export function tryLock(file: string): Disposable | undefined {
  mkdirSync(dirname(file), { recursive: true });
  const database = new DatabaseSync(file);
  try {
    database.exec('pragma journal_mode = memory; begin exclusive');
    return database;
  } catch (error) {
    database.close();
    if ((error as { errcode?: number }).errcode === SQLITE_BUSY) return undefined;
    throw error;
  }
}

/** Waits for the lock. */
export async function lock(file: string): Promise<Disposable> {
  for (;;) {
    const held = tryLock(file);
    if (held) return held;
    await sleep(200);
  }
}
