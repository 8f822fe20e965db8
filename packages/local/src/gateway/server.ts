import { unescape } from 'node:querystring';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { timingSafeEqual } from 'hono/utils/buffer';
import pg from 'pg';
import { listen, LOOPBACK, type Listener } from '../network.ts';
import { beginStatement, errorBody, execute, MAX_REQUEST_BYTES, requestSchema } from './protocol.ts';

export interface Gateway extends Listener {
  /** The value for NEON_HTTP_ENDPOINT. */
  endpoint: string;
}

export interface GatewayOptions {
  port: number;
  databaseUrl: string;
  /** Answers every path but `/sql`, and so needs no port of its own. */
  fallback?: { fetch(request: Request): Response | Promise<Response> };
}

/** Speaks Neon's SQL-over-HTTP protocol for one database, to callers who know its connection string. */
export async function startGateway({ port, databaseUrl, fallback }: GatewayOptions): Promise<Gateway> {
  const pool = new pg.Pool({ connectionString: databaseUrl, max: 40 });
  // A lost connection fails the running query, and the pool replaces an idle one.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const refusal = (message: string) => errorBody(new Error(message));

  const app = new Hono()
    .use(async (c, next) => (fallback && c.req.path !== '/sql' ? fallback.fetch(c.req.raw) : next()))
    .use(async (c, next) => {
      if (c.req.header('Origin') !== undefined) return c.json(refusal('web pages may not call this gateway'), 403);
      const offered = connectionKey(c.req.header('Neon-Connection-String') ?? '');
      if (offered && (await timingSafeEqual(offered, connectionKey(databaseUrl) ?? ''))) return next();
      return c.json(refusal('password authentication failed: this is not the connection string of this gateway'), 400);
    })
    .use(bodyLimit({ maxSize: MAX_REQUEST_BYTES, onError: (c) => c.json(refusal('request is too large'), 413) }))
    .post('/sql', async (c) => c.json(await runQueries(pool, c.req.raw)))
    .onError((error, c) => c.json(errorBody(error), 400));

  const listener = await listen(port, app.fetch);
  return {
    port: listener.port,
    endpoint: `http://${LOOPBACK}:${listener.port}/sql`,
    async stop() {
      await listener.stop();
      // Not awaited: a query that waits for a lock would hold up the stop of the Postgres that ends it.
      if (!pool.ending) void pool.end();
    },
  };
}

/** The parts of a connection string that say who connects to what, however they were percent-encoded. */
function connectionKey(connectionString: string): string | undefined {
  const url = URL.parse(connectionString);
  return url ? JSON.stringify([url.username, url.password, url.host, url.pathname].map(unescape)) : undefined;
}

async function runQueries(pool: pg.Pool, request: Request) {
  const { data: body } = requestSchema.safeParse(await request.json());
  if (!body) throw new Error('the body must be {query, params} or {queries}');
  const client = await pool.connect();
  try {
    if ('query' in body) return await execute(client, body, request.headers);
    await client.query(beginStatement(request.headers));
    try {
      const results = [];
      for (const statement of body.queries) results.push(await execute(client, statement, request.headers));
      await client.query('commit');
      return { results };
    } catch (error) {
      await client.query('rollback').catch(() => {});
      throw error;
    }
  } finally {
    // No request may see a setting or lock of an earlier one. Inside a transaction this fails, and the connection is
    // closed.
    client.query('discard all').then(() => client.release(), client.release);
  }
}
