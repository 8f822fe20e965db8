import { timeouts } from './timers.ts';

/** As many connections as a Worker may have open at once. */
export const POSTS_AT_ONCE = 6;

const MAX_RETRY_AFTER_MS = 3_600_000;
/** For a 429 that does not say how long to wait. */
const DEFAULT_RETRY_AFTER_MS = 30_000;

export interface PostResult {
  /** 0 for no reply. */
  status: number;
  /** How long the server wants to be left alone, or 0. */
  retryAfterMs: number;
}

export const NO_REPLY: PostResult = { status: 0, retryAfterMs: 0 };

export const isSuccess = (status: number) => status >= 200 && status <= 299;

/** Posts to somebody else's server. It follows no redirect and reads no body. */
export async function post(
  url: string,
  headers: Record<string, string>,
  body: string,
  timeoutMs: number,
): Promise<PostResult> {
  // A timer that is left to run out would keep an object awake, and billed.
  const abort = new AbortController();
  const cancelTimeout = timeouts.set(timeoutMs, () => abort.abort());
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { ...headers, 'User-Agent': 'Gatehouse' },
      body,
      redirect: 'manual',
      signal: abort.signal,
    });
    await response.body?.cancel();
    return { status: response.status, retryAfterMs: retryAfterMs(response) };
  } catch {
    return NO_REPLY;
  } finally {
    cancelTimeout();
  }
}

/** `Retry-After` is a number of seconds, or a date. */
function retryAfterMs({ status, headers }: Response): number {
  const header = headers.get('Retry-After') ?? '';
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  if (ms >= 0 && !isSuccess(status)) return Math.min(ms, MAX_RETRY_AFTER_MS);
  return status === 429 ? DEFAULT_RETRY_AFTER_MS : 0;
}
