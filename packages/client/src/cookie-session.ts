import type { Caller } from './route-types.ts';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** Holds the CSRF token of a cookie session, and refreshes that session. `call` must send and store the cookies. */
export function createCookieSession(call: Caller) {
  // In memory only: a new page fetches it again.
  let csrf: string | undefined;
  let fetching: Promise<void> | undefined;

  const setCsrf = (reply?: { csrf: string }) => void (csrf = reply?.csrf);

  /** Concurrent callers share one request. */
  const fetchCsrf = () =>
    (fetching ??= call('GET /csrf')
      .then(setCsrf)
      .finally(() => (fetching = undefined)));

  /** The CSRF header, if `method` needs one. Throws `unauthorized` if there is no session to get a token for. */
  async function csrfHeaders(method: string): Promise<Record<string, string>> {
    if (SAFE_METHODS.includes(method)) return {};
    if (!csrf) await fetchCsrf();
    return csrf ? { 'X-CSRF-Token': csrf } : {};
  }

  const refresh = async () => setCsrf(await call('POST /refresh', { headers: await csrfHeaders('POST') }));

  return { setCsrf, fetchCsrf, csrfHeaders, refresh };
}
