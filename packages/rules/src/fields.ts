import * as z from 'zod';
import { MAX_GROUPS, normalizeGroup } from './groups.ts';
import { normalizeName } from './names.ts';
import type { Verdict } from './verdict.ts';

/** A schema for a text field that one of the shared rules validates and normalizes. */
export function ruled<T>(normalize: (typed: string) => Verdict<T>) {
  return z.string().transform((typed, context) => {
    const { value, problem } = normalize(typed);
    if (problem !== undefined) context.addIssue({ code: 'custom', message: problem });
    return value as T;
  });
}

/** The name of an API key, a passkey or an app. */
export const label = ruled<string>((typed) => {
  const { value, problem } = normalizeName(typed);
  return value ? { value } : { problem: problem ?? 'Give it a name.' };
});

export const groupName = ruled(normalizeGroup);

/** The groups of a user or an app, each once. */
export const groupList = z
  .array(groupName)
  .transform((names) => [...new Set(names)])
  .refine((names) => names.length <= MAX_GROUPS, `Give ${MAX_GROUPS} groups at most.`);
