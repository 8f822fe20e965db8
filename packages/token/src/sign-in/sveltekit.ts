import type { Environment } from '../environment.ts';
import { checkGroup, checkRole } from '../guard.ts';
import { checkOrgOptions, toOrgDemand } from '../org-options.ts';
import type { OrgRole, Role } from '../user.ts';
import { isOwnPath, withNext, PATHS } from './context.ts';
import { handleRequest, finish } from './middleware.ts';
import { checkOptions, withoutOrg, type RequestOptions, type SignInOptions } from './options.ts';
import { redirect } from './replies.ts';

export type { SignedInUser } from './options.ts';

/** What is used of SvelteKit's `RequestEvent`, so that this package does not depend on SvelteKit. */
export interface KitEvent {
  request: Request;
  url: URL;
  route: { id: string | null };
  locals: object;
  platform?: unknown;
  isDataRequest: boolean;
}

type RoutedEvent = KitEvent & { params: Record<string, string | undefined> };
type FoundOrg = string | false | null | undefined;

export interface HandleOptions extends Omit<SignInOptions, 'role' | 'group'> {
  /** The lowest role that may pass, for the whole app or for each request. */
  role?: Role | ((event: KitEvent) => Role);
  /** The group whose members alone pass, for the whole app or for each request. A function gives null for none. */
  group?: string | ((event: KitEvent) => string | null);
  /**
   * The slug or id of the organisation whose members alone pass. A function gives false where none is needed. If it
   * gives no name, the request is refused.
   */
  org?: string | ((event: RoutedEvent) => FoundOrg | Promise<FoundOrg>);
  /** The lowest role in that organisation that may pass. */
  orgRole?: OrgRole | ((event: RoutedEvent) => OrgRole);
  /** The group of that organisation whose members alone pass. A function gives null for none. */
  orgGroup?: string | ((event: RoutedEvent) => string | null);
}

/**
 * A `handle` that signs an app's visitors in at Gatehouse, checks each of their requests there, and puts the user in
 * `event.locals.user`.
 *
 * @example
 * export const handle = signIn();
 */
export function signIn(given: HandleOptions = {}) {
  const { role: roleFor, group: groupFor, org, orgRole, orgGroup, ...options } = given;
  if (typeof groupFor !== 'function') checkGroup(given);
  checkOptions({ ...options, role: typeof roleFor === 'function' ? undefined : roleFor });
  // What a function gives is checked at each request.
  checkOrgOptions({
    ...given,
    ...(typeof orgRole === 'function' && { orgRole: 'member' }),
    ...(typeof orgGroup === 'function' && { orgGroup: 'any' }),
  });
  // The scope is requested from the start. Otherwise the first page that needs a group would need a new sign-in.
  if (groupFor) options.scope = `${options.scope ?? ''} groups`;
  return async <Event extends KitEvent>(input: {
    event: Event;
    resolve: (event: Event) => Response | Promise<Response>;
  }): Promise<Response> => {
    const { event, resolve } = input;
    const role = typeof roleFor === 'function' ? roleFor(event) : roleFor;
    checkRole(role);
    const group = typeof groupFor === 'function' ? groupFor(event) : (groupFor ?? null);
    if (group !== null) checkGroup({ group });
    // For a remote function the caller controls `event.url`, so it is trusted only in a request for a page's data.
    const request = event.isDataRequest ? new Request(event.url.href, requestInit(event.request)) : event.request;
    const demands = { ...options, role, group: group ?? undefined };
    const outcome = await handleRequest(request, environmentOf(event), await addOrg(demands, given, event));
    if (outcome instanceof Response) return outcome.status < 400 ? outcome : forRouter(event, outcome);
    Object.assign(event.locals, { user: outcome.user });
    return finish(outcome, await resolve(event));
  };
}

/** Adds what `given` demands of this request's organisation. */
async function addOrg(options: SignInOptions, given: HandleOptions, kitEvent: KitEvent): Promise<RequestOptions> {
  if (given.org === undefined) return options;
  const event = kitEvent as RoutedEvent;
  if (typeof given.org === 'function' && isOwnPath(event.request.url)) return withoutOrg(options);
  const org = typeof given.org === 'function' ? await given.org(event) : given.org;
  const orgRole = typeof given.orgRole === 'function' ? given.orgRole(event) : given.orgRole;
  const orgGroup = typeof given.orgGroup === 'function' ? given.orgGroup(event) : (given.orgGroup ?? null);
  const demands = { orgRole, ...(orgGroup !== null && { orgGroup }) };
  checkOrgOptions({ org: given.org, ...demands });
  // A role or group with no organisation must not be ignored, so such a request is refused.
  if (org === false && (orgRole ?? 'member') === 'member' && orgGroup === null) return withoutOrg(options);
  return { ...options, ...demands, org: toOrgDemand(org) };
}

/** A refusal in a form that SvelteKit's scripts can show. */
async function forRouter({ request, url, isDataRequest }: KitEvent, refusal: Response): Promise<Response> {
  // The router cannot show a page of ours, but leaves a path that it does not know to the browser.
  if (isDataRequest) return redirect(withNext(PATHS.signIn, url.pathname + url.search));
  if (!request.headers.has('X-SvelteKit-Action') || !refusal.headers.get('Content-Type')?.includes('json'))
    return refusal;
  const { error: message, code } = (await refusal.json()) as { error: string; code: string };
  return Response.json({ type: 'error', error: { status: refusal.status, message, code } }, refusal);
}

const requestInit = ({ method, headers }: Request) => ({ method, headers });

function environmentOf({ platform }: KitEvent): Environment {
  type Holder = { env?: Record<string, unknown> } | undefined;
  const [own, process] = [platform as Holder, (globalThis as { process?: Holder }).process];
  return {
    binding: own?.env?.GATEHOUSE as Environment['binding'],
    variable: (name) => own?.env?.[name] ?? process?.env?.[name],
  };
}
