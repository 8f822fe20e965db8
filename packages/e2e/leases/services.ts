// Services behind `requireUser`. `check` returns the reply, and whether it came from a lease.
import { createServer } from 'node:http';
import { requireUser } from '@gatehouse/token';
import { Hono } from 'hono';
import { bundle } from '../src/programs/examples.ts';
import { listen } from '../src/ports.ts';

const WORKER = `
  import { requireUser } from '@gatehouse/token';
  import { Hono } from 'hono';
  const asked = new Map();
  const credential = ({ authorization, cookie }) => authorization ?? /jwt_access=[^;]*/.exec(cookie)[0];
  let counting;
  export default {
    async fetch(request, { GATEHOUSE }) {
      counting ??= { check: (question) => (asked.set(credential(question.headers), {}), GATEHOUSE.check(question)) };
      const lastAsked = () => asked.get(credential(Object.fromEntries(request.headers)));
      const before = lastAsked();
      const options = JSON.parse(new URL(request.url).searchParams.get('options'));
      const app = new Hono().use(requireUser(options), (c) => c.json(c.var.user));
      const reply = await app.fetch(request, { GATEHOUSE: counting });
      return Response.json({ status: reply.status, json: await reply.json(), leased: lastAsked() === before });
    },
  };`;

export const serviceWorker = async () => ({
  name: 'service',
  modules: true,
  script: await bundle(WORKER, import.meta.dirname),
  compatibilityDate: '2026-01-01',
  serviceBindings: { GATEHOUSE: { name: 'gatehouse-auth', entrypoint: 'Checks' } },
});

export const overBinding = (system) => ({
  async check(device, options = {}, method = 'GET') {
    const url = `http://service/?${new URLSearchParams({ options: JSON.stringify(options) })}`;
    const worker = await system.miniflare.getWorker('service');
    return (await worker.fetch(url, { method, headers: device.requestHeaders() })).json();
  },
});

/** It runs in this process, so it survives a restart of the system. `delay` can delay Gatehouse's replies. */
export async function overHttp(system) {
  const asked = new Set();
  const relay = createServer(async ({ url, headers }, response) => {
    asked.add(url);
    const reply = await system.device().get(url, { ...headers, host: undefined, 'accept-encoding': undefined });
    await service.delay?.();
    response
      .writeHead(reply.status, { 'X-Lease-Ms': reply.headers.get('X-Lease-Ms') ?? '' })
      .end(JSON.stringify(reply.json));
  });
  relay.on('connection', (socket) => socket.unref());
  const url = `http://127.0.0.1:${await listen(relay.unref())}`;
  const service = {
    async check(device, options = {}, method = 'GET') {
      asked.clear();
      const app = new Hono().use(requireUser({ url, timeoutMs: 60_000, ...options }), (c) => c.json(c.var.user));
      const reply = await app.request('/', { method, headers: device.requestHeaders() });
      return { status: reply.status, json: await reply.json(), leased: asked.size === 0 };
    },
  };
  return service;
}
