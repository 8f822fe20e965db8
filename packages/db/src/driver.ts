import { neon, neonConfig } from '@neondatabase/serverless';
import { drizzle, type NeonHttpDatabase } from 'drizzle-orm/neon-http';
import { NoReply } from './errors.ts';

export type Database = NeonHttpDatabase;

export interface Connection {
  url: string;
  /** Overrides the endpoint that the driver derives from `url`. */
  endpoint?: string;
  /** The driver has no timeout of its own. */
  timeoutMs: number;
  /** Starts a timer, and returns the function that cancels it. For a caller that has to know of every timer. */
  setTimer?: (ms: number, run: () => void) => () => void;
}

function plainTimer(ms: number, run: () => void): () => void {
  const timer = setTimeout(run, ms);
  return () => clearTimeout(timer);
}

/** Neon's proxy answers 500 when it cannot reach a compute, as may happen while one wakes. */
const TRANSIENT_STATUSES = [500, 502, 503, 504];
const PAUSE_MS = 200;

/** Opens nothing: each query is one HTTP request. The driver keeps the endpoint and timeout for the whole isolate. */
export function connectDriver({ url, endpoint, timeoutMs, setTimer = plainTimer }: Connection): Database {
  if (endpoint) neonConfig.fetchEndpoint = endpoint;
  neonConfig.fetchFunction = async (target: string, init: RequestInit) => {
    const abort = new AbortController();
    const cancelTimeout = setTimer(timeoutMs, () => abort.abort());
    const send = async () => {
      const response = await fetch(target, { ...init, signal: abort.signal });
      // Read here, so that the timeout also covers a reply that stalls halfway.
      return { status: response.status, body: await response.text() };
    };
    const sendWithRetry = async () => {
      const first = await send();
      if (!TRANSIENT_STATUSES.includes(first.status) || !onlyReads(String(init.body))) return first;
      await new Promise<void>((resolve) => setTimer(PAUSE_MS, resolve));
      return send();
    };
    const { status, body } = await sendWithRetry()
      .catch(() => Promise.reject(new NoReply(abort.signal.aborted ? 'timeout' : 'unreachable')))
      .finally(cancelTimeout);
    if (status !== 200 && status !== 400) throw new NoReply(`http_${status}`);
    if (!isJson(body)) throw new NoReply('bad_reply');
    return new Response(body, { status });
  };
  // The URL travels in a header, so a password's letters beyond ASCII must be percent-encoded.
  return drizzle(neon(new URL(url).href));
}

/** A write that failed may have committed, so it is never repeated. No `select` of ours calls a function that writes. */
function onlyReads(request: string): boolean {
  const parsed: { query: string } | { queries: { query: string }[] } = JSON.parse(request);
  return ('queries' in parsed ? parsed.queries : [parsed]).every(({ query }) => /^\s*select\b/i.test(query));
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
