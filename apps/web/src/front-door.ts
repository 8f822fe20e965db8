import { ApiError, errorFields, errorResponse, log } from '@gatehouse/http';

const TODOS_PATH = /^\/api\/(todos|admin\/users\/[^/]+\/todos)(\/|$)/;

export function isApiPath(pathname: string): boolean {
  return pathname.startsWith('/api/') || pathname === '/api';
}

/** Hands a request to the Worker that serves it. It goes as it is, with its address, `cf` and any WebSocket upgrade. */
export async function forward(request: Request, pathname: string, env: Env): Promise<Response> {
  const service = TODOS_PATH.test(pathname) ? 'TODOS' : 'AUTH';
  try {
    return await env[service].fetch(request);
  } catch (error) {
    const requestId = crypto.randomUUID();
    log('error', 'service_unreachable', { service, request_id: requestId, ...errorFields(error) });
    const response = errorResponse(new ApiError('unavailable'));
    response.headers.set('Cache-Control', 'no-store');
    response.headers.set('X-Request-Id', requestId);
    return response;
  }
}
