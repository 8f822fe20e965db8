// The style sheet and the icon for BRAND_COLOR. Each has the colour in its path, so browsers may cache it.
import { paletteOf, type ThemeColors } from '@gatehouse/rules/palette';

const PATH = /^\/_brand\/([\da-f]{6})\.(css|svg)$/;

export const brandFilePath = (color: string, type: 'css' | 'svg') => `/_brand/${color.slice(1)}.${type}`;

export function serveBrandFile(pathname: string): Response | undefined {
  const [, digits, type] = PATH.exec(pathname) ?? [];
  if (!digits) return undefined;
  const { light, dark } = paletteOf(`#${digits}`);
  const sheet = `${tokens(light)}\n@media (prefers-color-scheme: dark) { ${tokens(dark)} }\n`;
  return new Response(type === 'css' ? sheet : icon(light), {
    headers: {
      'Content-Type': type === 'css' ? 'text/css' : 'image/svg+xml',
      'Cache-Control': 'public, max-age=86400',
      'X-Content-Type-Options': 'nosniff',
    },
  });
}

/** The selector is more specific than that of tokens.css, so their order does not matter. */
function tokens(shades: ThemeColors): string {
  const name = (shade: string) => `--${shade.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const lines = Object.entries(shades).map(([shade, color]) => `${name(shade)}: ${color};`);
  return `html:root { ${lines.join(' ')} }`;
}

/** For a brand with no logo. */
const icon = ({ brand }: ThemeColors) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="${brand}"/></svg>`;
