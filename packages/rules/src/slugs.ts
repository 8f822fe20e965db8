import { isUuid, trim } from '@gatehouse/http/text';
import { problemOf, type Parsed } from './parsed.ts';

/** An organisation's slug, in lower case. It is never shaped like a UUID, since a path takes either. */
export function normalizeSlug(typed: string): Parsed<string> {
  const text = trim(typed);
  return /^[a-zA-Z\d-]{2,48}$/.test(text) && !isUuid(text)
    ? { value: text.toLowerCase() }
    : problemOf('slug.malformed');
}

/** A slug made of a name's Latin letters and digits. It is undefined if the name has too few. */
export function slugOf(name: string): string | undefined {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-zA-Z\d]+/g) ?? [];
  return normalizeSlug(words.join('-').slice(0, 40).replace(/-$/, '')).value;
}
