/** Which of the fields of `among` have another value afterwards, as the details of an audit event. */
export function changedFields<Values>(among: object, before: Values, after: Values): { fields?: string } {
  const names = Object.keys(among) as (keyof Values)[];
  const fields = names.filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name])).join();
  return fields ? { fields } : {};
}
