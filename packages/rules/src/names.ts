import { hasControlCharacter, lengthOf, stripBidiControls, trim } from '@gatehouse/http/text';
import { problemOf, type Parsed } from './parsed.ts';

/** A username in lower case, or null for a blank one. */
export function normalizeUsername(typed: string): Parsed<string | null> {
  const text = trim(typed);
  if (!text) return { value: null };
  if (/^[\w.-]{3,32}$/.test(text)) return { value: text.toLowerCase() };
  return problemOf('username.malformed');
}

/** The name of a person, app, key or passkey, or null for a blank one. */
export function normalizeName(typed: string): Parsed<string | null> {
  // Stripped and not refused, because they are invisible and come along when right-to-left text is copied.
  const text = trim(stripBidiControls(typed)).normalize('NFC');
  if (hasControlCharacter(text)) return problemOf('name.control');
  return lengthOf(text) > 100 ? problemOf('name.long') : { value: text || null };
}
