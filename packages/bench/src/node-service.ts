import { fork } from 'node:child_process';
import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { app } from '../service/app.ts';

/** Runs the service in a Node process of its own, where it calls Gatehouse over HTTP. Gives its origin. */
export async function startNodeService(gatehouseUrl: string, cleanup: AsyncDisposableStack): Promise<string> {
  const child = fork(import.meta.filename, { env: { GATEHOUSE_URL: gatehouseUrl } });
  cleanup.defer(() => void child.kill());
  const [port] = await once(child, 'message');
  return `http://127.0.0.1:${port}`;
}

if (import.meta.main) {
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send?.(port));
  process.on('disconnect', () => process.exit());
}
