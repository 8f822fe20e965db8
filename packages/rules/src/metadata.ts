import type { Parsed } from './parsed.ts';

const MAX_BYTES = 4096;
const MAX_LEVELS = 8;

/** A JSON object that an app keeps on an organisation. */
export type Metadata = Record<string, unknown>;

const isObject = (value: unknown): value is Metadata =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON Merge Patch (RFC 7396). It builds objects from entries, so a key such as `__proto__` stays plain data. */
function mergePatch(target: unknown, patch: unknown): unknown {
  if (!isObject(patch)) return patch;
  const merged = new Map(isObject(target) ? Object.entries(target) : []);
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergePatch(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

/** Postgres cannot store a NUL or half a surrogate pair in JSON, and JSON has no form for an infinite number. */
function isStorable(value: unknown, levels: number): boolean {
  if (typeof value === 'string') return value.isWellFormed() && !value.includes('\0');
  if (typeof value !== 'object' || value === null) return typeof value !== 'number' || Number.isFinite(value);
  return (
    levels > 0 &&
    Object.entries(value)
      .flat()
      .every((each) => isStorable(each, levels - 1))
  );
}

/** The metadata after a merge patch. */
export function patchMetadata(before: Metadata, patch: Metadata): Parsed<Metadata> {
  const value = mergePatch(before, patch) as Metadata;
  if (!isStorable(value, MAX_LEVELS))
    return {
      problem: `Metadata has ${MAX_LEVELS} levels at most, and only finite numbers and valid text without NUL.`,
    };
  return new TextEncoder().encode(JSON.stringify(value)).length > MAX_BYTES
    ? { problem: 'Metadata has 4 KB at most.' }
    : { value };
}
