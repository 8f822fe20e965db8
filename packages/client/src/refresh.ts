import { withHeaders } from './request.ts';
import type { Send } from './transport.ts';

export interface RefreshPolicy {
  /** The headers that authenticate a request. */
  headers(method: string, url: string): Promise<Record<string, string>>;
  /** Whether a refresh could change this response. It must leave the body unread. */
  needsRefresh(response: Response): Promise<boolean>;
  /** Returns whether the session is still alive. `sent` holds the headers that were rejected. */
  refresh(sent: Record<string, string>): Promise<boolean>;
}

/** Authenticates each request. If the credential is rejected, it refreshes and repeats the request once. */
export function withRefresh(send: Send, { headers, needsRefresh, refresh }: RefreshPolicy): Send {
  let refreshing: Promise<boolean> | undefined;

  return async (request) => {
    const method = request.method?.toUpperCase() ?? 'GET';
    const sent = await headers(method, request.url);
    const response = await send(withHeaders(request, sent));
    if (!(await needsRefresh(response))) return response;
    // Requests that fail together share one refresh.
    refreshing ??= refresh(sent).finally(() => (refreshing = undefined));
    // The first attempt has consumed a streamed body.
    if (!(await refreshing) || request.body instanceof ReadableStream) return response;
    return send(withHeaders(request, await headers(method, request.url)));
  };
}
