import { neon, neonConfig } from '@neondatabase/serverless';
import { drizzle, type NeonHttpDatabase } from 'drizzle-orm/neon-http';

export type Database = NeonHttpDatabase;

export interface Connection {
  url: string;
  /** Overrides the endpoint that the driver derives from `url`. */
  endpoint?: string;
  /** The driver has no timeout of its own. */
  timeoutMs: number;
}

/** Opens nothing: each query is one HTTP request. The driver keeps the endpoint and timeout for the whole isolate. */
export function connect({ url, endpoint, timeoutMs }: Connection): Database {
  if (endpoint) neonConfig.fetchEndpoint = endpoint;
  neonConfig.fetchFunction = async (target: string, init: RequestInit) => {
    const abort = new AbortController();
    const timer = setTimeout(() => abort.abort(), timeoutMs);
    try {
      const response = await fetch(target, { ...init, signal: abort.signal });
      // Read here, so that the timeout also covers a reply that stalls halfway.
      const body = await response.text();
      if (response.ok || response.status === 400) JSON.parse(body);
      return new Response(body, { status: response.status });
    } finally {
      clearTimeout(timer);
    }
  };
  return drizzle(neon(url));
}
