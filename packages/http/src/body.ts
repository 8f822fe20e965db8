import type * as z from 'zod';
import { ApiError } from './errors.ts';
import { validate } from './validate.ts';

const MAX_BODY_BYTES = 64 * 1024;
const MAX_DEPTH = 64;
const FORM_BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['on', true],
  ['false', false],
  ['0', false],
  ['off', false],
  ['', false],
]);

type Fields = Record<string, unknown>;

/**
 * Reads a JSON or form body whose fields are flat or inside `wrapper` (`{"user": {…}}`, `user[email]=…`), and checks
 * it against `schema`. Throws a 400, 413 or 422. A body whose fields are all unknown is refused unless `lenient`, since
 * it would otherwise pass as a request to change nothing, or to use the defaults.
 */
export async function readBody<Schema extends z.ZodObject>(
  request: Request,
  schema: Schema,
  wrapper: string,
  { lenient = false, maxBytes = MAX_BODY_BYTES } = {},
): Promise<z.output<Schema>> {
  const text = await readText(request, maxBytes);
  const isForm = /^application\/x-www-form-urlencoded/i.test(request.headers.get('Content-Type') ?? '');
  const fields = isForm ? formFields(text, schema, wrapper) : jsonFields(text, wrapper);
  const body = validate(schema, fields);
  const known = Object.keys(schema.shape);
  // `curl -d '{}'` sends an empty object as a form.
  const isEmpty = isForm ? ['', '{}'].includes(text.trim()) : Object.keys(fields).length === 0;
  if (lenient || isEmpty || known.some((name) => Object.hasOwn(fields, name))) return body;
  const hint = isForm ? ' It was read as a form. To send JSON, set Content-Type to application/json.' : '';
  throw new ApiError('invalid', { message: `The body has none of the fields ${known.join(', ')}.${hint}` });
}

/** Refuses a body that says it is too large, also on a route that would never read it. */
export function checkDeclaredLength(request: Request, maxBytes = MAX_BODY_BYTES): void {
  if (Number(request.headers.get('Content-Length')) > maxBytes) throw new ApiError('body_too_large');
}

/** A body as text. Throws a 400 or 413. */
export async function readText(request: Pick<Request, 'body'>, maxBytes = MAX_BODY_BYTES): Promise<string> {
  const reader = request.body?.getReader();
  if (!reader) return '';
  // The decoder drops a byte-order mark.
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: false });
  let [text, bytes] = ['', 0];
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      bytes += chunk.value.byteLength;
      if (bytes > maxBytes) break;
      text += decoder.decode(chunk.value, { stream: true });
    }
    if (bytes <= maxBytes) return text + decoder.decode();
  } catch {
    throw unreadable('The body is not complete UTF-8 text.');
  }
  throw new ApiError('body_too_large');
}

/** Parses untrusted JSON. Throws a 400, also for nesting that would overflow the stack of whatever copies it next. */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw unreadable('The body is not valid JSON. Send JSON, or a form as application/x-www-form-urlencoded.');
  }
  if (isDeeperThan(MAX_DEPTH, value)) throw unreadable(`The JSON is nested more than ${MAX_DEPTH} levels deep.`);
  return value;
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

function jsonFields(text: string, wrapper: string): Fields {
  const body = text.trim() ? parseJson(text) : {};
  if (!isObject(body)) throw unreadable('The body must be a JSON object.');
  const { [wrapper]: wrapped, ...flat } = body;
  return isObject(wrapped) ? { ...flat, ...wrapped } : body;
}

function formFields(text: string, schema: z.ZodObject, wrapper: string): Fields {
  try {
    // URLSearchParams would turn bad escapes into U+FFFD, which makes different passwords equal.
    decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch {
    throw unreadable('The form is not encoded as UTF-8.');
  }
  const form = new URLSearchParams(text);
  const fields: Fields = {};
  for (const [name, field] of Object.entries<z.ZodType>(schema.shape)) {
    // The last one wins: a checkbox follows a hidden field that says "0".
    const value = form.getAll(`${wrapper}[${name}]`).at(-1) ?? form.getAll(name).at(-1);
    if (value === undefined) continue;
    fields[name] = field.safeParse(true).success ? (FORM_BOOLEANS.get(value.toLowerCase()) ?? value) : value;
  }
  return fields;
}

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const unreadable = (message: string) => new ApiError('bad_request', { message });
