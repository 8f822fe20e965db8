// The middleware itself, on Request and Response. Each framework wraps it.
import { isUnsafeMethod } from '../csrf.ts';
import type { Environment } from '../environment.ts';
import { Misconfigured, unavailable } from '../guard.ts';
import { wantsPage } from '../wants-page.ts';
import { identify } from './identify.ts';
import { NOTICES } from './notices.ts';
import { isOptional, type SignedInUser, type SignInOptions } from './options.ts';
import { explain } from './replies.ts';
import { beginSignIn, ROUTES } from './routes.ts';
import { destination, isCrossSite, openVisit, PATHS, type Visit } from './visit.ts';

/** A CDN obeys these before `Cache-Control`. */
const CDN_HEADERS = ['CDN-Cache-Control', 'Cloudflare-CDN-Cache-Control', 'Surrogate-Control'];

/** The request goes on to the app, whose reply has to go through `finish`. */
export interface Admission {
  user: SignedInUser | undefined;
  cookies: string[];
}

/** Answers the request, or lets it go on to the app. */
export async function admit(
  request: Request,
  environment: Environment,
  options: SignInOptions,
): Promise<Response | Admission> {
  const { pathname } = new URL(request.url);
  const routes = ROUTES.get(pathname);
  try {
    const visit = await openVisit(request, environment, options);
    const outcome = await (routes ? (routes[request.method] ?? notAllowed(routes))(visit) : judge(visit));
    const cookies = visit.cookies.changes;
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

async function judge(visit: Visit): Promise<SignedInUser | Response | undefined> {
  const { request, url, cookies } = visit;
  const optional = isOptional(visit.options, url);
  if (cookies.refreshToken && isCrossSite(visit)) return optional ? undefined : explain(request, NOTICES.crossSite());
  const verdict = await identify(visit);
  if (verdict?.ok) return verdict.user;
  if (optional) return undefined;
  if (verdict) return explain(request, NOTICES.refused(verdict, visit));
  if (!isUnsafeMethod(request.method) && wantsPage(request)) return beginSignIn(visit, destination(url, url.href));
  return explain(request, NOTICES.signedOut(destination(url, request.headers.get('Referer'))));
}

/** The app's reply with a renewed cookie, and kept out of caches that would give it to somebody else. */
export function finish({ user, cookies }: Admission, reply: Response): Response {
  // A WebSocket's reply cannot be copied. The next request renews again.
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
