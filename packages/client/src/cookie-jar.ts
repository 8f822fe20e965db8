export type CookieJar = ReturnType<typeof createCookieJar>;

const nameOf = (cookie: string) => cookie.split('=', 1).join('').trim();

/** Holds one site's cookies outside a browser. It starts from a `Cookie` header, and each `Set-Cookie` overrides that. */
export function createCookieJar(cookieHeader?: string | null) {
  const initial = cookieHeader ? cookieHeader.split(/;\s*/) : [];
  const changes = new Map<string, string>();
  const set = (setCookie: string) => void changes.set(nameOf(setCookie), setCookie);

  return {
    set,
    store: (response: Response) => response.headers.getSetCookie?.().forEach(set),
    /** The `Cookie` header to send. Gatehouse deletes a cookie by setting it to an empty value. */
    header(): string {
      const changed = [...changes.values()].flatMap((setCookie) => /^[^=]+=[^;]+/.exec(setCookie) ?? []);
      return [...initial.filter((pair) => !changes.has(nameOf(pair))), ...changed].join('; ');
    },
    /** The latest `Set-Cookie` of each cookie, for a server to pass on to the browser. */
    changes: () => [...changes.values()],
  };
}
