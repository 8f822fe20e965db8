import { parseHash, type HashFormat, type Settings } from '@gatehouse/rules';
import { Outage } from '../failure.ts';
import { Mutex } from '../mutex.ts';
import { argon2Hash, argon2Verify } from './argon2.ts';

const WAIT_TIMEOUT_MS = 15_000;

const newMutex = () => new Mutex('hashing_overloaded', WAIT_TIMEOUT_MS);
/** PBKDF2 may take seconds, and takes no memory. In a queue of its own, it keeps no other password waiting. */
const queues = { usual: newMutex(), pbkdf2: newMutex() };

/** A hash blocks the isolate. One at a time with a pause between, a burst of them lets other users' checks through. */
async function oneAtATime<T>(hash: () => T | Promise<T>, queue: keyof typeof queues = 'usual'): Promise<T> {
  const joined = queues[queue];
  try {
    return await joined.run(async () => {
      await scheduler.wait(1);
      return hash();
    });
  } catch (error) {
    // The request that holds the lock may have been cancelled, and would then never release it.
    if (error instanceof Outage && queues[queue] === joined) queues[queue] = newMutex();
    throw error;
  }
}

export function hashPassword(password: string): Promise<string> {
  return oneAtATime(() => argon2Hash(password.normalize('NFC')));
}

export interface Comparison {
  /** `outdated` is a match with a hash that ought to be replaced with ours. */
  result: 'wrong' | 'right' | 'outdated';
  /** When the hashing began, after any wait. */
  startedAt: number;
}

/**
 * Compares a password with a hash. Without a hash it takes just as long, so that timing does not reveal an unknown
 * account.
 */
export function comparePassword(
  settings: Settings,
  password: string,
  hash: string | null | undefined,
): Promise<Comparison> {
  const format = parseHash(hash ?? '').value;
  return oneAtATime(
    async () => ({ startedAt: Date.now(), result: await compare(settings, password, hash ?? '', format) }),
    format?.scheme === 'pbkdf2' ? 'pbkdf2' : 'usual',
  );
}

async function compare(
  settings: Settings,
  typed: string,
  hash: string,
  format?: HashFormat,
): Promise<Comparison['result']> {
  const normal = typed.normalize('NFC');
  // Half a surrogate pair would be encoded like U+FFFD.
  if (!format || !typed.isWellFormed()) {
    argon2Hash(normal);
    return 'wrong';
  }
  if (format.scheme === 'argon2' && format.ours) {
    if (argon2Verify(normal, hash, format)) return 'right';
    // Another system may have used our cost without normalising.
    return typed !== normal && argon2Verify(typed, hash, format) ? 'outdated' : 'wrong';
  }
  // Loaded when it is needed, so that it adds nothing to the Worker's start.
  const { matchesImported } = await import('./imported.ts');
  return (await matchesImported(settings, typed, hash, format)) ? 'outdated' : 'wrong';
}
