import { ApiError } from '@gatehouse/http';
import { sameResource } from '@gatehouse/rules';
import { readCredential, splitScopes, type AppUser } from '@gatehouse/token';
import { effectiveRole, isTwoFactor } from '../../core/shared/gate.ts';
import { leaseWithin, type Leased } from '../../core/shared/lease.ts';
import { assuranceOf, type Principal } from '../../core/shared/principal.ts';
import type { IncomingRequest } from '../../core/worker/authenticate.ts';
import { operate, readUser } from '../../core/worker/call-user.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { findCachedApp } from './find-app.ts';
import { checkGrant } from './object/check-grant.ts';
import { remainingScopes } from './shared/app.ts';
import type { GrantRef, LiveGrant } from './shared/grant.ts';

/** An app's access token (RFC 9068). Of the user it holds only the id, since its audience can read it too. */
export interface AppTokenClaims {
  sub: string;
  aud: string;
  client_id: string;
  scope?: string;
  iat: number;
  exp: number;
  auth_time: number;
  /** The grant's id, and the generation of the refresh token that was issued with this one. */
  gid: string;
  gen: number;
  epoch: number;
  ver: 1;
}

export const grantRefOf = ({ sub, gid, gen }: AppTokenClaims): GrantRef => ({
  userId: sub,
  grantId: gid,
  generation: gen,
});

/** Checks an app's token, with no SQL. Returns its grant, with the scopes that the token has at this moment. */
export async function checkAppToken(
  runtime: Runtime,
  token: string,
  isFor: (claims: AppTokenClaims) => boolean,
  { lease = false, org }: { lease?: boolean; org?: string } = {},
): Promise<Leased<LiveGrant & { claims: AppTokenClaims }> | undefined> {
  const claims = await runtime.appSigner.read<AppTokenClaims>('at+jwt', token);
  if (!claims || claims.exp * 1000 <= Date.now() || !isFor(claims)) return undefined;
  const [cached, grant] = await Promise.all([
    findCachedApp(runtime, claims.client_id),
    operate(
      runtime,
      claims.sub,
      checkGrant,
      { ...grantRefOf(claims), epoch: claims.epoch, lease, org, knowsOrgs: true },
      readUser,
    ),
  ]);
  if (!cached || !grant) return undefined;
  const scopes = remainingScopes(cached.app, { ...grant, scopes: splitScopes(claims.scope) }, grant.user);
  // The lease ends with the cached app, because a change to the app waits only for that cache.
  return scopes && { ...grant, scopes, claims, leaseMs: leaseWithin(grant, claims.exp * 1000, cached.until) };
}

/** Accepts an app's token for `audience`, and nothing else. */
export async function authenticateApp(
  runtime: Runtime,
  { headers, lease, demands }: IncomingRequest,
  audience: string,
) {
  const credential = readCredential(headers, runtime.cookies);
  const grant =
    credential?.from === 'header' &&
    (await checkAppToken(runtime, credential.token, ({ aud }) => sameResource(aud, audience), {
      lease,
      org: demands?.org,
    }));
  if (!grant) throw new ApiError('unauthorized');
  return grant;
}

export function principalOf({ user, proof, scopes }: LiveGrant): Principal {
  return { via: 'grant', user, ...assuranceOf(proof), scopes };
}

/** Everything that any route tells an app about a user. */
export function appUserOf({ settings }: Runtime, { user, proof, clientId, audience, scopes, org }: LiveGrant): AppUser {
  return {
    id: user.id,
    client_id: clientId,
    audience,
    scopes,
    ...(scopes.includes('email') && { email: user.email, confirmed: user.confirmed }),
    ...(scopes.includes('profile') && {
      name: user.name,
      username: user.username,
      role: effectiveRole(settings, user, isTwoFactor(proof)),
      locale: user.locale ?? undefined,
    }),
    ...(org && { org }),
    ...(scopes.includes('groups') && { groups: user.groups ?? [] }),
  };
}
