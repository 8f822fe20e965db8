// What a visitor reads on the site's own host, where none of our pages' files can be loaded.
import type { ApiError } from '@gatehouse/http';
import { sites, translator, type Translator } from '@gatehouse/messages';
import { DEFAULT_COLOR, logoSource, paletteOf } from '@gatehouse/rules';
import { html, raw } from 'hono/html';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { footerLinks } from '../../../platform/brand.ts';
import type { RequestContext } from '../../../platform/http/context.ts';
import { requestLanguage } from '../../../platform/http/language.ts';
import { randomToken } from '../../../platform/keys/bytes.ts';
import type { Site } from './site.ts';

export type SiteTranslator = Translator<typeof sites.en>;

interface Content {
  status: ContentfulStatusCode;
  heading: string;
  text: string;
  /** The label of a button that posts to the page's own URL. */
  button?: string;
  /** URLs by their labels, the most likely choice first. */
  links?: Record<string, string>;
}

export type Page = (t: SiteTranslator) => Content;

const REFUSALS = [
  'admin_second_factor_required',
  'not_a_member',
  'org_second_factor_required',
  'sso_required',
  'origin_not_allowed',
  'not_found',
  'unavailable',
] as const;

export const pages = {
  stale: (wanted) => (t) => ({
    status: 400,
    heading: t('unfinished.heading'),
    text: t('unfinished.stale'),
    links: { [t('try_again')]: wanted.href },
  }),
  noCookie: (wanted) => (t) => ({
    status: 400,
    heading: t('unfinished.heading'),
    text: t('unfinished.no_cookie', { host: wanted.hostname }),
    links: { [t('try_again')]: wanted.href },
  }),
} satisfies Record<string, (wanted: URL) => Page>;

export function deniedPage({ app }: Site, wanted: URL): Page {
  return (t) => ({
    status: 403,
    heading: t('denied.heading'),
    text: t('denied.text', { app: app.name }),
    links: { [t('try_again')]: wanted.href },
  });
}

export function signOutPage({ app, origin }: Site): Page {
  return (t) => ({
    status: 200,
    heading: t('sign_out.heading', { app: app.name }),
    text: t('sign_out.text'),
    button: t('sign_out.button'),
    links: { [t('cancel')]: origin },
  });
}

export function signedOutPage({ app, origin }: Site, product: string, appUrl: string): Page {
  return (t) => ({
    status: 200,
    heading: t('signed_out.heading', { app: app.name }),
    text: t('signed_out.text', { product }),
    links: { [t('signed_out.too', { product })]: `${appUrl}/signout`, [t('sign_in_again')]: origin },
  });
}

export function refusedPage({ status, code }: ApiError, rest?: (t: SiteTranslator) => Partial<Content>): Page {
  const reason = REFUSALS.find((each) => each === code) ?? 'internal';
  return (t) => ({ status, heading: t('refused.heading'), text: t(`refused.${reason}`), ...rest?.(t) });
}

const styleOf = ({ light, dark }: ReturnType<typeof paletteOf>) => `
  :root { color-scheme: light dark; font: 16px/1.55 system-ui, sans-serif }
  body { margin: 0; padding: 12vh 16px; background: light-dark(#f4f4f5, #09090b); color: light-dark(#18181b, #f4f4f5) }
  main { max-width: 26rem; margin: auto; padding: 28px; border-radius: 12px; overflow-wrap: anywhere;
    background: light-dark(#fff, #18181b); border: 1px solid light-dark(#e4e4e7, #3f3f46) }
  header, header a, footer { display: flex; flex-wrap: wrap; justify-content: center; align-items: center; gap: 4px 10px }
  header { margin-bottom: 24px; font-weight: 600; overflow-wrap: anywhere }
  header a { color: inherit; text-decoration: none }
  img { max-width: 160px; object-fit: contain }
  footer { margin-top: 24px; column-gap: 20px; font-size: 14px }
  footer a { padding: 4px 0; color: light-dark(#52525b, #a1a1aa) }
  h1 { margin: 0; font-size: 22px; line-height: 1.3 }
  form { display: flex; flex-wrap: wrap; align-items: center; gap: 16px }
  a { color: light-dark(${light.accent}, ${dark.accent}) }
  form > :first-child { padding: 10px 18px; border-radius: 8px; background: ${light.brand}; color: ${light.onBrand};
    border: 1px solid light-dark(${light.brandEdge}, ${dark.brandEdge});
    font: inherit; font-weight: 600; text-decoration: none; cursor: pointer }`;

export async function showPage(context: RequestContext & { locale?: string | null }, write: Page) {
  const t = translator(sites, context.locale, requestLanguage(context));
  const { status, heading, text, button, links = {} } = write(t);
  const { settings } = context.runtime;
  const { PRODUCT_NAME, LOGO_URL, BRAND_COLOR = DEFAULT_COLOR, HOME_URL } = settings;
  const mark = html`${LOGO_URL && html`<img src="${LOGO_URL}" alt="" height="28" />`}<bdi>${PRODUCT_NAME}</bdi>`;
  const images = LOGO_URL ? `; img-src ${logoSource(LOGO_URL)}` : '';
  const nonce = randomToken(16);
  const page = await html`<!doctype html>
    <html lang="${t.language}" dir="${t.direction}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${heading} · ${PRODUCT_NAME}</title>
        ${LOGO_URL && html`<link rel="icon" href="${LOGO_URL}" />`}
        ${raw(`<style nonce="${nonce}">${styleOf(paletteOf(BRAND_COLOR))}</style>`)}
      </head>
      <body>
        <header>${HOME_URL ? html`<a href="${HOME_URL}">${mark}</a>` : mark}</header>
        <main>
          <h1>${heading}</h1>
          <p>${text}</p>
          <form method="post">
            ${button && html`<button>${button}</button>`}
            ${Object.entries(links).map(([label, address]) => html`<a href="${address}">${label}</a>`)}
          </form>
        </main>
        <footer>${footerLinks(settings).map(({ label, url }) => html`<a href="${url}">${t(label)}</a>`)}</footer>
      </body>
    </html>`;
  return context.c.html(page, status, {
    'Content-Security-Policy': `default-src 'none'; style-src 'nonce-${nonce}'; form-action 'self'; frame-ancestors 'none'${images}`,
    // The URL may hold a code. With `no-referrer`, the form would be posted with `Origin: null`.
    'Referrer-Policy': 'strict-origin',
  });
}
