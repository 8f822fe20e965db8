import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Passes requests on to the SQL gateway after a pause, as if Postgres were far away. Returns its own URL. */
export async function startDelayedEndpoint(
  endpoint: string,
  ms: number,
  cleanup: AsyncDisposableStack,
): Promise<string> {
  const server = createServer((request, response) => {
    const { method, headers } = request;
    const onward = forward(endpoint, { method, headers: { ...headers, host: new URL(endpoint).host } }, (reply) =>
      setTimeout(() => reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)), ms),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanup.defer(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/sql`;
}
