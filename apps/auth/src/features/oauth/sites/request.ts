// A request to a site, as its proxy describes it, and whether it may pass.
import { ApiError } from '@gatehouse/http';
import { cookiePolicy, isUnsafeMethod, readCookie, wantsPage, type AppUser } from '@gatehouse/token';
import { enforceDemands } from '../../../core/worker/authenticate.ts';
import { operate, readUser } from '../../../core/worker/call-user.ts';
import { setCookie } from '../../../core/worker/cookies.ts';
import type { RequestContext } from '../../../platform/http/context.ts';
import { sealedFormat } from '../../../platform/keys/sealer.ts';
import { appUserOf, checkOrgs, principalOf, remainingScopes, type LiveGrant } from '../../apps/index.ts';
import { checkSiteGrant } from '../object/site-grants.ts';
import { misconfigured, urlOn, type Site } from './site.ts';

export interface SiteRequest extends RequestContext {
  site: Site;
  method: string;
  url: URL;
  /** The user's language, once their grant has been found. */
  locale?: string | null;
}

export function readSiteRequest({ c, runtime }: RequestContext, site: Site): SiteRequest {
  const [method, path] = [c.req.header('X-Forwarded-Method'), c.req.header('X-Forwarded-Uri')];
  if (!method || !path) throw misconfigured('The proxy has to send X-Forwarded-Method and X-Forwarded-Uri.');
  return { c, runtime, site, method, url: urlOn(site, path) };
}

export const isPageRequest = ({ c }: RequestContext) => wantsPage(c.req.raw, { forwarded: true });

/** The proxy recipes remove these two cookies from a request by name. */
type CookieName = 'gatehouse_site' | 'gatehouse_flow';

export function readSiteCookie({ c, site }: SiteRequest, name: CookieName): string | undefined {
  return readCookie(c.req.raw.headers, cookiePolicy(site.origin).prefix + name);
}

export function setSiteCookie(request: SiteRequest, name: CookieName, value: string, maxAge?: number): void {
  const { prefix, secure } = cookiePolicy(request.site.origin);
  setCookie(request, prefix + name, value, maxAge, secure);
}

export const siteCookieFormat = sealedFormat<{ userId: string; grantId: string }>('ghsc1', ['userId', 'grantId']);

/** The grant that the cookie names, whether or not it is live. */
export async function grantInCookie(request: SiteRequest) {
  const named = await request.runtime.sealer.open(siteCookieFormat, readSiteCookie(request, 'gatehouse_site'));
  return (
    named && {
      ...named,
      clientId: request.site.app.clientId,
      callback: request.site.callback,
      org: request.site.demands.org,
    }
  );
}

/** Checks the site's cookie, with no SQL. Returns the grant with only the scopes that the site requests now. */
export async function findGrant(request: SiteRequest): Promise<LiveGrant | undefined> {
  const { app, scopes } = request.site;
  const shown = await grantInCookie(request);
  const grant = shown && (await operate(request.runtime, shown.userId, checkSiteGrant, shown, readUser));
  request.locale = grant?.user.locale;
  const given = grant && remainingScopes(app, grant, grant.user);
  // A visitor can remove a scope from the authorization request, but the site relies on its headers.
  return given && scopes.every((scope) => given.includes(scope)) ? { ...grant, scopes } : undefined;
}

/** `SameSite` lets a sibling host's page send the cookie, and the site knows no CSRF token of ours. */
export function requireOwnOrigin(request: SiteRequest): void {
  const origin = request.c.req.header('Origin');
  // A WebSocket opens with a GET, which has an `Origin` as a script's request does.
  const matters = isUnsafeMethod(request.method) || (origin !== undefined && !isPageRequest(request));
  if (matters && origin !== request.site.origin) throw new ApiError('origin_not_allowed');
}

export async function authorizeSiteRequest(request: SiteRequest): Promise<AppUser> {
  const grant = await findGrant(request);
  if (!grant) throw new ApiError('unauthorized');
  requireOwnOrigin(request);
  enforceDemands(request.runtime, principalOf(grant), request.site.demands);
  return appUserOf(request.runtime, await checkOrgs(request.runtime, grant, request.site.demands));
}
