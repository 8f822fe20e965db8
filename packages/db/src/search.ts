// Conditions for a search, written so that they use the indexes.
import { and, or, sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import { foldedName, nameNeedsFolding, searchText } from './schema.ts';

/** Each word is a condition of its own, so a longer text is searched for as a whole. */
const MAX_WORDS = 8;

export function searchWords(q: string): string[] {
  const words = [...new Set(q.split(/[\s,]+/).filter(Boolean))];
  return words.length > 0 && words.length <= MAX_WORDS ? words : [q];
}

export const hasTrigram = (word: string) => /[a-z\d]{3}/i.test(word);

/** Applies `test` to the two indexed texts: all fields in lower case, and the folded name where that differs. */
function matching(test: (text: SQL) => SQL): SQL | undefined {
  return or(test(searchText()), and(nameNeedsFolding(), test(foldedName())));
}

export function userContains(term: string): SQL | undefined {
  return matching((text) => sql`strpos(${text}, search_fold(${term})) > 0`);
}

export function userHasParts(term: string): SQL | undefined {
  return matching((text) => sql`search_parts(${text}) @> search_parts(search_fold(${term}))`);
}

/** The `like` pattern for a text that holds `term`. */
function likePattern(term: string): SQL {
  // Escaped after folding, which turns a full-width per cent sign into a wildcard.
  return sql`'%' || regexp_replace(search_fold(${term}), '[\\\\%_]', '\\\\\\&', 'g') || '%'`;
}

export function userIsLike(term: string): SQL | undefined {
  return matching((text) => sql`${text} like ${likePattern(term)}`);
}

/** For a column whose text is already folded. */
export function hasAllWords(column: SQLWrapper, q: string | undefined): SQL | undefined {
  return q ? and(...searchWords(q).map((word) => sql`${column} like ${likePattern(word)}`)) : undefined;
}
