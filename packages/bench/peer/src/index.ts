import { drizzleAdapter } from '@better-auth/drizzle-adapter';
import { neon, neonConfig } from '@neondatabase/serverless';
import { betterAuth } from 'better-auth/minimal';
import { waitUntil } from 'cloudflare:workers';
import { drizzle } from 'drizzle-orm/neon-http';
import { Hono } from 'hono';
import * as schema from './schema.ts';

type Env = Record<'APP_URL' | 'DATABASE_URL' | 'NEON_HTTP_ENDPOINT' | 'SECRET' | 'COOKIE_CACHE', string>;

function createAuth(env: Env) {
  neonConfig.fetchEndpoint = env.NEON_HTTP_ENDPOINT;
  return betterAuth({
    baseURL: env.APP_URL,
    secret: env.SECRET,
    database: drizzleAdapter(drizzle(neon(env.DATABASE_URL), { schema }), { provider: 'pg', schema }),
    emailAndPassword: { enabled: true },
    session: { cookieCache: { enabled: env.COOKIE_CACHE === 'on', maxAge: 300 } },
    // Counted in memory, which is its fastest store. Like Gatehouse, it rate limits sign-ins and not checks.
    rateLimit: { enabled: true, customRules: { '/get-session': false } },
    advanced: {
      // One statement for a session and its user, in place of two.
      database: { joins: true },
      backgroundTasks: { handler: waitUntil },
      ipAddress: { ipAddressHeaders: ['cf-connecting-ip'] },
    },
    telemetry: { enabled: false },
  });
}

// Once for the isolate. Building it for each request, as many examples do, would make it look slower than it is.
let auth: ReturnType<typeof createAuth> | undefined;

export default new Hono<{ Bindings: Env }>()
  .all('/api/auth/*', (c) => (auth ??= createAuth(c.env)).handler(c.req.raw))
  .get('/route', async (c) => {
    const session = await (auth ??= createAuth(c.env)).api.getSession({ headers: c.req.raw.headers });
    return session ? c.json({ email: session.user.email }) : c.body(null, 401);
  });
