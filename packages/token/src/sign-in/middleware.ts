// The `signIn()` middleware, written for plain `Request` and `Response`. Each framework has a wrapper around it.
import type { Environment } from '../environment.ts';
import { Misconfigured, unavailable } from '../guard.ts';
import { destination, isCrossSite, isPageLoad, createContext, PATHS, type SignInContext } from './context.ts';
import { NOTICES } from './notices.ts';
import { isOptional, type RequestOptions, type SignedInUser } from './options.ts';
import { explain } from './replies.ts';
import { beginSignIn, refuseOrRenew, ROUTES } from './routes.ts';
import { checkSession } from './session.ts';

/** A CDN obeys these before `Cache-Control`. */
const CDN_HEADERS = ['CDN-Cache-Control', 'Cloudflare-CDN-Cache-Control', 'Surrogate-Control'];

/** The request goes on to the app, whose reply has to go through `finish`. */
export interface PassedRequest {
  user: SignedInUser | undefined;
  cookies: string[];
}

/** Answers the request, or lets it go on to the app. */
export async function handleRequest(
  request: Request,
  environment: Environment,
  options: RequestOptions,
): Promise<Response | PassedRequest> {
  const { pathname } = new URL(request.url);
  const routes = ROUTES.get(pathname);
  try {
    const context = await createContext(request, environment, options);
    const outcome = await (routes ? (routes[request.method] ?? notAllowed(routes))(context) : authenticate(context));
    const cookies = context.cookies.changes;
    return outcome instanceof Response ? uncached(outcome, cookies) : { user: outcome, cookies };
  } catch (error) {
    const refusal = unavailable(error);
    const problem =
      error instanceof Misconfigured
        ? NOTICES.misconfigured(error.message)
        : NOTICES.unavailable(refusal, pathname === PATHS.signOut);
    return explain(request, problem);
  }
}

const notAllowed = (routes: object) => () =>
  new Response(null, { status: 405, headers: { Allow: Object.keys(routes).join(', ') } });

async function authenticate(context: SignInContext): Promise<SignedInUser | Response | undefined> {
  const { request, url, cookies } = context;
  const optional = isOptional(context.options, url);
  if (cookies.refreshToken && isCrossSite(context)) return optional ? undefined : explain(request, NOTICES.crossSite());
  const result = await checkSession(context);
  if (result?.ok) return result.user;
  if (optional) return undefined;
  if (result) return refuseOrRenew(context, result, destination(url, url.href));
  if (isPageLoad(request)) return beginSignIn(context, destination(url, url.href));
  return explain(request, NOTICES.signedOut(destination(url, request.headers.get('Referer'))));
}

/** Adds refreshed cookies to the app's reply, and keeps it out of caches that would serve it to another user. */
export function finish({ user, cookies }: PassedRequest, reply: Response): Response {
  // A WebSocket's reply cannot be copied. The next request refreshes the token again.
  if (reply.status < 200 || reply.headers.has('Upgrade')) return reply;
  const copy = new Response(reply.body, reply);
  copy.headers.append('Vary', 'Cookie');
  return cookies.length > 0 || (user && !copy.headers.has('Cache-Control')) ? uncached(copy, cookies) : copy;
}

function uncached(reply: Response, cookies: string[]): Response {
  for (const cookie of cookies) reply.headers.append('Set-Cookie', cookie);
  for (const name of CDN_HEADERS) reply.headers.delete(name);
  reply.headers.set('Cache-Control', 'no-store');
  return reply;
}
