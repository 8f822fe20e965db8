// Fills in compiled messages. A browser loads this file, and neither the parser nor any catalogue.
import format, { type CompiledMessage, type FormatOptions, type FormatValues } from 'icu-minify/format';

export type { CompiledMessage };

type Word<Text> = Text extends `${string}${' ' | '#' | '{'}${string}` ? never : Text;
type NameAt<Rest> = Rest extends `${infer Inner}}${string}`
  ? Word<Inner extends `${infer Name},${string}` ? Name : Inner>
  : never;
type Placeholders<Text> = Text extends `${string}{${infer Rest}` ? NameAt<Rest> | Placeholders<Rest> : never;

/** What has to be passed for a message, going by its English text. */
export type ValuesOf<Text> = [Placeholders<Text>] extends [never]
  ? []
  : [values: Record<Placeholders<Text> & string, string | number>];

export type Translate<Section> = <Key extends keyof Section>(key: Key, ...values: ValuesOf<Section[Key]>) => string;

/** The keys of the messages that have no placeholder. */
export type PlainKey<Section> = {
  [Key in keyof Section]: ValuesOf<Section[Key]> extends [] ? Key : never;
}[keyof Section];

/** Codes and email addresses have these digits in every language, so numbers and dates do too. */
export const DIGITS = { numberingSystem: 'latn' };

const formatters: FormatOptions['formatters'] = {
  getDateTimeFormat: (language, options) => new Intl.DateTimeFormat(language, { ...DIGITS, ...options }),
  getNumberFormat: (language, options) => new Intl.NumberFormat(language, { ...DIGITS, ...options }),
  getPluralRules: (language, options) => new Intl.PluralRules(language, options),
};

/** A message as text, and whatever the functions among `values` make of its tags. */
export function formatParts<Part = never>(
  message: CompiledMessage,
  language: string,
  values?: FormatValues<Part>,
): (string | Part)[] {
  const result = format(message, language, values, { formatters });
  return Array.isArray(result) ? result : [result];
}
