/** As many connections as a Worker may have open at once. */
export const POSTS_AT_ONCE = 6;

export const isSuccess = (status: number) => status >= 200 && status <= 299;

/**
 * Posts to somebody else's server, and returns the status, or 0 for no reply. It follows no redirect and reads no body.
 */
export async function post(
  url: string,
  headers: Record<string, string>,
  body: string,
  timeoutMs: number,
): Promise<number> {
  // A timer that is left to run out would keep an object awake, and billed.
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), timeoutMs);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { ...headers, 'User-Agent': 'Gatehouse' },
      body,
      redirect: 'manual',
      signal: abort.signal,
    });
    await response.body?.cancel();
    return response.status;
  } catch {
    return 0;
  } finally {
    clearTimeout(timer);
  }
}
