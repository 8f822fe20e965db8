import type { Credentials } from './credentials.ts';
import { ignoreNoSession } from './errors.ts';
import { bodyOf, type Transport } from './transport.ts';

const CSRF_HEADER = 'X-CSRF-Token';
const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** Stands in for the browser where there is none. A browser hides `Set-Cookie`, so there it stays empty. */
export function cookieJar(origin: string) {
  const cookies = new Map<string, string>();
  const { protocol, hostname } = new URL(origin);
  const isHome = (url: URL) => url.protocol === protocol && url.hostname === hostname;
  return {
    headers: (url: string): Record<string, string> =>
      cookies.size > 0 && isHome(new URL(url)) ? { Cookie: [...cookies.values()].join('; ') } : {},
    keep(url: string, response: Response): void {
      if (new URL(url).origin !== origin) return;
      for (const line of response.headers.getSetCookie?.() ?? []) {
        const [pair = '', name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
        if (value) cookies.set(name, pair);
        else cookies.delete(name);
      }
    },
  };
}

export function cookieCredentials({ request, send }: Transport, jar: ReturnType<typeof cookieJar>): Credentials {
  // In memory only: a new page asks for it again.
  let csrf: string | undefined;
  let asking: Promise<void> | undefined;

  async function takeCsrf(method: string, path: string, body?: object, headers?: Record<string, string>) {
    ({ csrf } = await bodyOf<{ csrf: string }>(await send(request(method, path, body, headers))));
  }

  const recoverCsrf = () => (asking ??= takeCsrf('GET', '/csrf').finally(() => (asking = undefined)));

  return {
    async headers(method, url) {
      if (SAFE_METHODS.includes(method)) return jar.headers(url);
      // Without a session the request goes out as it is, and gets its own answer.
      if (!csrf) await recoverCsrf().catch(ignoreNoSession);
      return { ...jar.headers(url), ...(csrf && { [CSRF_HEADER]: csrf }) };
    },
    signIn: (body) => takeCsrf('POST', '/signin', body),
    signedUp: async (reply) => void (csrf = reply.csrf),
    async refresh() {
      await recoverCsrf();
      await takeCsrf('POST', '/refresh', undefined, { [CSRF_HEADER]: csrf ?? '' });
    },
    // Scripts cannot see the cookies, so only Gatehouse can say whether another tab has refreshed them.
    async renewedSince() {
      const user = await send(request('GET', '/me')).then(bodyOf).catch(ignoreNoSession);
      // That tab may also have signed in anew, which makes a new CSRF token.
      if (user) await recoverCsrf();
      return Boolean(user);
    },
    forget: async () => void (csrf = undefined),
  };
}
