// The endpoints of OAuth and OpenID Connect use their standards' requests and errors, and not those of our API.
import { errorResponse, log } from '@gatehouse/http';
import type { Context } from 'hono';
import type { Endpoint, EndpointSpec } from '../../core/worker/route.ts';
import { report } from '../../platform/failure.ts';
import type { AppEnv, RequestContext } from '../../platform/http/context.ts';
import { runtimeOf } from '../../platform/runtime.ts';

/** They read no cookie, so a page on any origin may call them. */
const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Headers': 'Authorization, *',
  'Access-Control-Expose-Headers': 'Retry-After, WWW-Authenticate, X-Request-Id',
  'Access-Control-Max-Age': '7200',
};

/** The standards' names for our own failures, by status. Any other is `invalid_request`. */
const FAILURES: Record<number, string> = {
  429: 'too_many_requests',
  500: 'server_error',
  503: 'temporarily_unavailable',
};

/** An error in OAuth's format. Its description is ASCII, and quotes nothing from the request. */
export class OAuthError extends Error {
  readonly error: string;
  readonly status: number;
  /** For `WWW-Authenticate`. */
  readonly challenge: string | undefined;

  constructor(
    error: string,
    description: string,
    { status = 400, challenge }: { status?: number; challenge?: string } = {},
  ) {
    super(description);
    this.error = error;
    this.status = status;
    this.challenge = challenge;
  }
}

export function endpoint(spec: EndpointSpec, handle: (context: RequestContext) => Promise<object>): Endpoint {
  async function answer(c: Context<AppEnv>): Promise<Response> {
    if (c.req.method === 'OPTIONS') return new Response(null, { status: 204 });
    const runtime = runtimeOf(c.env);
    await runtime.appSigner.requireKeys();
    const reply = await handle({ c, runtime });
    return reply instanceof Response ? reply : Response.json(reply);
  }

  async function handler(c: Context<AppEnv>): Promise<Response> {
    const requestId = crypto.randomUUID();
    c.set('requestId', requestId);
    const answered = answer(c).catch((error) => refuse(error, { request_id: requestId, route: spec.path }));
    // A client that leaves must not cancel a revocation midway.
    c.executionCtx.waitUntil(answered);
    const response = await answered;
    const always = { ...CORS, 'X-Request-Id': requestId, 'X-Content-Type-Options': 'nosniff' };
    for (const [name, value] of Object.entries(always)) response.headers.set(name, value);
    if (!response.headers.has('Cache-Control')) response.headers.set('Cache-Control', 'no-store');
    return response;
  }

  return { spec, handler };
}

function refuse(thrown: unknown, logged: Record<string, string>): Response {
  if (thrown instanceof OAuthError) {
    const { error, message, status, challenge } = thrown;
    log('info', 'request_failed', { ...logged, status, code: error });
    const headers = new Headers(challenge ? { 'WWW-Authenticate': challenge } : {});
    return Response.json({ error, error_description: message }, { status, headers });
  }
  const failure = report(thrown, logged);
  const body = { error: FAILURES[failure.status] ?? 'invalid_request', error_description: failure.message };
  return Response.json(body, errorResponse(failure));
}
