import type { Demands } from '../demands.ts';
import { checkGroup, checkRole, type CheckOptions } from '../guard.ts';
import { checkOrgOptions } from '../org-options.ts';
import { checkScope, neededScopes, ORGS_SCOPE, splitScopes } from '../scopes.ts';
import type { AppUser } from '../user.ts';

type OnDemand = 'groups' | 'org' | 'orgs';

/** An app always asks for `profile` and `email`, so every field is there but those that need an option or a scope. */
export type SignedInUser = Required<Omit<AppUser, OnDemand>> & Pick<AppUser, OnDemand>;

export interface SignInOptions extends CheckOptions {
  /** The default is the variable `GATEHOUSE_CLIENT_ID`. */
  clientId?: string;
  /** The default is the variable `GATEHOUSE_CLIENT_SECRET`. */
  clientSecret?: string;
  /** Scopes to ask for besides `openid profile email`, separated by spaces. */
  scope?: string;
  /** Where a visitor passes without being signed in: everywhere, or on paths like `/` and `/blog/*`. */
  optional?: boolean | string[];
  /** The app's origin as browsers see it. Needed only behind a proxy that changes `Host`. */
  origin?: string;
}

/** The options for one request, after any function among them has been called. */
export type RequestOptions = SignInOptions & Pick<Demands, 'org' | 'orgRole' | 'orgGroup'>;

/** Gatehouse never grants the first two, so sign-in would loop. The third would keep the app open after a sign-out. */
const UNSUPPORTED_SCOPES = ['address', 'phone', 'offline_access'];

export function checkOptions(options: SignInOptions & { org?: unknown }): void {
  const { role, scope, optional, origin } = options;
  checkGroup(options);
  checkRole(role);
  checkOrgOptions(options);
  if (scope !== undefined) checkScope(scope);
  const unsupported = splitScopes(scope).find((each) => UNSUPPORTED_SCOPES.includes(each));
  if (unsupported) throw new TypeError(`signIn cannot ask for the scope ${unsupported}.`);
  const isPath = (pattern: string) => /^\/[^*?#]*$/.test(pattern.replace(/\/\*$/, '/'));
  if (optional && optional !== true && !(Array.isArray(optional) && optional.every(isPath)))
    throw new TypeError("The option `optional` must be true, or a list of paths like ['/', '/blog/*'].");
  if (origin !== undefined && !(/^https?:\/\/[^/?#]+\/?$/i.test(origin) && URL.canParse(origin)))
    throw new TypeError("The origin must be an address with no path, like 'https://app.example.com'.");
}

export const scopeOf = ({ scope = '', group, org }: RequestOptions) =>
  neededScopes({ scope: `openid profile email ${scope}`, group, org }).join(' ');

/** For a request that needs no organisation, in an app whose other requests do. One sign-in then serves them all. */
export function withoutOrg(options: SignInOptions): RequestOptions {
  const scope = `${options.scope ?? ''} ${ORGS_SCOPE}`;
  return { ...options, scope, org: undefined, orgRole: undefined, orgGroup: undefined };
}

/** The path is compared as it was sent, so another spelling of it is not optional. */
export function isOptional({ optional = false }: SignInOptions, { pathname }: URL): boolean {
  if (!Array.isArray(optional)) return optional === true;
  return optional.some((pattern) => {
    const path = new URL(`http://app${pattern}`).pathname;
    return path.endsWith('/*') ? `${pathname}/`.startsWith(path.slice(0, -1)) : pathname === path;
  });
}
