import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

type Absent = undefined | null | false;

/** Polls `look` until it returns a value. On a timeout, the error names `what`. */
export async function until<T>(
  what: string,
  look: () => T | Absent | Promise<T | Absent>,
  timeoutMs = 30_000,
): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  for (let pauseMs = 5; Date.now() < deadline; pauseMs = Math.min(pauseMs * 1.5, 100)) {
    const found = await look();
    if (found !== undefined && found !== null && found !== false) return found;
    await sleep(pauseMs);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
