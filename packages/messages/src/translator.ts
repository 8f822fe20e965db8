import compile from 'icu-minify/compile';
import { formatParts, type CompiledMessage, type Translate } from './format.ts';
import { DEFAULT_LANGUAGE, directionOf, matchLanguage, type Direction } from './languages.ts';

/** One section of the catalogues, by language. */
export type Translations<Section> = { en: Section } & Record<string, Partial<Record<keyof Section, string>>>;

export type Translator<Section> = Translate<Section> & { language: string; direction: Direction };

/**
 * Skips a placeholder inside a tag, which is isolated already, and `{url}`, where mail programs would treat the marks
 * as part of the link.
 */
const PLACEHOLDER = /(?<!<\w+>)\{(?!url\})\w+\}/g;

/**
 * In right-to-left text each value gets Unicode isolate marks, so that an email address and the sentence both keep
 * their order.
 */
export function compileMessage(text: string, language: string): CompiledMessage {
  return compile(directionOf(language) === 'rtl' ? text.replace(PLACEHOLDER, '\u2068$&\u2069') : text);
}

/** Removes the isolate marks, for places where they would be visible or copied. */
export const withoutIsolates = (text: string) => text.replace(/[\u2068\u2069]/g, '');

/** Translates into the first of `preferences` that there is a catalogue for, or else English. */
export function translator<Section extends Record<string, string>>(
  translations: Translations<Section>,
  ...preferences: (string | null | undefined)[]
): Translator<Section> {
  const language = matchLanguage(...preferences) ?? DEFAULT_LANGUAGE;
  const translate: Translate<Section> = (key, ...[values]) => {
    const text = translations[language]?.[key] ?? translations.en[key] ?? '';
    return formatParts(compileMessage(text, language), language, values).join('');
  };
  return Object.assign(translate, { language, direction: directionOf(language) });
}
