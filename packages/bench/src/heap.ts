import { once } from 'node:events';
import type { Miniflare } from 'miniflare';
import { WebSocket } from 'ws';

/** The bytes that a Worker's isolate holds after a garbage collection. Its objects run in the same isolate. */
export async function heapBytes(miniflare: Miniflare, worker: string): Promise<number> {
  const socket = new WebSocket(new URL(`/core:user:${worker}`, await miniflare.getInspectorURL()));
  await once(socket, 'open');
  const call = (id: number, method: string) =>
    new Promise<Record<string, number>>((resolve, reject) => {
      socket.on('close', () => reject(new Error('The inspector hung up.')));
      socket.on('message', (data) => {
        const reply = JSON.parse(String(data));
        if (reply.id !== id) return;
        if (reply.error) reject(new Error(`${method}: ${reply.error.message}`));
        else resolve(reply.result);
      });
      socket.send(JSON.stringify({ id, method }));
    });
  try {
    // A snapshot begins with a full collection. workerd never answers `HeapProfiler.collectGarbage`.
    await call(1, 'HeapProfiler.takeHeapSnapshot');
    const { usedSize = NaN, backingStorageSize = 0 } = await call(2, 'Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  } finally {
    socket.close();
  }
}
