// The brand comes from this Worker's own settings, so that the page that reports an outage of the API has it too.
import { DEFAULT_COLOR, logoSource, mailtoLink, parseBrand } from '@gatehouse/rules';
import { env } from 'cloudflare:workers';
import { brandFilePath } from '../../brand-files.ts';

const DEFAULT_NAME = parseBrand({}).PRODUCT_NAME;

export type Brand = ReturnType<typeof readBrand>;

export function readBrand() {
  const { PRODUCT_NAME, LOGO_URL, BRAND_COLOR, HOME_URL, TERMS_URL, PRIVACY_URL, SUPPORT_EMAIL } = parseBrand(env);
  const ours = !BRAND_COLOR && PRODUCT_NAME === DEFAULT_NAME;
  const logo = LOGO_URL ?? (ours ? '/favicon.svg' : undefined);
  return {
    name: PRODUCT_NAME,
    logo,
    icon: logo ?? brandFilePath(BRAND_COLOR ?? DEFAULT_COLOR, 'svg'),
    styles: BRAND_COLOR && brandFilePath(BRAND_COLOR, 'css'),
    home: HOME_URL,
    terms: TERMS_URL,
    privacy: PRIVACY_URL,
    supportEmail: SUPPORT_EMAIL,
    support: SUPPORT_EMAIL && mailtoLink(SUPPORT_EMAIL),
  };
}

/** Adds the logo's source to the Content Security Policy, which was fixed at build time. */
export function allowLogo(policy: string): string {
  const { LOGO_URL } = parseBrand(env);
  return LOGO_URL ? policy.replace("img-src 'self'", (rule) => `${rule} ${logoSource(LOGO_URL)}`) : policy;
}
