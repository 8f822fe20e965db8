import * as z from 'zod';
import { MAX_GROUPS, normalizeGroup } from './groups.ts';
import { normalizeName } from './names.ts';
import { problemOf, type Parsed } from './parsed.ts';

/** A schema for a text field that one of the shared rules validates and normalizes. */
export function ruled<T>(normalize: (typed: string) => Parsed<T>) {
  return z.string().transform((typed, context) => {
    const { value, problem, messageKey } = normalize(typed);
    if (problem !== undefined) context.addIssue({ code: 'custom', message: problem, params: { messageKey } });
    return value as T;
  });
}

/** The name of an API key, a passkey or an app. */
export const label = ruled<string>((typed) => {
  const parsed = normalizeName(typed);
  if (parsed.problem !== undefined) return parsed;
  return parsed.value ? { value: parsed.value } : problemOf('name.blank');
});

export const groupName = ruled(normalizeGroup);

/** The groups of a user or an app, each once. */
export const groupList = z
  .array(groupName)
  .transform((names) => [...new Set(names)])
  .refine((names) => names.length <= MAX_GROUPS, `Give ${MAX_GROUPS} groups at most.`);
