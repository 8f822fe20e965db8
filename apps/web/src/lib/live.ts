import type { ApiPath } from './urls.ts';

const LIVE_PATH: ApiPath<'GET'> = '/api/me/live';
const PING_INTERVAL_MS = 30_000;
const FIRST_RETRY_MS = 500;
const MAX_RETRY_MS = 30_000;

export interface SessionListener {
  /** The session has ended. `reason` is absent if that happened while the socket was closed. */
  ended(reason?: string): void;
  /** The role may have changed. */
  changed(): void;
  /** The signed-in user, fetched before a reconnection. */
  found(viewer: { id: string; role: string }): void;
}

/**
 * Keeps a WebSocket open for this session's events, and returns a function that closes it. It only updates a tab
 * sooner: the server checks every request whether or not this runs.
 */
export function watchSession(listener: SessionListener): () => void {
  const watching = new AbortController();
  let socket: WebSocket | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;
  let awaitingPong = false;

  function connect() {
    socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}${LIVE_PATH}`);
    awaitingPong = false;
    socket.onopen = () => (failures = 0);
    socket.onclose = retryLater;
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      awaitingPong = false;
      if (data === 'pong') return;
      const { type, reason } = JSON.parse(data) as { type: string; reason?: string };
      if (type === 'access_flushed') listener.changed();
      if (type === 'signed_out') end(reason);
    };
  }

  function disconnect() {
    if (socket) socket.onclose = socket.onmessage = null;
    socket?.close();
    socket = undefined;
  }

  function retryLater() {
    disconnect();
    // Jitter, since a deploy closes every socket at the same moment.
    const delayMs = Math.min(FIRST_RETRY_MS * 2 ** failures++, MAX_RETRY_MS) * (0.5 + Math.random() / 2);
    retry = setTimeout(reconnect, delayMs);
  }

  /**
   * A browser is not told why a socket was rejected, so this checks the session first. That also refreshes an expired
   * access token.
   */
  async function reconnect() {
    clearTimeout(retry);
    retry = undefined;
    try {
      const response = await fetch('/account/viewer', { signal: watching.signal });
      if (response.status === 401) return end();
      if (!response.ok) return retryLater();
      listener.found(await response.json());
      connect();
    } catch {
      if (!watching.signal.aborted) retryLater();
    }
  }

  /** A connection can break without a close event, as when a laptop sleeps. Only a missing pong shows that. */
  function ping() {
    if (socket?.readyState !== WebSocket.OPEN) return;
    if (awaitingPong) return retryLater();
    awaitingPong = true;
    socket.send('ping');
  }

  function retryNow() {
    if (retry !== undefined && !document.hidden) void reconnect();
  }

  function stop() {
    watching.abort();
    clearTimeout(retry);
    clearInterval(pinging);
    disconnect();
  }

  function end(reason?: string) {
    stop();
    listener.ended(reason);
  }

  const pinging = setInterval(ping, PING_INTERVAL_MS);
  addEventListener('online', retryNow, { signal: watching.signal });
  document.addEventListener('visibilitychange', retryNow, { signal: watching.signal });
  connect();
  return stop;
}
