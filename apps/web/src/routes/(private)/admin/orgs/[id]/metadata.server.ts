import { invalid, parseJson } from '@gatehouse/http';
import type { Metadata } from '@gatehouse/rules';
import { originalName } from '#lib/forms/original.ts';
import type { Fields } from '#lib/server/action.ts';

const isObject = (value: unknown): value is Metadata =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parseMetadata(text = ''): Metadata {
  try {
    const value = parseJson(text.trim() || '{}');
    if (isObject(value)) return value;
  } catch {
    // Text that is not JSON gets the same error as JSON that is not an object.
  }
  throw invalid('metadata', 'Write a JSON object, like {"plan": "pro"}.');
}

/** The JSON Merge Patch (RFC 7396) that turns one object into another. */
function difference(before: Metadata, after: Metadata): Metadata {
  const removed = Object.keys(before).filter((key) => !Object.hasOwn(after, key));
  const changed = Object.entries(after).flatMap(([key, value]) => {
    const old = Object.hasOwn(before, key) ? before[key] : undefined;
    if (JSON.stringify(old) === JSON.stringify(value)) return [];
    return [[key, isObject(old) && isObject(value) ? difference(old, value) : value]];
  });
  return Object.fromEntries([...removed.map((key) => [key, null]), ...changed]);
}

/** Reads the metadata form as a patch, so that an old tab undoes no newer change to another key. */
export const readMetadataPatch = (fields: Fields) =>
  difference(parseMetadata(fields[originalName('metadata')]), parseMetadata(fields.metadata));
