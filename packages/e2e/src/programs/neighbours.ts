// The servers on either side of a proxy.
import { createServer, request as forward } from 'node:http';
import { text } from 'node:stream/consumers';

/** Simulates the size of the headers that Cloudflare adds to a reply, such as Report-To. The size is a guess. */
const ADDED = { 'x-edge': 'x'.repeat(800) };
const DEMANDS = { managers: 'role=manager', editors: 'group=editors' };

/** Simulates Cloudflare's edge, and refuses what its docs say that it refuses. Every device sends CF-Connecting-IP. */
export function createEdge(system, { needsUserAgent = true } = {}) {
  const server = createServer((request, response) => {
    const { url, method, headers } = request;
    if (edge.mode === 'away') return response.destroy();
    if (edge.mode === 'blocked' || (needsUserAgent && !headers['user-agent']) || headers['cf-connecting-ip'])
      return response.writeHead(403).end('error code: 1010');
    const demanded = url.replace('role=user', DEMANDS[edge.mode] ?? 'role=user');
    // An older Gatehouse ignores these parameters.
    const path = edge.mode === 'older' ? demanded.replace(/&org\w*=[^&]*/g, '') : demanded;
    const onward = forward(
      system.url + path,
      { method, headers: { ...headers, 'cf-ray': '1' }, agent: false, family: 4 },
      (reply) => reply.pipe(response.writeHead(reply.statusCode, { ...reply.headers, ...ADDED })),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  const edge = { server, mode: 'open' };
  return edge;
}

/** A service that answers with the request that it got. */
export function createEcho() {
  const server = createServer(async (request, response) => {
    echo.reached++;
    const { method, url, headersDistinct: headers } = request;
    response.statusCode = Number(headers['x-answer-with'] ?? 200);
    response
      .setHeader('Content-Type', 'application/json')
      .end(JSON.stringify({ method, url, headers, body: await text(request) }));
  });
  server.on('upgrade', ({ headers }, socket) =>
    socket.end(
      `HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nX-For: ${headers['x-user-id']}\r\n\r\n`,
    ),
  );
  const echo = { server, reached: 0 };
  return echo;
}
