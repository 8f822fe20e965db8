import type { MiddlewareHandler } from 'hono';
import { createRemoteJWKSet, type JWTVerifyGetKey } from 'jose';
import { verifyAccessToken } from './access-token.ts';
import { cookiePolicy, readCredential } from './credential.ts';
import { CSRF_HEADER, csrfMatches, isUnsafeMethod } from './csrf.ts';
import { DEMAND_NAMES } from './demands.ts';
import { environmentOf } from './environment.ts';
import {
  DEFAULT_TIMEOUT_MS,
  gatehouseOrigin,
  guard,
  OUTGOING_HEADERS,
  type GuardOptions,
  type Refusal,
} from './guard.ts';
import { hasRole, type User } from './user.ts';

const CLOCK_SKEW_SECONDS = 5;

const refusal = (status: number, code: string, error: string): Refusal => ({ ok: false, status, code, error });

/** Shared by all routes, so that a service fetches each key set once. */
const keySets = new Map<string, JWTVerifyGetKey>();

/**
 * Lets a request through if its access token is signed by Gatehouse and has not expired, without calling Gatehouse. **A
 * sign-out, reset or role change reaches it only when the token expires.** API keys are refused, since they carry no
 * signature. Prefer `requireUser`.
 */
export function requireSignature(
  options: GuardOptions = {},
): MiddlewareHandler<{ Variables: { user: Pick<User, 'id' | 'role'> } }> {
  if (DEMAND_NAMES.some((name) => name !== 'role' && name in options))
    throw new TypeError('Only requireUser can check an audience, a scope, a group or an organisation.');
  const { role = 'user', timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  return guard(options, async (c) => {
    const issuer = gatehouseOrigin(environmentOf(c), options);
    const { headers, method } = c.req.raw;
    const credential = readCredential(headers, cookiePolicy(issuer));
    const rules = { issuer, keys: keySet(issuer, timeoutMs), toleranceSeconds: CLOCK_SKEW_SECONDS };
    const claims = credential && (await verifyAccessToken(credential.token, rules));
    if (!claims) return refusal(401, 'unauthorized', 'Sign in to continue.');

    const needsCsrf = credential.from === 'cookie' && isUnsafeMethod(method);
    if (needsCsrf && !(await csrfMatches(headers.get(CSRF_HEADER), claims.csrf)))
      return refusal(401, 'invalid_csrf', 'The CSRF token is missing or wrong.');
    if (!hasRole(claims.role, role)) return refusal(403, 'forbidden', 'Your role does not allow this.');
    return { ok: true, user: { id: claims.sub, role: claims.role } };
  });
}

function keySet(issuer: string, timeoutMs: number): JWTVerifyGetKey {
  const name = `${issuer} ${timeoutMs}`;
  // An unknown key id refetches the set. The pause is short, because meanwhile a new key's tokens are refused.
  const timing = { timeoutDuration: timeoutMs, cooldownDuration: 1000 };
  const keys =
    keySets.get(name) ?? createRemoteJWKSet(new URL('/api/jwks', issuer), { ...timing, headers: OUTGOING_HEADERS });
  keySets.set(name, keys);
  return keys;
}
