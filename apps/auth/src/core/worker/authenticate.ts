import { ApiError } from '@gatehouse/http';
import {
  CSRF_HEADER,
  csrfMatches,
  hasRole,
  isUnsafeMethod,
  neededScopes,
  readCredential,
  type Credential,
  type Demands,
  type Role,
} from '@gatehouse/token';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { meetsAdminSecondFactor } from '../shared/gate.ts';
import { leaseWithin } from '../shared/lease.ts';
import { toActor, type Actor, type Principal, type SessionPrincipal } from '../shared/principal.ts';
import { readUser } from './call-user.ts';

/** The request whose credential is checked: one to our own API, or one that a service received. */
export interface IncomingRequest {
  method: string;
  headers: Pick<Headers, 'get'>;
  /** Requests a lease, so that the service can cache a successful check. */
  lease?: boolean;
  /** Only for demands that the user alone cannot answer. The principal then has `facts`. */
  demands?: Demands;
}

/** Checks a feature's own kind of bearer token. It returns undefined for a token of any other kind. */
export type Authenticator = (
  runtime: Runtime,
  token: string,
  request: IncomingRequest,
) => Promise<Principal | undefined>;

let authenticators: Authenticator[] = [];

/** Called once, as the Worker starts. */
export function setAuthenticators(all: Authenticator[]): void {
  authenticators = all;
}

/** The check: a signature, and one call to the user's object, which answers from memory. It runs no SQL. */
export async function authenticate(runtime: Runtime, request: IncomingRequest): Promise<Principal> {
  const credential = readCredential(request.headers, runtime.cookies);
  if (!credential) throw new ApiError('unauthorized');
  const claims = await runtime.accessTokens.read(credential.token);
  if (!claims) return authenticateOtherToken(runtime, credential, request);

  const needsCsrf = credential.from === 'cookie' && isUnsafeMethod(request.method);
  if (needsCsrf && !(await csrfMatches(request.headers.get(CSRF_HEADER), claims.csrf)))
    throw new ApiError('invalid_csrf');
  const checked = await readUser(runtime, claims.sub, (object) =>
    object.checkSession(claims.sid, claims.epoch, claims.gen, request.lease, request.demands),
  );
  return {
    via: 'session',
    user: checked.user,
    twoFactor: checked.strong,
    sso: checked.sso,
    facts: checked.facts,
    leaseMs: leaseWithin(checked, claims.exp * 1000),
    session: { id: claims.sid, epoch: claims.epoch },
  };
}

async function authenticateOtherToken(
  runtime: Runtime,
  { token, from }: Credential,
  request: IncomingRequest,
): Promise<Principal> {
  // Only a session has a CSRF token, so nothing else is accepted in a cookie.
  for (const authenticator of from === 'header' ? authenticators : []) {
    const principal = await authenticator(runtime, token, request);
    if (principal) return principal;
  }
  throw new ApiError('unauthorized');
}

export function requireRole({ settings }: Runtime, { user, twoFactor }: Principal, lowest: Role = 'user'): void {
  if (lowest === 'user') return;
  if (!hasRole(user.role, lowest)) throw new ApiError('forbidden');
  if (!meetsAdminSecondFactor(settings, user, twoFactor)) throw new ApiError('admin_second_factor_required');
}

/** Throws a 403 unless the principal has the scopes, the role and the group. No role stands in for a group. */
export function enforceDemands(runtime: Runtime, principal: Principal, { scope, role, group }: Demands): void {
  const { user, scopes } = principal;
  const hasScopes = scopes
    ? neededScopes({ scope, role, group }).every((each) => scopes.includes(each))
    : scope === undefined;
  if (!hasScopes) throw new ApiError('insufficient_scope');
  requireRole(runtime, principal, role);
  if (group !== undefined && !user.groups?.includes(group))
    throw new ApiError('forbidden', { message: 'You are not in the group that this needs.' });
}

/** For what an API key may not do: a leaked key must not be able to take over the account. */
export function requireSession(principal: Principal): SessionPrincipal {
  if (principal.via !== 'session') throw new ApiError('session_required');
  return principal;
}

/** What an API key may not do under `/me`, it may not do by naming its owner in an admin route. */
export function guardOwnAccount(principal: Principal, userId: string): void {
  if (userId === principal.user.id) requireSession(principal);
}

/** A request whose caller is known. */
export type AuthenticatedCall = RequestContext & { caller: Principal };
export type SessionCall = RequestContext & { caller: SessionPrincipal };

export const actorOf = (call: AuthenticatedCall): Actor => toActor(call.caller, clientIp(call));
