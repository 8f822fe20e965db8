import { DEFAULT_COLOR, paletteOf, type BrandSettings } from '@gatehouse/rules';
import { html } from 'hono/html';
import { footerLinks } from '../brand.ts';
import { translatorFor, type MailTranslator } from './translate.ts';

/**
 * What a mail says. All of it is plain text, which the HTML layout escapes. No mail greets by name: anybody can sign up
 * with somebody else's email address, and their text would then look like ours.
 */
export interface MailContent {
  /** The language that it is in. */
  t: MailTranslator;
  subject: string;
  heading: string;
  paragraphs: string[];
  /** A code to type, which stands out. */
  digits?: string;
  action: { label: string; url: string };
  /** A link's token, to paste on another device. */
  code?: string;
  closing?: string;
}

// Mail programs drop style sheets, so every style is inline. They drop <html> too, so the table repeats its direction.
const STYLES = {
  body: 'margin:0;padding:32px 16px;background:#f4f4f5;color:#18181b;font:16px/1.55 system-ui,Helvetica,Arial,sans-serif',
  product: 'padding:0 4px 16px;font-size:17px;font-weight:700',
  card: 'padding:32px 28px;background:#ffffff;border:1px solid #e4e4e7;border-radius:12px',
  heading: 'margin:0 0 16px;font-size:22px;line-height:1.3',
  paragraph: 'margin:0 0 16px',
  button: 'display:inline-block;margin:8px 0;padding:12px 20px;border-radius:8px;font-weight:600;text-decoration:none',
  small: 'margin:16px 0 0;color:#52525b;font-size:14px',
  code: 'margin:8px 0 0;padding:12px;background:#f4f4f5;border-radius:8px;font:14px ui-monospace,Menlo,Consolas,monospace;word-break:break-all',
  digits: 'margin:0 0 16px;font:700 30px ui-monospace,Menlo,Consolas,monospace;letter-spacing:3px',
  address: 'display:block;word-break:break-all',
  home: 'color:#18181b;text-decoration:none',
  logo: 'max-width:160px;border:0;object-fit:contain;vertical-align:middle',
  foot: 'padding:16px 4px 0;font-size:14px;text-align:center',
  footLink: 'display:inline-block;padding:4px 8px;color:#52525b',
};

// A mail has one version for each of its languages. The header and the footer are in the first.
const mainLanguageOf = ([first]: MailContent[]) => first?.t ?? translatorFor({});

export const subjectOf = (versions: MailContent[]) => versions.map(({ subject }) => subject).join(' / ');

export function toText(versions: MailContent[], brand: BrandSettings): string {
  const links = footerLinks(brand).map(({ label, shown }) => `${mainLanguageOf(versions)(label)}: ${shown}`);
  const blocks = versions.flatMap(({ t, heading, paragraphs, digits, action, code, closing }, index) => [
    index > 0 && '* * *',
    heading,
    ...paragraphs,
    digits,
    `${action.label}:\n${action.url}`,
    code && `${t('paste_code')}\n${code}`,
    closing,
  ]);
  const signature = ['-- ', brand.PRODUCT_NAME, brand.HOME_URL, ...links].filter(Boolean).join('\n');
  return `${[...blocks, signature].filter(Boolean).join('\n\n')}\n`;
}

export function toHtml(versions: MailContent[], brand: BrandSettings): string {
  const t = mainLanguageOf(versions);
  const colors = paletteOf(brand.BRAND_COLOR ?? DEFAULT_COLOR).light;
  const links = footerLinks(brand).map(
    ({ label, url }) => html`<a href="${url}" style="${STYLES.footLink}">${t(label)}</a> `,
  );
  return html`<!doctype html>
    <html lang="${t.language}" dir="${t.direction}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${subjectOf(versions)}</title>
      </head>
      <body style="${STYLES.body}">
        <table
          dir="${t.direction}"
          role="presentation"
          align="center"
          width="100%"
          cellspacing="0"
          style="max-width:520px"
        >
          <tr>
            <td style="${STYLES.product}">${letterhead(brand)}</td>
          </tr>
          ${versions.map((content) => cardOf(content, colors))}
          ${
            links.length > 0 &&
            html`<tr>
              <td style="${STYLES.foot}">${links}</td>
            </tr>`
          }
        </table>
      </body>
    </html>`.toString();
}

function cardOf(
  { t, heading, paragraphs, digits, action, code, closing }: MailContent,
  colors: ReturnType<typeof paletteOf>['light'],
) {
  const button = `${STYLES.button};background:${colors.brand};color:${colors.onBrand};border:1px solid ${colors.brandEdge}`;
  return html`<tr>
    <td lang="${t.language}" dir="${t.direction}" style="${STYLES.card}">
      <h1 style="${STYLES.heading}">${heading}</h1>
      ${paragraphs.map((paragraph) => html`<p style="${STYLES.paragraph}">${paragraph}</p>`)}
      ${digits && html`<p style="${STYLES.digits}">${digits}</p>`}
      <a href="${action.url}" style="${button}">${action.label}</a>
      <p style="${STYLES.small}">
        ${t('or_open')}
        <a dir="ltr" href="${action.url}" style="color:${colors.accent};${STYLES.address}">${action.url}</a>
      </p>
      ${
        code &&
        html`<p style="${STYLES.small}">${t('paste_code')}</p>
          <p dir="ltr" style="${STYLES.code}">${code}</p>`
      }
      ${closing && html`<p style="${STYLES.small}">${closing}</p>`}
    </td>
  </tr>`;
}

function letterhead({ PRODUCT_NAME, LOGO_URL, HOME_URL }: BrandSettings) {
  const logo = LOGO_URL && html`<img src="${LOGO_URL}" alt="" height="28" style="${STYLES.logo}" />&ensp;`;
  const mark = html`${logo}<bdi>${PRODUCT_NAME}</bdi>`;
  return HOME_URL ? html`<a href="${HOME_URL}" style="${STYLES.home}">${mark}</a>` : mark;
}
