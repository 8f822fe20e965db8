import type { Route } from '@gatehouse/client/internal';

type Filled<Path> = Path extends `${infer Start}{${string}}${infer Rest}` ? `${Start}${string}${Filled<Rest>}` : Path;
type PathOf<R, Method extends string> = R extends `${Method} ${infer Path}` ? `/api${Filled<Path>}` : never;

/** Checks a path that the browser requests itself. Importing the client's code there would make the pages larger. */
export type ApiPath<Method extends string> = PathOf<Route, Method>;

export interface Address {
  pathname: string;
  search: string;
}

/** A page's query as it was spelled, less the name of the form action that was posted to it. It has no "?". */
export function pageQuery({ search }: Address): string {
  return search
    .slice(1)
    .split('&')
    .filter((pair) => !/^(\/|%2f)/i.test(pair))
    .join('&');
}

/** A path with a query made of the parameters that have a value. */
export function withQuery(path: string, parameters: Record<string, string | null | undefined>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value) query.set(name, value);
  return query.size > 0 ? `${path}?${query}` : path;
}

/** The address that shows the page at `url` again: byte for byte, or with some parameters changed or dropped. */
export function samePage(url: Address, changes?: Record<string, string | null>): string {
  const query = pageQuery(url);
  if (changes) return withQuery(url.pathname, { ...Object.fromEntries(new URLSearchParams(query)), ...changes });
  return query ? `${url.pathname}?${query}` : url.pathname;
}
