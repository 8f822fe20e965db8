/** A query parameter if it is one of the choices. Any other value filters nothing. */
export function chosen(url: URL, name: string, choices: object): string | undefined {
  const value = url.searchParams.get(name);
  return value && Object.hasOwn(choices, value) ? value : undefined;
}

/** The API's paging parameters for the page of a list that `url` asks for. */
export function paging(url: URL): Record<string, string | null> {
  return { cursor: url.searchParams.get('cursor'), limit: url.searchParams.get('limit') ?? '25' };
}
