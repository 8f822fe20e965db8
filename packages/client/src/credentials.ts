import { GatehouseError } from './errors.ts';
import type { SignIn, SignUp } from './types.ts';

/** How requests are authenticated: cookies, tokens or an API key. */
export interface Credentials {
  /** The headers for a request. */
  headers(method: string, url: string): Promise<Record<string, string>>;
  signIn(body: SignIn): Promise<void>;
  /** Called after a sign-up that created a session. */
  signedUp(reply: { csrf: string }, body: SignUp): Promise<void>;
  /** Throws `unauthorized` if, and only if, the session is over. */
  refresh(): Promise<void>;
  /** Whether the credential has been refreshed, by another tab for example, since these headers were rejected. */
  refreshedSince(sent: Record<string, string>): Promise<boolean>;
  /** Headers that identify the session by its refresh token. With cookies the browser sends that itself. */
  refreshHeaders?(): Promise<Record<string, string> | undefined>;
  forget(): Promise<void>;
}

export const noSession = () => new GatehouseError('unauthorized', 'Sign in to continue.', { status: 401 });

export function apiKeyCredentials(key: string): Credentials {
  const misuse = () => Promise.reject(new TypeError('A client with an API key cannot sign in.'));
  return {
    headers: async () => ({ Authorization: `Bearer ${key}` }),
    signIn: misuse,
    signedUp: async () => {},
    refresh: () => Promise.reject(noSession()),
    refreshedSince: async () => false,
    forget: async () => {},
  };
}
