import { hash } from 'node:crypto';
import { hasControlCharacter, isUuid } from '@gatehouse/http/text';
import { isLanguageTag, matchLanguage } from '@gatehouse/messages';
import { normalizeName, type Parsed } from '@gatehouse/rules';
import { readJsonCell, type Cells } from './cells.ts';

export function readId(text: string): Parsed<string> {
  if (/^\d[.,]\d+e\+\d+$/i.test(text)) {
    return { problem: 'A spreadsheet has rounded this id. Import the file as it was exported, without opening it.' };
  }
  if (hasControlCharacter(text) || text.length > 255) return { problem: 'An id is one line of up to 255 characters.' };
  // Tools such as pandas write the id 12 as 12.0.
  return { value: text.replace(/^(\d+)\.0+$/, '$1') };
}

export function asUuid(id: string | undefined): string | undefined {
  return id && isUuid(id) ? id.toLowerCase() : undefined;
}

/**
 * The id of a user who has no UUID in the file. It is deterministic, so a second run recognises users who have since
 * changed their email address or been deleted. The salted hash among `facts` keeps the id from revealing the email
 * address.
 */
export function derivedId(facts: (string | null | undefined)[]): string {
  const hex = hash('sha256', JSON.stringify(facts));
  // The two 8s are the version and the variant of a custom UUID (RFC 9562).
  return [hex.slice(0, 8), hex.slice(8, 12), `8${hex.slice(13, 16)}`, `8${hex.slice(17, 20)}`, hex.slice(20, 32)].join(
    '-',
  );
}

/** From a column for the whole name, else from its parts, else from Supabase's metadata. */
export function readName(cells: Cells): string | null {
  const whole = cells.all('name', normalizeName).find(Boolean);
  if (whole) return whole;
  const parts = [cells.first('firstName', normalizeName), cells.first('lastName', normalizeName)];
  const joined = normalizeName(parts.join(' '));
  if (joined.problem) cells.problems.push(joined.problem);
  return joined.value ?? cells.first('metadata', readMetadataName) ?? null;
}

/**
 * A language with no catalogue is kept, since one may be added. An invalid tag is dropped and does not stop the import.
 */
export function readLocale(text: string, cells: Cells): Parsed<string | null> {
  if (isLanguageTag(text)) return { value: matchLanguage(text) ?? text.replaceAll('_', '-') };
  cells.notes.push('Language left out, since it is no tag such as de or pt-BR');
  return { value: null };
}

/** Users can write their own metadata, so nothing but a name is taken from it. */
function readMetadataName(text: string): Parsed<string | null> {
  const metadata = readJsonCell(text);
  if (metadata.problem !== undefined) return metadata;
  const get = (key: string) => {
    const value: unknown = Reflect.get(Object(metadata.value), key);
    return typeof value === 'string' ? value : '';
  };
  return normalizeName(
    get('full_name') || get('name') || get('display_name') || `${get('first_name')} ${get('last_name')}`,
  );
}
