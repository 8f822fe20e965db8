import { cookiePolicy, readCookie } from '@gatehouse/token';

/** The visitor's cookies for the length of one request, with what the API has set since laid over them. */
export function createCookieJar(request: Request, appUrl: string) {
  const policy = cookiePolicy(appUrl);
  const setCookies = new Map<string, string>();
  const nameOf = (cookie: string) => cookie.split('=', 1).join('').trim();

  function header(): string {
    const sent = request.headers.get('Cookie')?.split(/;\s*/) ?? [];
    const set = [...setCookies.values()].flatMap((cookie) => cookie.split(';', 1));
    return [...sent.filter((pair) => !setCookies.has(nameOf(pair))), ...set].join('; ');
  }

  function has(name: string): boolean {
    return Boolean(readCookie({ get: header }, name));
  }

  return {
    header,
    canRefresh: () => has(policy.refresh),
    hasSession: () => has(policy.access) || has(policy.refresh),
    newCookies: () => [...setCookies.values()],
    keep(response: Response) {
      for (const cookie of response.headers.getSetCookie()) setCookies.set(nameOf(cookie), cookie);
    },
    forgetSession() {
      const attributes = `Max-Age=0; Path=/; HttpOnly; SameSite=Lax${policy.secure ? '; Secure' : ''}`;
      for (const name of [policy.access, policy.refresh]) setCookies.set(name, `${name}=; ${attributes}`);
    },
  };
}
