const NOWHERE = 'https://site.invalid';

/** A page's query without the name of the form action that was posted to it. */
export function pageQuery(url: { search: string }): URLSearchParams {
  return new URLSearchParams([...new URLSearchParams(url.search)].filter(([name]) => !name.startsWith('/')));
}

/** A path with a query made of the parameters that have a value. */
export function withQuery(path: string, parameters: Record<string, string | null | undefined>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value) query.set(name, value);
  return query.size > 0 ? `${path}?${query}` : path;
}

/** The address that shows the page at `url` again, with some parameters changed or dropped. */
export function samePage(url: { pathname: string; search: string }, changes: Record<string, string | null> = {}) {
  return withQuery(url.pathname, { ...Object.fromEntries(pageQuery(url)), ...changes });
}

/** The `next` parameter if it is a path on this site. It is judged as a browser would resolve it, not by its spelling. */
export function nextPath(url: { search: string }): string | undefined {
  const next = pageQuery(url).get('next');
  if (!next?.startsWith('/') || !URL.canParse(next, NOWHERE)) return undefined;
  const { origin, pathname, search, hash } = new URL(next, NOWHERE);
  // "/.//host" stays on the site, but its resolved path "//host" would not.
  return origin === NOWHERE && !pathname.startsWith('//') ? pathname + search + hash : undefined;
}

/** The sign-in page, which leads back to `url` afterwards. */
export function signInPath(url: { pathname: string; search: string }, reason?: string): string {
  return withQuery('/signin', { next: url.pathname === '/signout' ? undefined : samePage(url), reason });
}
