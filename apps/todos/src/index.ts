import { databaseFailure } from '@gatehouse/db';
import { ApiError, conventions, errorFields, errorResponse, log, type ConventionsEnv } from '@gatehouse/http';
import { requireUser } from '@gatehouse/token';
import { Hono, type Context } from 'hono';
import { routes } from './routes.ts';
import { settings } from './settings.ts';

const FOREIGN_KEY_VIOLATION = '23503';

function allowedOrigins(c: Context): string[] {
  const { APP_URL, ALLOWED_ORIGINS } = settings(c);
  return [APP_URL, ...ALLOWED_ORIGINS];
}

function onError(error: unknown, c: Context<ConventionsEnv>): Response {
  if (error instanceof ApiError) return errorResponse(error);
  const failure = databaseFailure(error);
  // The user was deleted between the check and the insert.
  if (failure?.code === FOREIGN_KEY_VIOLATION) return errorResponse(new ApiError('unauthorized'));
  const cause = failure && { cause: 'postgres', reason: failure.reason, sqlstate: failure.code };
  log('error', 'request_failed', { request_id: c.var.requestId, ...cause, ...errorFields(error) });
  return errorResponse(new ApiError(failure ? 'unavailable' : 'internal'));
}

const api = new Hono();
for (const { spec, handler } of routes) api.on(spec.method, spec.path, requireUser({ role: spec.access }), handler);

/** Both `wrangler` and `deno serve` run this export. */
export default new Hono<ConventionsEnv>({ strict: false })
  .use(conventions<ConventionsEnv>(allowedOrigins, onError))
  .route('/api', api)
  .notFound(() => errorResponse(new ApiError('not_found')))
  .onError(onError);
