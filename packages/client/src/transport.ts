import { GatehouseError } from './errors.ts';
import { createCaller } from './reply.ts';
import { buildRequest, type AnyInput, type PlainRequest } from './request.ts';
import type { Caller, Route } from './route-types.ts';

export type Send = (request: PlainRequest) => Promise<Response>;

/** Sends requests to Gatehouse. It adds no credential. */
export interface Transport {
  origin: string;
  request(route: Route, input?: AnyInput): PlainRequest;
  /** Throws only when no reply came. */
  send: Send;
  call: Caller;
}

export function createTransport(origin: string, fetch: Send, timeoutMs: number): Transport {
  const request: Transport['request'] = (route, input) => ({
    ...buildRequest(origin, route, input),
    // A refresh holds the lock for every tab, so no request may hang.
    signal: AbortSignal.timeout(timeoutMs),
  });
  const send: Send = (outgoing) =>
    fetch(outgoing).catch((cause) => {
      if (outgoing.signal?.aborted && outgoing.signal.reason?.name !== 'TimeoutError') throw cause;
      throw new GatehouseError('network', 'The server could not be reached. Check your connection.', { cause });
    });
  return { origin, request, send, call: createCaller((route, input) => send(request(route, input))) };
}

/** A Worker's `fetch` sends no User-Agent, and Cloudflare's Browser Integrity Check may refuse a request without one. */
export function fetchWithUserAgent(url: string, init: RequestInit): Promise<Response> {
  // Other runtimes set one themselves, and in a browser ours would have to be allowed by CORS.
  if (globalThis.navigator?.userAgent !== 'Cloudflare-Workers') return fetch(url, init);
  const headers = new Headers(init.headers);
  if (!headers.has('User-Agent')) headers.set('User-Agent', 'gatehouse-client');
  return fetch(url, { ...init, headers });
}
