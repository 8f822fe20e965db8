import { createCookieJar } from '@gatehouse/client/internal';
import { cookiePolicy, readCookie } from '@gatehouse/token';
import { env } from 'cloudflare:workers';

export const appUrlOf = (request: Request) => env.APP_URL || new URL(request.url).origin;

/** The visitor's cookies during one request, including those that were set while handling it. */
export function createVisitorCookies(request: Request) {
  const policy = cookiePolicy(appUrlOf(request));
  const { header, store, changes, set } = createCookieJar(request.headers.get('Cookie'));

  function read(name: string): string | undefined {
    return readCookie({ get: header }, name) || undefined;
  }

  function write(name: string, value: string, maxAgeSeconds: number): void {
    const attributes = `Max-Age=${maxAgeSeconds}; Path=/; HttpOnly; SameSite=Lax${policy.secure ? '; Secure' : ''}`;
    set(`${name}=${value}; ${attributes}`);
  }

  return {
    header,
    store,
    changes,
    /** `get` and `set` are for the pages' own cookies, which get the same prefix and attributes as the API's. */
    get: (name: string) => read(policy.prefix + name),
    set: (name: string, value: string, maxAgeSeconds: number) => write(policy.prefix + name, value, maxAgeSeconds),
    /** The visitor can change the value. One that does not parse is treated as absent. */
    getJson<T>(name: string): T | undefined {
      try {
        return JSON.parse(read(policy.prefix + name) ?? '') ?? undefined;
      } catch {
        return undefined;
      }
    },
    setJson: (name: string, value: object, maxAgeSeconds: number) =>
      write(policy.prefix + name, encodeURIComponent(JSON.stringify(value)), maxAgeSeconds),
    canRefresh: () => read(policy.refresh) !== undefined,
    hasSession: () => (read(policy.access) ?? read(policy.refresh)) !== undefined,
    forgetSession() {
      for (const name of [policy.access, policy.refresh]) write(name, '', 0);
    },
  };
}
