import { createChecker } from '../checker.ts';
import type { CheckResult } from '../checks.ts';
import { CheckFailure } from '../guard.ts';
import { ORGS_SCOPE, splitScopes } from '../scopes.ts';
import type { SignInContext } from './context.ts';
import { scopeOf, withoutOrg, type RequestOptions, type SignedInUser } from './options.ts';
import { refresh } from './provider.ts';

/** A role or a group may change between a refresh and its check, which revokes the new token too. */
const MAX_REFRESHES = 2;

/** Checks the visitor's access token, and refreshes it if needed. Undefined if the visitor has to sign in. */
export async function checkSession(context: SignInContext): Promise<CheckResult<SignedInUser> | undefined> {
  const { cookies } = context;
  const { refreshToken } = cookies;
  if (!refreshToken) return undefined;
  const accessToken = await cookies.accessTokenFor(refreshToken);
  let result = accessToken ? await check(context, accessToken) : undefined;

  for (let refreshes = 0; !result; refreshes++) {
    // A new sign-in would fail in the same way, and the browser would loop.
    if (refreshes === MAX_REFRESHES)
      throw new CheckFailure(
        'a new token was refused; the binding GATEHOUSE must lead to the Gatehouse at GATEHOUSE_URL',
      );
    const tokens = await refresh(context, refreshToken);
    // The revoked token's cookie is left alone: by the time that this reply arrives, another tab may have replaced it.
    if (!tokens) return undefined;
    result = await check(context, tokens.access_token);
    if (result) await cookies.setAccessToken(refreshToken, tokens);
  }
  // The app needs more scopes than it did when this visitor signed in.
  return !result.ok && result.code === 'insufficient_scope' ? undefined : result;
}

/** Undefined if the token has expired or was revoked. */
async function check({ request, environment, options, clientId }: SignInContext, accessToken: string) {
  function checkFor(demands: RequestOptions) {
    // Gatehouse decides whether `org` needs a scope: a grant that is bound to the organisation needs none.
    const scope = scopeOf({ ...demands, org: undefined });
    const checker = createChecker<SignedInUser>({ ...demands, audience: clientId, scope });
    return checker(environment, request.method, { authorization: `Bearer ${accessToken}` });
  }
  let result = await checkFor(options);
  // Only a check that names no organisation lists them all.
  if (result.ok && options.org !== undefined && splitScopes(options.scope).includes(ORGS_SCOPE)) {
    const listed = await checkFor(withoutOrg(options));
    result = listed.ok ? { ok: true, user: { ...result.user, orgs: listed.user.orgs } } : listed;
  }
  return result.ok || result.status === 403 ? result : undefined;
}
