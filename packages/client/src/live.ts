import { GatehouseError, isGatehouseError } from './errors.ts';
import type { LiveEvent } from './types.ts';

const PING_MS = 30_000;
const FIRST_DELAY_MS = 1000;
const MAX_DELAY_MS = 60_000;

/** Refreshes the access token if needed, and returns the headers to open the socket with. */
type Prepare = () => Promise<Record<string, string>>;

/** Reports a session's events until it ends or the returned function is called. A lost socket is opened again. */
export async function watch(url: string, prepare: Prepare, listener: (event: LiveEvent) => void): Promise<() => void> {
  let socket: WebSocket | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;

  function stop(): void {
    stopped = true;
    clearTimeout(retry);
    socket?.close();
  }

  function report(event: LiveEvent): void {
    if (stopped) return;
    if (event.type === 'signed_out') stop();
    listener(event);
  }

  async function connect(): Promise<void> {
    socket = await openSocket(url, await prepare(), report, () => reconnect(FIRST_DELAY_MS));
    if (stopped) socket.close();
  }

  function reconnect(delayMs: number): void {
    if (stopped) return;
    const failed = (error: unknown) =>
      isGatehouseError(error, 'unauthorized')
        ? report({ type: 'signed_out', reason: 'unknown' })
        : reconnect(Math.min(delayMs * 2, MAX_DELAY_MS));
    // Jitter, so that the clients do not all reconnect in the same second after a deploy.
    retry = setTimeout(() => connect().catch(failed), delayMs * (0.5 + Math.random()));
  }

  await connect();
  return stop;
}

function openSocket(
  url: string,
  headers: Record<string, string>,
  onEvent: (event: LiveEvent) => void,
  onLost: () => void,
): Promise<WebSocket> {
  // Node and Deno take headers here. A browser does not, and needs none for cookies.
  const options = Object.keys(headers).length > 0 ? ({ headers } as never) : undefined;
  const socket = new WebSocket(url.replace(/^http/, 'ws'), options);
  socket.addEventListener('message', ({ data }) => data !== 'pong' && onEvent(JSON.parse(data)));
  return new Promise((resolve, reject) => {
    socket.addEventListener('error', () => reject(new GatehouseError('network', 'The live connection failed.')));
    socket.addEventListener('open', () => {
      // Proxies close an idle socket, and a broken connection is detected only by sending.
      const ping = setInterval(() => socket.send('ping'), PING_MS);
      socket.addEventListener('close', () => {
        clearInterval(ping);
        onLost();
      });
      resolve(socket);
    });
  });
}
