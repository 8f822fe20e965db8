import { quoteText, type Row } from '../tables/table.ts';
import type { Cells } from './cells.ts';
import type { SkipReason, ParsedUser } from './user.ts';

/** A user, and where the file has them. */
export interface Entry extends Pick<ParsedUser, 'user' | 'hasSourceUuid'> {
  place: string;
}

export interface Problem {
  place: string;
  text: string;
}

export type OnProgress = (done: number, total: number) => void;

/** Collects the result of every row of every file. */
export class UserRows {
  readonly entries: Entry[] = [];
  /** The places of the rows that make no account. */
  readonly leftOut: Record<SkipReason, string[]> = { deleted: [], anonymous: [], service: [], withoutEmail: [] };
  readonly problems: Problem[] = [];
  /** The places of the users that each note is about. */
  readonly notes = new Map<string, string[]>();
  readonly #findDuplicates = duplicateFinder();

  add({ place, problem }: Row, read: () => { cells: Cells; result: ParsedUser | SkipReason }): void {
    if (problem) return void this.problems.push({ place, text: problem });
    const { cells, result } = read();
    if (typeof result !== 'string') cells.problems.push(...this.#findDuplicates(result, place));

    if (cells.problems.length > 0) this.problems.push(...cells.problems.map((text) => ({ place, text })));
    else if (typeof result === 'string') this.leftOut[result].push(place);
    else {
      this.entries.push({ user: result.user, hasSourceUuid: result.hasSourceUuid, place });
      for (const note of new Set(cells.notes)) if (!this.notes.get(note)?.push(place)) this.notes.set(note, [place]);
    }
  }
}

/** Returns a function that reports the unique values that a user shares with an earlier row. */
function duplicateFinder(): (incoming: ParsedUser, place: string) => string[] {
  const firstPlaces: Record<string, Map<string, string>> = {};
  return ({ user, hasSourceUuid }, place) => {
    const duplicates: string[] = [];
    const claim = (what: string, value: string | null) => {
      if (!value) return;
      const places = (firstPlaces[what] ??= new Map());
      const first = places.get(value);
      if (first) duplicates.push(`The ${what} ${quoteText(value)} is a duplicate of ${first}.`);
      else places.set(value, place);
    };
    claim('address', user.email);
    claim('username', user.username);
    claim('id', hasSourceUuid ? user.id : user.external_id);
    for (const { issuer, subject } of user.identities) claim('identity', `${subject} at ${issuer}`);
    return duplicates;
  };
}
