// Lets a client that knows only a service's URL discover where to get a token, and with which scopes (RFC 9728, RFC
// 6750).
import type { MiddlewareHandler } from 'hono';
import { environmentOf } from './environment.ts';
import { gatehouseOrigin, refuse, unavailable, type CheckOptions, type GuardOptions } from './guard.ts';
import { checkScope, neededScopes, sameResource, splitScopes } from './scopes.ts';

export interface ResourceOptions extends Pick<GuardOptions, 'url'> {
  /** The service's URL as its clients know it, like `https://notes.example.com/mcp`. */
  audience: string;
  /** The scopes that a client should start with, separated by spaces. */
  scope?: string;
}

/** The document is public, and a client may be a page on any origin. */
const CORS = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' };

/**
 * Serves the document that `requireUser({ audience })` names in its challenges, under
 * `/.well-known/oauth-protected-resource`. It needs `GATEHOUSE_URL` or `url`, even if there is a binding.
 *
 * @example
 * app.use(resourceMetadata({ audience: 'https://notes.example.com/mcp' }));
 */
export function resourceMetadata(options: ResourceOptions): MiddlewareHandler {
  const { audience, scope } = options;
  const documentUrl = metadataUrl(audience);
  if (!documentUrl) throw new TypeError("The audience must be the service's http or https address.");
  if (scope !== undefined) checkScope(scope);
  return async (c, next) => {
    if (!sameResource(new URL(c.req.url).pathname, documentUrl.pathname)) return next();
    if (c.req.method === 'OPTIONS') return c.body(null, 204, CORS);
    if (!['GET', 'HEAD'].includes(c.req.method)) return c.body(null, 405, { Allow: 'GET, HEAD, OPTIONS' });
    try {
      const document = {
        resource: audience,
        authorization_servers: [gatehouseOrigin(environmentOf(c), options)],
        bearer_methods_supported: ['header'],
        scopes_supported: scope && splitScopes(scope),
      };
      return c.json(document, 200, { ...CORS, 'Cache-Control': 'public, max-age=300' });
    } catch (error) {
      return refuse(unavailable(error));
    }
  };
}

/** Undefined for an audience that is not an http or https URL, such as an app's own `client_id`. */
function metadataUrl(audience: string): URL | undefined {
  if (!/^https?:\/\//i.test(audience) || !URL.canParse(audience)) return undefined;
  const { origin, pathname, search } = new URL(audience);
  return new URL(`${origin}/.well-known/oauth-protected-resource${pathname === '/' ? '' : pathname}${search}`);
}

/** The `WWW-Authenticate` that tells a client which token it needs. */
export function bearerChallenge(demands: ResourceOptions & CheckOptions, error?: string): string {
  const fields = {
    error,
    scope: neededScopes(demands).join(' '),
    resource_metadata: metadataUrl(demands.audience)?.href,
  };
  const present = Object.entries(fields).filter(([, value]) => value);
  return `Bearer ${present.map(([name, value]) => `${name}="${value}"`).join(', ')}`.trim();
}
