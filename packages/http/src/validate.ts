import type * as z from 'zod';
import { ApiError, type MessageKey } from './errors.ts';

/** Checks a body's fields. One that is absent or of the wrong type is a 400, and any other problem a 422. */
export function validate<Schema extends z.ZodObject>(
  schema: Schema,
  fields: Record<string, unknown>,
): z.output<Schema> {
  const result = schema.safeParse(fields);
  if (result.success) return result.data;

  const { issues } = result.error;
  const wrongType = issues.find((issue) => issue.code === 'invalid_type');
  if (wrongType) {
    const name = wrongType.path.join('.');
    if (fields[String(wrongType.path[0])] === undefined) throw missing(name);
    throw new ApiError('bad_request', { message: `The field ${name} must be of type ${wrongType.expected}.` });
  }
  // Reversed, so that each field keeps its first problem.
  const byField = <T>(read: (issue: z.core.$ZodIssue) => T) =>
    Object.fromEntries(issues.map((issue) => [String(issue.path[0]), read(issue)] as const).reverse());
  throw new ApiError('invalid', {
    message: issues[0]?.message,
    messageKey: issues[0] && messageKeyOf(issues[0]),
    fields: byField(({ message }) => message),
    fieldKeys: byField(messageKeyOf),
  });
}

/** A refinement names its message by passing `params: { messageKey }`. */
const messageKeyOf = (issue: z.core.$ZodIssue): MessageKey | undefined =>
  issue.code === 'custom' ? issue.params?.messageKey : undefined;

/** A 400 for a field that the request has to have. */
export function missing(field: string): ApiError {
  return new ApiError('bad_request', { message: `The field ${field} is missing.` });
}

/** Checks a query string. An empty parameter counts as absent, as a form's blank filter does. Throws a 400. */
export function readQuery<Schema extends z.ZodObject>(url: string, schema: Schema): z.output<Schema> {
  const { searchParams } = new URL(url);
  // Accepting a repeated parameter would let a visitor's query, appended by a proxy, override the proxy's own.
  const repeated = Object.keys(schema.shape).find((name) => searchParams.getAll(name).length > 1);
  if (repeated) throw new ApiError('bad_request', { message: `Bad ${repeated}: It is given more than once.` });
  const given = [...searchParams].filter(([, value]) => value !== '');
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const message = result.error.issues.map(({ path, message }) => `Bad ${String(path[0])}: ${message}`).join(' ');
  throw new ApiError('bad_request', { message });
}
