import { ApiError, conventions, errorResponse } from '@gatehouse/http';
import { Hono, type Context } from 'hono';
import { routePath } from 'hono/route';
import { signInRoutes } from './core/worker/sign-in-routes.ts';
import { setSignInWrappers } from './core/worker/sign-in.ts';
import { features, registry } from './features.ts';
import { openApiRoute } from './openapi.ts';
import { report } from './platform/failure.ts';
import type { AppEnv } from './platform/http/context.ts';
import { loadNotBefore } from './platform/not-before.ts';
import { runtimeOf } from './platform/runtime.ts';

function allowedOrigins(c: Context<AppEnv>) {
  const { APP_URL, ALLOWED_ORIGINS } = runtimeOf(c.env).settings;
  return [APP_URL, ...ALLOWED_ORIGINS];
}

function onError(error: unknown, c: Context<AppEnv>) {
  // Logs the route's pattern and never its path, which may hold a link's token.
  const response = errorResponse(
    report(error, { request_id: c.get('requestId'), method: c.req.method, route: routePath(c, -1) }),
  );
  // Built through the context, which adds the cookies that the route has set.
  return c.newResponse(response.body, response);
}

/** Every route and endpoint. `npm run api-types` reads them too. */
export async function loadApi() {
  const apis = await Promise.all(features.flatMap(({ api }) => api?.(registry) ?? []));
  setSignInWrappers(Object.assign({}, ...apis.map(({ signInWrappers }) => signInWrappers)));
  const routes = [...signInRoutes(apis.flatMap(({ signIn }) => signIn ?? [])), ...apis.flatMap(({ routes }) => routes)];
  const endpoints = apis.flatMap(({ endpoints }) => endpoints ?? []);
  return { routes: [...routes, openApiRoute(routes, endpoints)], endpoints };
}

export async function createApp(): Promise<Hono<AppEnv>> {
  const { routes, endpoints } = await loadApi();
  const app = new Hono<AppEnv>();
  // These come first, and answer without the conventions of our own API.
  for (const { spec, handler } of endpoints) app.on([...spec.methods, 'OPTIONS'], spec.path, handler);
  const limits = new Map(routes.map(({ spec }) => [`${spec.method} /api${spec.path}`, spec.maxBodyBytes]));
  app.use(conventions(allowedOrigins, onError, (c) => limits.get(`${c.req.method} ${routePath(c, -1)}`)));
  app.use((c, next) => loadNotBefore(runtimeOf(c.env)).then(next));
  for (const { spec, handler } of routes) app.on(spec.method, `/api${spec.path}`, handler);
  app.notFound((c) => onError(new ApiError('not_found'), c));
  app.onError(onError);
  return app;
}
