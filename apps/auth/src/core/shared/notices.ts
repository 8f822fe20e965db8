import type { Settings } from '@gatehouse/rules';
import { defineMail, type Mail } from '../../platform/mail/jobs.ts';
import type { MailContent } from '../../platform/mail/layout.ts';
import { sentences, type MailKey, type MailTranslator } from '../../platform/mail/translate.ts';

export const resetPage = ({ APP_URL }: Settings) => `${APP_URL}/forgot_password`;

/** The start of a mail whose subject is the product's name and its heading. */
export function withHeading(t: MailTranslator, { PRODUCT_NAME: product }: Settings, heading: string) {
  return { t, subject: t('subject', { product, heading }), heading };
}

export function changeNotice(t: MailTranslator, settings: Settings, heading: string, paragraph: string): MailContent {
  return {
    ...withHeading(t, settings, heading),
    paragraphs: [paragraph, t('if_unexpected')],
    action: { label: t('reset_my_password'), url: resetPage(settings) },
  };
}

/** Declares a mail that tells the owner of a change to their account. */
export function defineNotice(kind: string, heading: MailKey, first: MailKey, ...more: MailKey[]): Mail {
  return defineMail(kind, ({ settings }) => (t) => {
    return changeNotice(t, settings, t(heading), sentences(t, t(first), ...more.map((phrase) => t(phrase))));
  });
}

/** Declares a mail to an email address that no longer has the account, so its owner cannot reset the password. */
export function defineFormerAddressNotice(
  kind: string,
  paragraph: MailKey,
  heading: MailKey = 'farewell.heading',
): Mail {
  return defineMail(kind, ({ settings }) => (t) => {
    const product = settings.PRODUCT_NAME;
    return {
      ...withHeading(t, settings, t(heading)),
      paragraphs: [t(paragraph), t('farewell.if_unexpected', { product })],
      action: { label: t('farewell.action', { product }), url: settings.APP_URL },
    };
  });
}
