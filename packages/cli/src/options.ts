import { groupList, type Parsed } from '@gatehouse/rules';

/** For a flag that may be repeated. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** The value that one of the shared rules accepted. Its problem is thrown. */
export function accept<T>(parsed: Parsed<T>): T {
  if (parsed.problem !== undefined) throw new Error(parsed.problem);
  return parsed.value;
}

/** Reads the values of `--group`. */
export function readGroups(names: string[]): string[] {
  const { data, error } = groupList.safeParse(names);
  if (!data) throw new Error(`--group: ${error.issues[0]?.message}`);
  return data;
}
