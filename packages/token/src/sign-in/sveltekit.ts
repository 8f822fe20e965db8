import type { Environment } from '../environment.ts';
import { checkGroup, checkRole } from '../guard.ts';
import type { Role } from '../user.ts';
import { handleRequest, finish } from './middleware.ts';
import { checkOptions, type SignInOptions } from './options.ts';
import { redirect } from './replies.ts';
import { withNext, PATHS } from './context.ts';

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

export interface HandleOptions extends Omit<SignInOptions, 'role' | 'group'> {
  /** The lowest role that may pass, for the whole app or for each request. */
  role?: Role | ((event: KitEvent) => Role);
  /** The group whose members alone pass, for the whole app or for each request. A function gives null for none. */
  group?: string | ((event: KitEvent) => string | null);
}

/**
 * A `handle` that signs an app's visitors in at Gatehouse, checks each of their requests there, and puts the user in
 * `event.locals.user`.
 *
 * @example
 * export const handle = signIn();
 */
export function signIn(given: HandleOptions = {}) {
  const { role: roleFor, group: groupFor, ...options } = given;
  if (typeof groupFor !== 'function') checkGroup(given);
  checkOptions({ ...options, role: typeof roleFor === 'function' ? undefined : roleFor });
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
    const outcome = await handleRequest(request, environmentOf(event), { ...options, role, group: group ?? undefined });
    if (outcome instanceof Response) return outcome.status < 400 ? outcome : forRouter(event, outcome);
    Object.assign(event.locals, { user: outcome.user });
    return finish(outcome, await resolve(event));
  };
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
