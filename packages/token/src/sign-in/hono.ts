import type { Context, MiddlewareHandler } from 'hono';
import { environmentOf } from '../environment.ts';
import { toOrgDemand, type OrgOptions, type WithOrg } from '../org-options.ts';
import { isOwnPath } from './context.ts';
import { handleRequest, finish } from './middleware.ts';
import { checkOptions, withoutOrg, type RequestOptions, type SignedInUser, type SignInOptions } from './options.ts';

/**
 * Lets in only the signed-in members of `org`, which is then `c.var.user.org`.
 *
 * @example
 * app.get('/:org', signIn({ org: (c) => c.req.param('org') }), (c) => c.text(c.var.user.org.name));
 */
export function signIn(
  options: SignInOptions & OrgOptions & { optional?: false },
): MiddlewareHandler<{ Variables: { user: WithOrg<SignedInUser> } }>;
export function signIn(
  options: SignInOptions & OrgOptions,
): MiddlewareHandler<{ Variables: { user: WithOrg<SignedInUser> | undefined } }>;
/**
 * Signs an app's visitors in at Gatehouse, checks each of their requests there, and puts the user in `c.var.user`. It
 * answers `/auth/callback`, `/auth/signin` and `/auth/signout` itself, so it has to see those paths.
 *
 * @example
 * const app = new Hono().use(signIn());
 */
export function signIn(
  options?: SignInOptions & { optional?: false },
): MiddlewareHandler<{ Variables: { user: SignedInUser } }>;
export function signIn(options: SignInOptions): MiddlewareHandler<{ Variables: { user: SignedInUser | undefined } }>;
export function signIn(options: SignInOptions & Partial<OrgOptions> = {}): MiddlewareHandler {
  checkOptions(options);
  return async (c, next) => {
    const outcome = await handleRequest(c.req.raw, environmentOf(c), await optionsFor(c, options));
    if (outcome instanceof Response) return reply(c, c.newResponse(outcome.body, outcome));
    c.set('user', outcome.user);
    await next();
    // If no handler replied, Hono reports that error itself.
    if (c.finalized) reply(c, finish(outcome, c.res));
  };
}

async function optionsFor(
  c: Context,
  { org, ...options }: SignInOptions & Partial<OrgOptions>,
): Promise<RequestOptions> {
  if (typeof org !== 'function') return { ...options, org };
  return isOwnPath(c.req.url) ? withoutOrg(options) : { ...options, org: toOrgDemand(await org(c)) };
}

/** Hono copies the old reply's headers over a new reply's, so another middleware's cookie would replace ours. */
function reply(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}
