import { counted } from '../../counting.ts';
import { printable, type Table } from '../../tables/table.ts';
import type { Finding } from './detect.ts';
import { isSecurityName } from './words.ts';

const MAX_FIELDS = 50;
const MAX_MAPPINGS = 4;

const LOOKS: Record<Finding['kind'], { like: string; ifIgnored: string }> = {
  lock: { like: 'a lock', ifIgnored: 'those users come in active' },
  code: { like: 'a status, in codes of which one may be a lock', ifIgnored: 'everybody comes in active' },
  factor: { like: 'a second factor', ifIgnored: 'it is not asked for' },
  password: { like: 'a password', ifIgnored: 'those users reset their passwords' },
  mustChange: { like: 'a demand for a new password', ifIgnored: 'the present one goes on working' },
};

interface Blocker {
  kind: Finding['kind'];
  path: string;
  rows: number;
  first: string;
  last?: string;
  mappings: Set<string>;
  details: Set<string>;
}

/**
 * The fields that stop an import until the operator maps or ignores them. No message repeats a value that may be a
 * secret.
 */
export class Blockers {
  readonly #byField = new Map<string, Blocker>();

  add({ kind, at: { path }, mapping, detail }: Finding, place: string): void {
    const key = `${kind} ${path}`;
    const blocker = this.#byField.get(key) ?? {
      kind,
      path,
      rows: 0,
      first: place,
      mappings: new Set(),
      details: new Set(),
    };
    this.#byField.set(key, blocker);
    if (blocker.last !== place) blocker.rows++;
    blocker.last = place;
    if (mapping && blocker.mappings.size < MAX_MAPPINGS) blocker.mappings.add(mapping);
    if (detail && blocker.details.size < MAX_MAPPINGS) blocker.details.add(detail);
  }

  /** `others` are the lists beside the users, which no id ties to them. */
  describe(others: ReadonlyMap<string, Table>): string[] {
    // If all users have the same status code, it cannot be a lock.
    const blockers = [...this.#byField.values()].filter(({ kind, details }) => kind !== 'code' || details.size > 1);
    const lists = [...others].filter(([name, { rows }]) => rows.length > 0 && isSecurityName(name));
    return [
      ...blockers.slice(0, MAX_FIELDS).map(describe),
      ...lists.map(
        ([name]) =>
          `The list ${name} looks like locks or second factors, and names no user_id. Give its entries one, or add --ignore-column ${quoted(name)}.`,
      ),
    ].map(printable);
  }
}

function describe({ kind, path, rows, first, mappings, details }: Blocker): string {
  const { like, ifIgnored } = LOOKS[kind];
  const found = `${path} is not understood, and looks like ${like} (${counted(rows, 'row')}, from ${first}).`;
  const ignore = `--ignore-column ${quoted(path)}, and ${ifIgnored}.`;
  const options = [...mappings].map((mapping) => `--column ${quoted(mapping)}`).join(' ');
  if (options) return `${found} Read it with ${options}. Or add ${ignore}`;
  if (kind === 'code')
    return `${found} It has ${[...details].join(', ')}. Name each lock with --column ${quoted(`${path}[=CODE]=disabled`)}, and waive the rest with --ignore-column ${quoted(path)}.`;
  if (kind === 'factor')
    return `${found} It is no authenticator’s secret in the clear, so it cannot be carried over. Add ${ignore}`;
  if (kind === 'mustChange') return `${found} Empty those users’ hashes in the file. Or add ${ignore}`;
  if (kind === 'lock') return `${found} Disable those users in the file. Or add ${ignore}`;
  return `${found} Gatehouse cannot check ${[...details].join(' or ') || 'its format'}. Add ${ignore}`;
}

/** Quotes an argument for a shell. The names come from the file, and the operator will paste them. */
function quoted(argument: string): string {
  return /^\w[\w.=:-]*$/.test(argument) ? argument : `'${argument.replaceAll("'", String.raw`'\''`)}'`;
}
