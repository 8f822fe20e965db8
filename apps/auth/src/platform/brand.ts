import { mailtoLink, type BrandSettings } from '@gatehouse/rules';

/** The links at the foot of a mail or a page. Each `label` is a key of the catalogue; `shown` is for plain text. */
export function footerLinks({ TERMS_URL, PRIVACY_URL, SUPPORT_EMAIL }: BrandSettings) {
  const links = [
    { label: 'terms', url: TERMS_URL, shown: TERMS_URL },
    { label: 'privacy', url: PRIVACY_URL, shown: PRIVACY_URL },
    { label: 'support', url: SUPPORT_EMAIL && mailtoLink(SUPPORT_EMAIL), shown: SUPPORT_EMAIL },
  ] as const;
  return links.filter(({ url }) => url);
}
