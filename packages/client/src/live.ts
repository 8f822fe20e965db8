import { GatehouseError, isGatehouseError } from './errors.ts';
import type { LiveEvent } from './types.ts';

const PING_MS = 30_000;
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;

/** Renews the access token if need be, and gives the headers to open the socket with. */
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
    socket = await openSocket(url, await prepare(), report, () => reconnect(FIRST_PAUSE_MS));
    if (stopped) socket.close();
  }

  function reconnect(pauseMs: number): void {
    if (stopped) return;
    const failed = (error: unknown) =>
      isGatehouseError(error, 'unauthorized')
        ? report({ type: 'signed_out', reason: 'unknown' })
        : reconnect(Math.min(pauseMs * 2, LONGEST_PAUSE_MS));
    // At random, so that a deploy does not bring every client back in the same second.
    retry = setTimeout(() => connect().catch(failed), pauseMs * (0.5 + Math.random()));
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
      // Proxies close a silent socket, and a dead one is noticed only by sending.
      const ping = setInterval(() => socket.send('ping'), PING_MS);
      socket.addEventListener('close', () => {
        clearInterval(ping);
        onLost();
      });
      resolve(socket);
    });
  });
}
