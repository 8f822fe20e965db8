import type { Credentials } from './credentials.ts';
import { errorOf, ignoreNoSession, isGatehouseError } from './errors.ts';
import { createLock } from './lock.ts';
import { withRefresh } from './refresh.ts';
import { bodyOf } from './reply.ts';
import type { Transport } from './transport.ts';
import type { SignIn, SignUp } from './types.ts';

export type SessionManager = ReturnType<typeof createSessionManager>;

/**
 * Keeps a credential fresh. Every change to it holds the lock, so that a slow refresh cannot bring back a session
 * after a sign-out, or overwrite the session of a later sign-in.
 */
export function createSessionManager(transport: Transport, credentials: Credentials, onSignedOut?: () => void) {
  const { origin, request, send, call } = transport;
  const lock = createLock(`gatehouse ${origin}`);

  /** Returns whether the session is still alive. Only Gatehouse's `unauthorized` ends it: any other failure is thrown. */
  async function refresh(sent?: Record<string, string>): Promise<boolean> {
    try {
      if (!sent || !(await credentials.refreshedSince(sent))) await credentials.refresh();
      return true;
    } catch (error) {
      if (!isGatehouseError(error, 'unauthorized')) throw error;
      await credentials.forget();
      onSignedOut?.();
      return false;
    }
  }

  /** Needs no refresh, since an expired access token may still sign out. */
  async function signOut(): Promise<void> {
    const end = async () => call('DELETE /signin', { headers: await credentials.headers('DELETE', origin) });
    const endWithNewCsrf = async (error: unknown) => {
      if (!isGatehouseError(error, 'invalid_csrf')) throw error;
      await credentials.forget();
      await end();
    };
    // After its signing key is retired an access token cannot be read, but its refresh token is still valid.
    const endByRefreshToken = async (error: unknown) => {
      const headers = isGatehouseError(error, 'unauthorized') && (await credentials.refreshHeaders?.());
      if (!headers) throw error;
      await call('DELETE /signin', { headers });
    };
    await end().catch(endWithNewCsrf).catch(endByRefreshToken).catch(ignoreNoSession);
    await credentials.forget();
  }

  return {
    sendAuthenticated: withRefresh(send, {
      headers: credentials.headers,
      needsRefresh: rejectsCredential,
      refresh: (sent) => lock(() => refresh(sent)),
    }),
    headers: (url: string) => credentials.headers('GET', url),
    forget: () => lock(credentials.forget),
    refresh: () => lock(() => refresh()),
    signIn: (body: SignIn) => lock(() => credentials.signIn(body)),
    signUp: (body: SignUp) =>
      lock(async () => {
        const response = await send(request('POST /signup', { body }));
        const reply = await bodyOf(response);
        const signedIn = response.status === 200;
        if (signedIn) await credentials.signedUp(reply, body);
        return { signedIn };
      }),
    signOut: () => lock(signOut),
  };
}

/** A 401 for a wrong code or an expired link is not about the credential, and a retry would count as a second guess. */
async function rejectsCredential(response: Response): Promise<boolean> {
  if (response.status !== 401) return false;
  const error = await errorOf(response.clone());
  return !isGatehouseError(
    error,
    'invalid_credentials',
    'invalid_code',
    'invalid_challenge',
    'invalid_passkey',
    'invalid_link',
  );
}
