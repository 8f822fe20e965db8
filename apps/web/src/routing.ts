import { ApiError, errorFields, errorResponse, log, readText } from '@gatehouse/http';
import { cookiePolicy } from '@gatehouse/token';

const TODOS_PATH = /^\/api\/(todos|admin\/users\/[^/]+\/todos)(\/|$)/;

const DISCOVERY_PATHS = ['/.well-known/openid-configuration', '/.well-known/oauth-authorization-server'];

const APP_PAGES = ['/oauth/authorize', '/oauth/logout'];
/** Cloudflare accepts URLs of up to 16 KB. */
const MAX_QUERY_LENGTH = 15_000;

export function isApiPath(pathname: string): boolean {
  return pathname.startsWith('/api/') || pathname === '/api' || DISCOVERY_PATHS.includes(pathname);
}

/** Cookies are not Secure only on loopback, where nothing crosses a network. */
const isLocal = (url = '') => URL.canParse(url) && !cookiePolicy(url).secure;

/**
 * Cloudflare serves a Worker over plain HTTP too. A page is redirected to HTTPS. Everything else is rejected, because a
 * program that followed the redirect would work, and would keep sending its secrets unencrypted.
 */
export function rejectPlainHttp({ method, headers }: Request, url: URL, env: Env): Response | undefined {
  if (url.protocol === 'https:' || isLocal(url.origin) || isLocal(env.APP_URL)) return undefined;
  // A tunnel to a local stack has terminated TLS. Cloudflare overwrites this header, and a client that forges it
  // exposes only its own data.
  if (headers.get('X-Forwarded-Proto') === 'https') return undefined;
  if ((method === 'GET' || method === 'HEAD') && !isApiPath(url.pathname))
    return Response.redirect(`https://${url.hostname}${url.pathname}${url.search}`, 308);
  return refusal(new ApiError('bad_request', { message: 'Use https. Nothing sent over plain HTTP is accepted.' }));
}

/**
 * An app may send its request as a cross-site form post, which has no cookies and fails the `Origin` check. Repeated as
 * a GET, it has the cookies. The pages' own forms name an action, and are still subject to that check.
 */
export async function redirectAppPostToGet(request: Request, { pathname, search }: URL): Promise<Response | undefined> {
  if (request.method !== 'POST' || !APP_PAGES.includes(pathname) || search.startsWith('?/')) return undefined;
  const form = await readText(request).catch(() => undefined);
  const query = form === undefined ? undefined : String(new URLSearchParams(form || search));
  if (query === undefined || query.length > MAX_QUERY_LENGTH)
    return refusal(new ApiError('bad_request', { message: 'The form is too large, or could not be read.' }));
  return new Response(null, {
    status: 303,
    headers: { Location: `${pathname}?${query}`, 'Cache-Control': 'no-store' },
  });
}

/** Forwards a request unchanged to the Worker that serves it, with its URL, `cf` and any WebSocket upgrade. */
export async function forward(request: Request, pathname: string, env: Env): Promise<Response> {
  const todos = TODOS_PATH.test(pathname) ? env.TODOS : undefined;
  try {
    return await (todos ?? env.AUTH).fetch(request);
  } catch (error) {
    const requestId = crypto.randomUUID();
    log('error', 'service_unreachable', {
      service: todos ? 'TODOS' : 'AUTH',
      request_id: requestId,
      ...errorFields(error),
    });
    return refusal(new ApiError('unavailable'), requestId);
  }
}

function refusal(error: ApiError, requestId = crypto.randomUUID()): Response {
  const response = errorResponse(error);
  response.headers.set('Cache-Control', 'no-store');
  response.headers.set('X-Request-Id', requestId);
  return response;
}
