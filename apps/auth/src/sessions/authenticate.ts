import { ApiError } from '@gatehouse/http';
import {
  CSRF_HEADER,
  csrfMatches,
  hasRole,
  isUnsafeMethod,
  readCredential,
  type Credential,
  type Role,
} from '@gatehouse/token';
import { sha256 } from '../keys/bytes.ts';
import type { Runtime } from '../runtime.ts';
import { readUser } from '../users/ask.ts';
import type { Identity } from './operations.ts';

export interface Caller extends Identity {
  /** Absent for an API key. */
  session?: { id: string; epoch: number };
}

export type SessionCaller = Required<Caller>;

type Asking = Pick<Request, 'method' | 'headers'>;

/** The check: a signature, and one call to the user's object, which answers from memory. It runs no SQL. */
export async function authenticate(runtime: Runtime, request: Asking, least: Role = 'user'): Promise<Caller> {
  const credential = readCredential(request.headers, runtime.cookies);
  if (!credential) throw new ApiError('unauthorized');
  const caller = await identify(runtime, request, credential);
  if (least === 'user') return caller;

  if (!hasRole(caller.user.role, least)) throw new ApiError('forbidden');
  if (runtime.settings.ADMIN_SECOND_FACTOR === 'required' && !(caller.user.totp && caller.strong)) {
    throw new ApiError('admin_second_factor_required');
  }
  return caller;
}

/** For what an API key may not do: a leaked key must not be able to take over the account. */
export async function authenticateSession(runtime: Runtime, request: Asking): Promise<SessionCaller> {
  const { session, ...identity } = await authenticate(runtime, request);
  if (!session) throw new ApiError('session_required');
  return { ...identity, session };
}

async function identify(runtime: Runtime, request: Asking, { token, from }: Credential): Promise<Caller> {
  const claims = await runtime.accessTokens.read(token);
  if (claims) {
    const needsCsrf = from === 'cookie' && isUnsafeMethod(request.method);
    if (needsCsrf && !(await csrfMatches(request.headers.get(CSRF_HEADER), claims.csrf)))
      throw new ApiError('invalid_csrf');
    const { user, strong } = await readUser(runtime, claims.sub, (object) =>
      object.checkSession(claims.sid, claims.epoch, claims.gen),
    );
    return { user, strong, session: { id: claims.sid, epoch: claims.epoch } };
  }

  // A key has no CSRF token, so it does not count in a cookie.
  const key = from === 'header' ? await runtime.sealer.open('ghk1', token) : undefined;
  if (!key) throw new ApiError('unauthorized');
  const [userId, keyId, secret] = key;
  const secretHash = await sha256(secret);
  return readUser(runtime, userId, (object) => object.checkKey(keyId, secretHash));
}
