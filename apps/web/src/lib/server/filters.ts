/** A query parameter if it is one of the choices. Any other value is ignored. */
export function chosen<Choice extends string>(
  url: URL,
  name: string,
  choices: Record<Choice, unknown>,
): Choice | undefined {
  const value = url.searchParams.get(name);
  return value && Object.hasOwn(choices, value) ? (value as Choice) : undefined;
}

/** The API's paging parameters for the page of a list that `url` asks for. */
export function paging(url: URL) {
  return { cursor: url.searchParams.get('cursor') ?? undefined, limit: url.searchParams.get('limit') ?? '25' };
}
