import { mail, translator, type PlainKey, type Translator } from '@gatehouse/messages';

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
