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

/** A query parameter if it is a date, as a date input sends one. Any other value is ignored. */
export function chosenDate(url: URL, name: string): string | undefined {
  const value = url.searchParams.get(name) ?? '';
  return new Date(value).toJSON()?.slice(0, 10) === value && /^\d{4}-/.test(value) ? value : undefined;
}
