// White space, and the invisible characters that come along when text is copied: zero-width spaces and joiners,
// direction marks, the soft hyphen and the byte-order mark.
const PADDING = /[\s\u00ad\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2069]/;

/** Takes white space and invisible characters off both ends. */
export function trim(text: string): string {
  // A loop, because a pattern anchored at the end takes quadratic time on a long run of spaces.
  let [start, end] = [0, text.length];
  while (start < end && PADDING.test(text.charAt(start))) start++;
  while (end > start && PADDING.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Counts line separators and broken surrogate pairs too: neither belongs in a line of text. */
export function hasControlCharacter(text: string): boolean {
  return /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(text);
}

/**
 * Removes bidirectional overrides, embeddings and isolates, which can reorder the text around them. The joiners and
 * direction marks that Arabic, Persian and emoji need stay.
 */
export function stripBidiControls(text: string): string {
  return text.replace(/[\u202a-\u202e\u2066-\u2069]/g, '');
}

/** The length in code points, so that an emoji is not two characters. */
export function lengthOf(text: string): number {
  return Array.from(text).length;
}

/**
 * Removes spaces, dashes and invisible characters from a typed code, and turns the digits of any script into 0 to 9.
 */
export function normalizeCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .replace(/\p{Nd}/gu, digitValue)
    .toLowerCase();
}

/** Unicode keeps each script's digits in a row from zero to nine, and some rows follow one another. */
function digitValue(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let first = codePoint;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((codePoint - first) % 10);
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}
