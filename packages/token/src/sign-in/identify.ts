import { createChecker } from '../ask.ts';
import type { CheckResult } from '../checks.ts';
import { NoVerdict } from '../guard.ts';
import { scopeOf, type SignedInUser } from './options.ts';
import { refresh } from './provider.ts';
import type { Visit } from './visit.ts';

/** A role or a group may change between a renewal and its check, which ends the new token too. */
const MAX_RENEWALS = 2;

/** Gatehouse's verdict on the visitor, after a renewal if that is due. Undefined if they have to sign in. */
export async function identify(visit: Visit): Promise<CheckResult<SignedInUser> | undefined> {
  const { cookies } = visit;
  const { refreshToken } = cookies;
  if (!refreshToken) return undefined;
  const accessToken = await cookies.accessTokenFor(refreshToken);
  let verdict = accessToken ? await check(visit, accessToken) : undefined;

  for (let renewals = 0; !verdict; renewals++) {
    // Signing in anew would only lead back here.
    if (renewals === MAX_RENEWALS)
      throw new NoVerdict('a new token was refused; the binding GATEHOUSE must lead to the Gatehouse at GATEHOUSE_URL');
    const tokens = await refresh(visit, refreshToken);
    // The dead cookie is left alone: by the time that this reply arrives, another tab may have replaced it.
    if (!tokens) return undefined;
    verdict = await check(visit, tokens.access_token);
    if (verdict) await cookies.keepAccess(refreshToken, tokens);
  }
  // The app asks for more by now than when this visitor signed in.
  return !verdict.ok && verdict.code === 'insufficient_scope' ? undefined : verdict;
}

/** Undefined if the token is no good any more. */
async function check({ request, environment, options, clientId }: Visit, accessToken: string) {
  const checker = createChecker<SignedInUser>({ ...options, audience: clientId, scope: scopeOf(options) });
  const verdict = await checker(environment, request.method, { authorization: `Bearer ${accessToken}` });
  return verdict.ok || verdict.status === 403 ? verdict : undefined;
}
