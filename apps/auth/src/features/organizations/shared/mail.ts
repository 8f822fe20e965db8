import { withHeading } from '../../../core/shared/notices.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';

const MAX_NAME_LENGTH = 60;

/**
 * An organisation's name is a stranger's text. In our mail it stands inside quotation marks that it cannot close, and
 * mail programs find no link in it.
 */
export function inertName(name: string): string {
  const characters = [
    ...name
      .normalize('NFKC')
      .replace(/[\p{Pi}\p{Pf}"„‚「」『』〝〞〟]/gu, "'")
      .replace(/\s+/g, ' '),
  ];
  const short = characters.slice(0, MAX_NAME_LENGTH).join('') + (characters.length > MAX_NAME_LENGTH ? '…' : '');
  return short.replace(/[.。:@](?=\S)/g, '[$&]');
}

export const memberRemovedMail = defineMail<{ orgName: string }>('member_removed', ({ settings }, job) => (t) => ({
  ...withHeading(t, settings, t('member_removed.heading')),
  paragraphs: [t('member_removed.text', { org: inertName(job.orgName) })],
  action: { label: t('farewell.action', { product: settings.PRODUCT_NAME }), url: `${settings.APP_URL}/account/orgs` },
}));
