import { ApiError, conventions, errorResponse } from '@gatehouse/http';
import { Hono, type Context } from 'hono';
import { routePath } from 'hono/route';
import { accountRoutes } from './account/routes.ts';
import { signUpRoutes } from './account/sign-up.ts';
import { addressRoutes } from './addresses/routes.ts';
import { adminRoutes } from './admin/routes.ts';
import { statsRoutes } from './admin/stats.ts';
import { apiKeyRoutes } from './api-keys/routes.ts';
import { openApiRoute } from './api/openapi.ts';
import type { AppEnv } from './api/route.ts';
import { auditRoutes } from './audit/routes.ts';
import { report } from './failure.ts';
import { passkeyRoutes } from './passkeys/routes.ts';
import { passwordRoutes } from './passwords/routes.ts';
import { runtimeOf } from './runtime.ts';
import { serviceRoutes } from './services/routes.ts';
import { deviceRoutes } from './sessions/device-routes.ts';
import { sessionRoutes } from './sessions/routes.ts';
import { totpRoutes } from './totp/routes.ts';

const routes = [
  ...signUpRoutes,
  ...sessionRoutes,
  ...passwordRoutes,
  ...addressRoutes,
  ...accountRoutes,
  ...deviceRoutes,
  ...apiKeyRoutes,
  ...totpRoutes,
  ...passkeyRoutes,
  ...auditRoutes,
  ...adminRoutes,
  ...statsRoutes,
  ...serviceRoutes,
];

function allowedOrigins(c: Context<AppEnv>) {
  const { APP_URL, ALLOWED_ORIGINS } = runtimeOf(c.env).settings;
  return [APP_URL, ...ALLOWED_ORIGINS];
}

function onError(error: unknown, c: Context<AppEnv>) {
  // The route's pattern and never its path, which may hold a link token.
  const response = errorResponse(
    report(error, { request_id: c.get('requestId'), method: c.req.method, route: routePath(c, -1) }),
  );
  // Through the context, which adds the cookies that the route has set.
  return c.newResponse(response.body, response);
}

export const app = new Hono<AppEnv>();
app.use(conventions(allowedOrigins, onError));
for (const { spec, handler } of [...routes, openApiRoute(routes)]) app.on(spec.method, `/api${spec.path}`, handler);
app.notFound((c) => onError(new ApiError('not_found'), c));
app.onError(onError);
