// The colours that follow from BRAND_COLOR. It imports nothing, so that the web Worker can load it by itself.

type Rgb = number[];

/** One theme's colours, as `#rrggbb`. */
export interface ThemeColors {
  /** A button's fill: the brand's colour as it is. */
  brand: string;
  brandHover: string;
  /** Outlines a button whose fill is too close to the surface. */
  brandEdge: string;
  /** Text on `brand` and on `brandHover`. */
  onBrand: string;
  /** Links and other text: the brand's colour, made darker or lighter until it is readable. */
  accent: string;
  accentSoft: string;
}

/** The colour of mail and of a site's pages when BRAND_COLOR is not set. */
export const DEFAULT_COLOR = '#4338ca';

const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
const DARK_SURFACE = [23, 23, 28];

/** The contrast with the surface. It is high enough to keep WCAG's 4.5 on every tinted background. */
const TEXT_CONTRAST = 6.5;
const EDGE_CONTRAST = 3;
const TINT_CONTRAST = 1.12;

const STEPS = Array.from({ length: 50 }, (_, step) => step / 50);

const toRgb = (color: string): Rgb => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
const toHex = (rgb: Rgb) => `#${rgb.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;

const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((channel, index) => Math.round(channel + ((to[index] ?? 0) - channel) * share));

/** WCAG 2's contrast ratio. */
function contrast(...colors: [Rgb, Rgb]): number {
  const levels = colors.map((rgb) => {
    const linear = (part: number) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    const [red = 0, green = 0, blue = 0] = rgb.map((channel) => linear(channel / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(...levels) / Math.min(...levels);
}

/** The light and the dark theme of a `#rrggbb`. */
export function paletteOf(color: string): { light: ThemeColors; dark: ThemeColors } {
  const brand = toRgb(color);
  return { light: colorsOn(WHITE, BLACK, brand), dark: colorsOn(DARK_SURFACE, WHITE, brand) };
}

function colorsOn(surface: Rgb, ink: Rgb, brand: Rgb): ThemeColors {
  /** The first mix of `from` and `to` that has this contrast with the surface. */
  const first = (least: number, from: Rgb, to: Rgb) =>
    STEPS.map((share) => mix(from, to, share)).find((shade) => contrast(shade, surface) >= least) ?? to;
  const accent = first(TEXT_CONTRAST, brand, ink);
  const tint = surface === WHITE && contrast(brand, surface) >= TINT_CONTRAST ? brand : accent;
  // Either white or black reaches 4.5 on any colour.
  const [text, opposite] = contrast(brand, WHITE) >= 4.5 ? [WHITE, BLACK] : [BLACK, WHITE];
  const towardText = mix(brand, text, 0.1);
  return {
    brand: toHex(brand),
    brandHover: toHex(contrast(towardText, text) >= 7 ? towardText : mix(brand, opposite, 0.15)),
    brandEdge: toHex(first(EDGE_CONTRAST, brand, ink)),
    onBrand: toHex(text),
    accent: toHex(accent),
    accentSoft: toHex(first(TINT_CONTRAST, surface, tint)),
  };
}
