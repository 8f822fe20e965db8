import { noSession, type Credentials } from './credentials.ts';
import { GatehouseError } from './errors.ts';
import type { Transport } from './transport.ts';

export interface Tokens {
  access_token: string;
  refresh_token: string;
}

/** Where a bearer client keeps its tokens. It is read for every request, so clients can share one. */
export interface TokenStore {
  get(): Tokens | undefined | Promise<Tokens | undefined>;
  /** Undefined means that the session is over. */
  set(tokens: Tokens | undefined): void | Promise<void>;
}

/** Keeps tokens for as long as the page or process lives. */
export function memoryTokens(tokens?: Tokens): TokenStore {
  return { get: () => tokens, set: (next) => void (tokens = next) };
}

interface TextStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Keeps tokens in `localStorage` or the like. Any script on the page can read them there. */
export function storedTokens(storage: TextStorage, key = 'gatehouse'): TokenStore {
  return {
    get() {
      try {
        const { version, access_token, refresh_token } = JSON.parse(storage.getItem(key) ?? '{}');
        return version === 1 ? { access_token, refresh_token } : undefined;
      } catch {
        return undefined;
      }
    },
    set: (tokens) =>
      tokens ? storage.setItem(key, JSON.stringify({ version: 1, ...tokens })) : storage.removeItem(key),
  };
}

export function bearerCredentials({ call }: Transport, store: TokenStore): Credentials {
  async function save(reply: Partial<Tokens> | null): Promise<void> {
    const { access_token, refresh_token } = reply ?? {};
    // A proxy's reply must not overwrite valid tokens.
    if (!access_token || !refresh_token) throw new GatehouseError('bad_reply', "The server's reply held no tokens.");
    await store.set({ access_token, refresh_token });
  }

  async function headers(): Promise<Record<string, string>> {
    const tokens = await store.get();
    return tokens ? { Authorization: `Bearer ${tokens.access_token}` } : {};
  }

  return {
    headers,
    signIn: (body) => call('POST /tokens', { body }).then(save),
    signedUp: (_, { email, password }) => call('POST /tokens', { body: { email, password } }).then(save),
    async refresh() {
      const tokens = await store.get();
      if (!tokens) throw noSession();
      await save(await call('POST /tokens/refresh', { body: { refresh_token: tokens.refresh_token } }));
    },
    async refreshedSince(sent) {
      const { Authorization } = await headers();
      return Authorization !== undefined && Authorization !== sent.Authorization;
    },
    async refreshHeaders() {
      const tokens = await store.get();
      return tokens && { Authorization: `Bearer ${tokens.refresh_token}` };
    },
    forget: async () => store.set(undefined),
  };
}
