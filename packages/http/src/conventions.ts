import type { Context, MiddlewareHandler } from 'hono';
import { checkDeclaredLength } from './body.ts';
import { ApiError } from './errors.ts';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

const PREFLIGHT_HEADERS = {
  'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, PATCH, DELETE',
  'Access-Control-Allow-Headers': 'Authorization, Content-Type, X-CSRF-Token, X-Requested-With',
  'Access-Control-Max-Age': '7200',
};

export interface ConventionsEnv {
  Variables: { requestId: string };
}

/**
 * Applies the rules of every route: a request id, `no-store`, the body limit, CORS for the allowed origins, and a 403
 * for an unsafe method or a WebSocket from any other. `onError` is the app's own error handler.
 */
export function conventions<E extends ConventionsEnv>(
  allowedOrigins: (c: Context<E>) => readonly string[],
  onError: (error: unknown, c: Context<E>) => Response,
  maxBodyBytes?: (c: Context<E>) => number | undefined,
): MiddlewareHandler<E> {
  return async (c, next) => {
    const request = c.req.raw;
    const requestId = crypto.randomUUID();
    c.set('requestId', requestId);
    const origin = request.headers.get('Origin');
    let allowed = false;
    try {
      allowed = origin !== null && allowedOrigins(c).includes(origin);
      const unsafe = !SAFE_METHODS.has(request.method);
      if (origin !== null && !allowed && (unsafe || request.headers.has('Upgrade')))
        throw new ApiError('origin_not_allowed');
      if (unsafe) checkDeclaredLength(request, maxBodyBytes?.(c));
      if (request.method === 'OPTIONS')
        c.res = new Response(null, { status: 204, headers: allowed ? PREFLIGHT_HEADERS : {} });
      else await next();
    } catch (error) {
      c.res = onError(error, c);
    }
    if (c.res.status === 101) return;

    const { headers } = c.res;
    headers.set('X-Request-Id', requestId);
    headers.set('X-Content-Type-Options', 'nosniff');
    if (headers.has('Cache-Control')) headers.append('Vary', 'Origin');
    else headers.set('Cache-Control', 'no-store');
    if (origin !== null && allowed) {
      headers.set('Access-Control-Allow-Origin', origin);
      headers.set('Access-Control-Allow-Credentials', 'true');
      headers.set('Access-Control-Expose-Headers', 'Link, Location, Retry-After, X-Request-Id');
      headers.set('Vary', 'Origin');
    }
  };
}
