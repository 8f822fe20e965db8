import { bearerCredentials, type TokenStore } from './bearer.ts';
import { connectWithCookies } from './cookies.ts';
import { apiKeyCredentials, type Credentials } from './credentials.ts';
import { createMethods } from './methods.ts';
import { createSessionManager } from './session.ts';
import { createTransport, fetchWithUserAgent, type Send, type Transport } from './transport.ts';

export interface ClientOptions {
  /** Gatehouse's `APP_URL`. */
  url: string;
  /** Use bearer tokens, kept here, in place of cookies. */
  tokens?: TokenStore;
  /** Use this API key in place of a session. */
  apiKey?: string;
  /** Called when a request needed a session, and Gatehouse says that there is none to refresh. */
  onSignedOut?: () => void;
  /** How long a call to Gatehouse may take. The default is 30 seconds. */
  timeoutMs?: number;
  /** Replaces the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export type Client = ReturnType<typeof createClient>;

/** Creates a client for one user. Every method throws a `GatehouseError` when its request fails. */
export function createClient(options: ClientOptions) {
  const { transport, credentials } = connect(options);
  const session = createSessionManager(transport, credentials, options.onSignedOut);
  return {
    /** `signedIn` is false when the email address must be confirmed first. */
    signUp: session.signUp,
    signIn: session.signIn,
    signOut: session.signOut,
    /** Refreshes the access token now, and returns whether there is a session. Requests do this by themselves. */
    refresh: session.refresh,
    /** `fetch` for a service of your own, with the credential and the refresh. A path is relative to the client's `url`. */
    fetch: async (url: string | URL, init?: RequestInit) =>
      session.sendAuthenticated({ ...init, url: new URL(url, transport.origin).href }),
    ...createMethods(transport, session),
  };
}

function connect(options: ClientOptions): { transport: Transport; credentials: Credentials } {
  const { url, tokens, apiKey, timeoutMs = 30_000 } = options;
  if (!/^https?:\/\//i.test(url)) throw new TypeError('`url` must be an address like https://app.example.com.');
  if (tokens && apiKey !== undefined) throw new TypeError('Give `tokens` or `apiKey`, not both.');
  const { origin } = new URL(url);
  const send: Send = async ({ url, ...init }) => (options.fetch ?? fetchWithUserAgent)(url, init);
  if (!tokens && apiKey === undefined) return connectWithCookies(origin, send, timeoutMs);

  // A browser's session cookies may be another user's, and must not be used in place of a missing token.
  const transport = createTransport(origin, (request) => send({ ...request, credentials: 'omit' }), timeoutMs);
  return { transport, credentials: tokens ? bearerCredentials(transport, tokens) : apiKeyCredentials(apiKey ?? '') };
}
