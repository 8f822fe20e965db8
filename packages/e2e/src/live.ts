import { WebSocket } from 'ws';
import type { Device, HeaderOverrides } from './device.ts';

export interface LiveSocket {
  /** 101, or the status that the upgrade was refused with. */
  status: number;
  /** What has arrived so far, parsed if it is a JSON object. */
  messages: unknown[];
  closed: boolean;
  send(text: string): void;
  close(): void;
}

/** Opens `/api/me/live` with the device's credentials. */
export function openLive(device: Device, headers?: HeaderOverrides): Promise<LiveSocket> {
  const socket = new WebSocket(`${device.baseUrl}/api/me/live`, { headers: device.requestHeaders(headers) });
  const live: LiveSocket = {
    status: 101,
    messages: [],
    closed: false,
    send: (text) => socket.send(text),
    close: () => socket.close(),
  };
  socket.on('message', (data) =>
    live.messages.push(String(data).startsWith('{') ? JSON.parse(String(data)) : String(data)),
  );
  socket.on('close', () => (live.closed = true));
  return new Promise((resolve, reject) => {
    socket.on('open', () => resolve(live));
    socket.on('error', reject);
    socket.on('unexpected-response', (request, response) => {
      resolve({ ...live, status: response.statusCode ?? 0, closed: true });
      request.destroy();
    });
  });
}
