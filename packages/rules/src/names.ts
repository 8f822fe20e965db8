import { hasControlCharacter, lengthOf, trim } from '@gatehouse/http/text';
import { problemOf, type Parsed } from './parsed.ts';

/** A username in lower case, or null for a blank one. */
export function normalizeUsername(typed: string): Parsed<string | null> {
  const text = trim(typed);
  if (!text) return { value: null };
  if (/^[\w.-]{3,32}$/.test(text)) return { value: text.toLowerCase() };
  return problemOf('username.malformed');
}

/** The name of a person, key or passkey, or null for a blank one. */
export function normalizeName(typed: string): Parsed<string | null> {
  const text = trim(typed).normalize('NFC');
  if (hasControlCharacter(text)) return problemOf('name.control');
  return lengthOf(text) > 100 ? problemOf('name.long') : { value: text || null };
}
