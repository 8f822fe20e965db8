import type { Route } from '@gatehouse/client/internal';

type Filled<Path> = Path extends `${infer Start}{${string}}${infer Rest}` ? `${Start}${string}${Filled<Rest>}` : Path;
type PathOf<R, Method extends string> = R extends `${Method} ${infer Path}` ? `/api${Filled<Path>}` : never;

/** Checks a path that the browser requests itself. Importing the client's code there would make the pages larger. */
export type ApiPath<Method extends string> = PathOf<Route, Method>;

export interface PageUrl {
  pathname: string;
  search: string;
}

/** A page's raw query, without the "?" and without the name of a posted form action. */
export function pageQuery({ search }: PageUrl): string {
  return search
    .slice(1)
    .split('&')
    .filter((pair) => !/^(\/|%2f)/i.test(pair))
    .join('&');
}

/** Adds the parameters that have a value to a path, which may already have a query. */
export function withQuery(path: string, parameters: Record<string, string | null | undefined>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value) query.set(name, value);
  return query.size > 0 ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path;
}

/** The URL of the same page: unchanged, or with some parameters changed or removed. */
export function samePage(url: PageUrl, changes?: Record<string, string | null>): string {
  const query = pageQuery(url);
  if (changes) return withQuery(url.pathname, { ...Object.fromEntries(new URLSearchParams(query)), ...changes });
  return query ? `${url.pathname}?${query}` : url.pathname;
}
