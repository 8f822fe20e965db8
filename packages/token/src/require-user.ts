import type { MiddlewareHandler } from 'hono';
import { createChecker } from './checker.ts';
import { CSRF_HEADER, isUnsafeMethod } from './csrf.ts';
import type { Demands } from './demands.ts';
import { environmentOf } from './environment.ts';
import { checkGroup, checkRole, guard, type CheckOptions } from './guard.ts';
import { checkOrgOptions, toOrgDemand, type OrgOptions, type WithOrg } from './org-options.ts';
import { bearerChallenge } from './protected-resource.ts';
import { checkScope } from './scopes.ts';
import type { AppUser, User } from './user.ts';

/** For a service that apps call for their users. */
export interface AudienceOptions extends CheckOptions {
  /** The `resource` that a token has to be for: this service's URL. */
  audience: string;
  /** The scopes that it needs, separated by spaces. */
  scope?: string;
}

/** Lets an app's token for `audience` through only if its user is a member of `org`, which is then `c.var.user.org`. */
export function requireUser(
  options: AudienceOptions & OrgOptions,
): MiddlewareHandler<{ Variables: { user: WithOrg<AppUser> } }>;
/**
 * Lets a request through only if Gatehouse confirms that its user is a member of `org`, which is then `c.var.user.org`.
 *
 * @example
 * app.get('/:org/projects', requireUser({ org: (c) => c.req.param('org') }), (c) => c.text(c.var.user.org.name));
 */
export function requireUser(
  options: CheckOptions & OrgOptions,
): MiddlewareHandler<{ Variables: { user: WithOrg<User> } }>;
/**
 * Lets a request through only if Gatehouse confirms that it has a valid app token for `audience`, and puts the user's
 * fields that its scopes allow in `c.var.user`.
 *
 * @example
 * app.get('/notes', requireUser({ audience: 'https://notes.example.com', scope: 'notes:read' }), listNotes);
 */
export function requireUser(options: AudienceOptions): MiddlewareHandler<{ Variables: { user: AppUser } }>;
/**
 * Lets a request through only if Gatehouse confirms that its credential is still valid, and puts the user in
 * `c.var.user`. It takes access tokens, API keys and cookies, the last with their CSRF header. It calls Gatehouse over
 * the service binding `GATEHOUSE` where there is one and no `url` is given, and over HTTP otherwise.
 *
 * @example
 * app.get('/reports', requireUser({ role: 'manager' }), (c) => c.text(c.var.user.email));
 */
export function requireUser(options?: CheckOptions): MiddlewareHandler<{ Variables: { user: User } }>;
export function requireUser(options: Partial<AudienceOptions & OrgOptions> = {}): MiddlewareHandler {
  checkRole(options.role);
  checkGroup(options);
  checkOrgOptions(options);
  // An option that is `undefined` usually comes from an unset variable, and must not let more callers in.
  if ('audience' in options || 'scope' in options) checkAudience(options);
  const { audience, org } = options;
  const guardFor = (name: string | undefined) =>
    audience === undefined
      ? requireOwnUser({ ...options, org: name })
      : requireAppUser({ ...options, audience, org: name });
  return typeof org === 'function' ? async (c, next) => guardFor(toOrgDemand(await org(c)))(c, next) : guardFor(org);
}

function checkAudience(options: Partial<AudienceOptions>): void {
  const { audience, scope } = options;
  if (typeof audience !== 'string' || !/^[!#-[\]-~]+$/.test(audience))
    throw new TypeError("The audience must be the service's address, like 'https://notes.example.com'.");
  if ('scope' in options) checkScope(scope);
}

function requireOwnUser(options: CheckOptions & Demands): MiddlewareHandler {
  const check = createChecker<User>(options);
  return guard(options, (c) => check(environmentOf(c), c.req.method, credentialHeaders(c.req.raw)));
}

function requireAppUser(options: AudienceOptions & Demands): MiddlewareHandler {
  const check = createChecker<AppUser>(options);
  return guard<AppUser>(options, async (c) => {
    const authorization = c.req.header('Authorization');
    const headers: Record<string, string> = authorization ? { authorization } : {};
    const result = await check(environmentOf(c), c.req.method, headers);
    if (result.ok) return result;
    if (result.code === 'insufficient_scope') return { ...result, challenge: bearerChallenge(options, result.code) };
    // Another token would not fix a role that is too low, or a missing group or membership, so no challenge is sent.
    if (result.status === 403) return result;
    return { ...result, challenge: bearerChallenge(options, authorization && 'invalid_token') };
  });
}

/** The headers that Gatehouse needs. The service's own cookies are not sent. */
function credentialHeaders({ method, headers }: Request): Record<string, string> {
  const needed: Record<string, string> = {};
  const [authorization, csrf] = [headers.get('Authorization'), isUnsafeMethod(method) && headers.get(CSRF_HEADER)];
  const cookies = headers
    .get('Cookie')
    ?.split(';')
    .filter((cookie) => /^\s*(__Host-)?jwt_access=/.test(cookie));
  if (authorization) needed.authorization = authorization;
  if (cookies?.length) needed.cookie = cookies.join(';');
  if (csrf) needed['x-csrf-token'] = csrf;
  return needed;
}
