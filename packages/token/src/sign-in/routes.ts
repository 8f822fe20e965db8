// The pages under /auth, which the middleware answers itself.
import { base64url } from 'jose';
import type { Refusal } from '../guard.ts';
import { destination, isCrossSite, isPageLoad, withNext, PATHS, type SignInContext } from './context.ts';
import { NOTICES } from './notices.ts';
import { scopeOf } from './options.ts';
import {
  authorizationUrl,
  logoutUrl,
  randomText,
  readAuthorizationResponse,
  redeem,
  refresh,
  revoke,
} from './provider.ts';
import { explain, page, redirect } from './replies.ts';
import { checkSession } from './session.ts';

/** Gatehouse refuses a request that is a little longer. */
const MAX_REQUEST = 2800;

type Route = (context: SignInContext) => Response | Promise<Response>;

/**
 * A new grant keeps the scopes of the one that it replaces. Otherwise two `signIn`s on one route that need different
 * scopes would send the browser round for ever.
 */
async function scopeToRequest(context: SignInContext): Promise<string> {
  const { options, cookies } = context;
  const held = cookies.refreshToken && (await refresh(context, cookies.refreshToken))?.scope;
  return scopeOf({ ...options, scope: [options.scope, held].join(' ') });
}

/** The `state` names this browser's cookie, and holds the destination so that it outlasts that cookie. */
export async function beginSignIn(context: SignInContext, next: string, ssoFor?: string): Promise<Response> {
  const scope = await scopeToRequest(context);
  const [flowId, verifier] = [randomText().slice(0, 22), randomText()];
  context.cookies.setVerifier(flowId, verifier);
  const urlFor = (path: string) =>
    authorizationUrl(context, scope, `${flowId}.${base64url.encode(path)}`, verifier, ssoFor);
  const url = await urlFor(next);
  return redirect(url.length <= MAX_REQUEST ? url : await urlFor('/'));
}

/** A grant keeps the SSO time that it was made with, so where SSO is due only a new one can pass. */
export function refuseOrRenew(context: SignInContext, refusal: Refusal, next: string): Response | Promise<Response> {
  const { request, options } = context;
  return refusal.code === 'sso_required' && isPageLoad(request)
    ? beginSignIn(context, next, options.org)
    : explain(request, NOTICES.refused(refusal, context));
}

function readState(url: URL): { state: string; flowId: string; next: string } {
  const state = url.searchParams.get('state') ?? '';
  const [flowId = '', encoded = ''] = state.split('.');
  try {
    return { state, flowId, next: destination(url, new TextDecoder().decode(base64url.decode(encoded))) };
  } catch {
    return { state, flowId, next: '/' };
  }
}

const nextOf = ({ url }: SignInContext) => destination(url, url.searchParams.get('next'));

async function signIn(context: SignInContext): Promise<Response> {
  const next = nextOf(context);
  const result = await checkSession(context);
  if (!result) return beginSignIn(context, next);
  return result.ok ? redirect(context.url.origin + next) : refuseOrRenew(context, result, next);
}

/** An error here shows a page, because a redirect could loop forever. */
async function callback(context: SignInContext): Promise<Response> {
  const { cookies, url } = context;
  const { state, flowId, next } = readState(url);
  const verifier = cookies.verifierOf(flowId);
  if (!verifier) return repeatedCallback(context, flowId, next);

  const parameters = readAuthorizationResponse(context, state);
  const tokens = typeof parameters === 'object' ? await redeem(context, parameters, verifier) : undefined;
  cookies.clearVerifier(flowId);
  if (!tokens?.refresh_token) return page(parameters === 'denied' ? NOTICES.denied(next) : NOTICES.stale(next));
  cookies.setFinishedFlow(flowId);
  cookies.setRefreshToken(tokens.refresh_token);
  await cookies.setAccessToken(tokens.refresh_token, tokens);
  return redirect(url.origin + withNext(PATHS.signedIn, next));
}

/** The Back button leads to Gatehouse's pages, which answer the same request again. Its code is ignored. */
async function repeatedCallback(context: SignInContext, flowId: string, next: string): Promise<Response> {
  const { cookies, url } = context;
  if (await checkSession(context)) return redirect(url.origin + next);
  // This cannot loop, since the new flow has another id.
  if (flowId === cookies.finishedFlow && url.searchParams.has('code')) return beginSignIn(context, next);
  return page(cookies.refreshToken ? NOTICES.stale(next) : NOTICES.noCookie(next));
}

/** Checks that the browser stored the cookie. Without it, the destination would start a new sign-in and loop. */
function signedIn(context: SignInContext): Response {
  const next = nextOf(context);
  return context.cookies.refreshToken ? redirect(context.url.origin + next) : page(NOTICES.noCookie(next));
}

/** Also signs out at Gatehouse, whose session would otherwise sign the visitor in again on the next page. */
async function signOut(context: SignInContext): Promise<Response> {
  const { cookies, request } = context;
  if (isCrossSite(context)) return explain(request, NOTICES.crossSite());
  const { refreshToken } = cookies;
  // With an ID token, Gatehouse does not ask the visitor to confirm. Only `openid` is requested, because the token goes
  // into the `Location` header, and one that lists many groups is too long for some proxies.
  const tokens = refreshToken ? await refresh(context, refreshToken, 'openid') : undefined;
  // A grant that cannot be refreshed may only be paused, while its organisation is suspended.
  if (refreshToken) await revoke(context, refreshToken);
  cookies.clearTokens();
  const location = logoutUrl(context, tokens?.id_token);
  const isScript = request.headers.get('Accept')?.includes('application/json');
  return isScript ? Response.json({ location }) : redirect(location);
}

export const ROUTES = new Map<string, Partial<Record<string, Route>>>([
  [PATHS.signIn, { GET: signIn }],
  [PATHS.callback, { GET: callback }],
  [PATHS.signedIn, { GET: signedIn }],
  [PATHS.signOut, { GET: () => page(NOTICES.askToSignOut()), POST: signOut }],
]);
