import { DEFAULT_LANGUAGE, mail, translator, type PlainKey, type Translator } from '@gatehouse/messages';
import type { Settings } from '@gatehouse/rules';

export type MailTranslator = Translator<typeof mail.en>;

/** A message of the catalogue that needs no values. */
export type MailKey = PlainKey<typeof mail.en>;

interface HasLocale {
  locale?: string | null;
}

/** The language of a mail: that of its recipient's row if one was read and has one, and else its job's. */
export function translatorFor(job: HasLocale, recipient?: HasLocale): MailTranslator {
  return translator(mail, recipient?.locale, job.locale);
}

/** Not every language puts a space between sentences. */
export function sentences(t: MailTranslator, ...all: [string, ...string[]]): string {
  return all.reduce((first, second) => t('two_sentences', { first, second }));
}

/** The languages of a security notice, the oldest first: a thief may have chosen the newest to hide the warning. */
export function translatorsFor({
  locale,
  formerLocales = [],
}: HasLocale & { formerLocales?: (string | null)[] }): MailTranslator[] {
  const all = [...formerLocales, locale].map((each) => translator(mail, each));
  return all.filter(({ language }, index) => all.findIndex((each) => each.language === language) === index);
}

/** Makes a link to one of our pages open in the mail's language, whichever browser opens it. */
export function withLanguage({ language }: MailTranslator, { APP_URL }: Settings, url: string): string {
  if (language === DEFAULT_LANGUAGE || !`${url}/`.startsWith(`${APP_URL}/`)) return url;
  return `${url}${url.includes('?') ? '&' : '?'}lang=${language}`;
}
