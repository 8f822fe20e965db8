import { parseAccept } from 'hono/utils/accept';
import { language } from './catalogues.ts';

export type Direction = 'ltr' | 'rtl';

/** The supported languages by tag, each with its native name. */
export const LANGUAGES: Record<string, { name: string; direction: Direction }> = language;

export const DEFAULT_LANGUAGE = 'en';

/** Holds what a browser's user chose in the picker. */
export const LANGUAGE_COOKIE = 'language';

/** Holds the language of a mailed link that the browser has opened. */
export const LINK_LANGUAGE_COOKIE = 'lang1';

export const directionOf = (tag: string): Direction => LANGUAGES[tag]?.direction ?? 'ltr';

/** With hyphens, or with the underscores of POSIX and Java. */
export const isLanguageTag = (text: string) => /^[a-z]{2,3}([-_][a-z\d]{1,8}){0,7}$/i.test(text);

/** The tag of the first preference that has a catalogue. `de-AT` gets `de`, and `pt` would get `pt-BR`. */
export function matchLanguage(...preferences: (string | null | undefined)[]): string | undefined {
  const tags = Object.keys(LANGUAGES);
  for (const preference of preferences) {
    if (!preference || !isLanguageTag(preference)) continue;
    const subtags = preference.toLowerCase().split(/[-_]/);
    const candidates = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
    const match =
      candidates.flatMap((candidate) => tags.filter((tag) => tag.toLowerCase() === candidate))[0] ??
      tags.find((tag) => tag.startsWith(`${subtags[0]}-`));
    if (match) return match;
  }
  return undefined;
}

/** The supported language that an `Accept-Language` header ranks highest. */
export function acceptedLanguage(header: string | null | undefined): string | undefined {
  const accepted = parseAccept(header?.slice(0, 400) ?? '').filter(({ q }) => q > 0);
  return matchLanguage(...accepted.map(({ type }) => type));
}
