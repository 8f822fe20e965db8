// A site behind a proxy is an app that knows nothing about sign-in, so we act as its OAuth client too.
import { ApiError } from '@gatehouse/http';
import { isSafeWebUrl } from '@gatehouse/rules';
import { neededScopes, ORGS_SCOPE, type Demands } from '@gatehouse/token';
import * as z from 'zod';
import type { RequestContext } from '../../../platform/http/context.ts';
import * as fields from '../../../platform/http/fields.ts';
import { findApp, type App } from '../../apps/index.ts';
import { requireOrgForItsDemands } from '../../organizations/index.ts';

/** The paths of a site that are ours. */
export const OUR_PATHS = '/.gatehouse/';
export const CALLBACK_PATH = `${OUR_PATHS}callback`;

const SCOPES = ['openid', 'profile', 'email', 'groups', ORGS_SCOPE];

/** What the proxy's own configuration says. No part of it comes from the visitor. */
export const siteQuery = z.object({
  client_id: z.string(),
  role: fields.role.default('user'),
  group: fields.group.optional(),
  org: z.string().optional(),
  org_role: fields.orgRole.optional(),
  org_group: fields.group.optional(),
  scope: z.string().default('profile email'),
});

export interface Site {
  app: App;
  callback: string;
  origin: string;
  demands: Omit<Demands, 'audience' | 'scope'>;
  scopes: string[];
}

export function isSiteCallback({ open }: App, uri: string): boolean {
  const url = new URL(uri);
  return !open && isSafeWebUrl(url) && url.pathname === CALLBACK_PATH;
}

export const misconfigured = (message: string) => new ApiError('bad_request', { message });

export async function findSite({ c, runtime }: RequestContext, query: z.output<typeof siteQuery>): Promise<Site> {
  // A misspelt demand, or an unset variable, must not let everybody in.
  if (Object.entries(c.req.query()).some(([name, value]) => !Object.hasOwn(siteQuery.shape, name) || !value?.trim()))
    throw misconfigured(
      'The proxy may send client_id, role, group, org, org_role, org_group and scope, and none of them blank.',
    );
  const { role, group, org, org_role: orgRole, org_group: orgGroup } = query;
  const demands = { role, group, org, orgRole, orgGroup };
  requireOrgForItsDemands(demands);
  const scopes = [...new Set(['openid', ...neededScopes(query)])];
  if (!scopes.every((scope) => SCOPES.includes(scope)))
    throw misconfigured(`A site’s scopes are among these: ${SCOPES.join(', ')}.`);

  const app = await findApp(runtime, query.client_id);
  if (!app) throw misconfigured('No app has the proxy’s client_id. It may have been removed.');
  const [callback, another] = app.redirect_uris.filter((uri) => isSiteCallback(app, uri));
  if (!callback || another)
    throw misconfigured(`The app needs exactly one redirect URI that ends in ${CALLBACK_PATH}.`);
  const { origin, hostname } = new URL(callback);
  // Cookies ignore ports, so the site would receive our session cookies.
  if (hostname === new URL(runtime.settings.APP_URL).hostname)
    throw misconfigured('The site needs a host name of its own. Another port is not enough.');
  return { app, callback, origin, demands, scopes };
}

/** Turns a path and query into a URL on the site, and never on another origin. */
export function urlOn({ origin }: Site, path: string | null | undefined): URL {
  return new URL(path?.startsWith('/') ? origin + path : origin);
}
