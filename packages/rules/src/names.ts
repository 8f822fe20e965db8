import { hasControlCharacter, lengthOf, trim } from '@gatehouse/http/text';
import type { Verdict } from './verdict.ts';

/** A username in lower case, or null for a blank one. */
export function normalizeUsername(typed: string): Verdict<string | null> {
  const text = trim(typed);
  if (!text) return { value: null };
  if (/^[\w.-]{3,32}$/.test(text)) return { value: text.toLowerCase() };
  return { problem: 'A username has 3 to 32 characters: letters a to z, digits, dots, underscores and hyphens.' };
}

/** The name of a person, key or passkey, or null for a blank one. */
export function normalizeName(typed: string): Verdict<string | null> {
  const text = trim(typed).normalize('NFC');
  if (hasControlCharacter(text)) return { problem: 'A name cannot hold control characters.' };
  return lengthOf(text) > 100 ? { problem: 'A name has 100 characters at most.' } : { value: text || null };
}
