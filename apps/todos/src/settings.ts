import { connect, type Database } from '@gatehouse/db';
import { ApiError, log } from '@gatehouse/http';
import type { Context } from 'hono';
import { env } from 'hono/adapter';
import * as z from 'zod';

const origin = z.url({ protocol: /^https?$/ }).transform((url) => new URL(url).origin);

const schema = z.object({
  APP_URL: origin,
  ALLOWED_ORIGINS: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(origin))
    .default([]),
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }),
  NEON_HTTP_ENDPOINT: z.url().optional(),
  DATABASE_TIMEOUT_MS: z.coerce.number().int().positive().default(8000),
});

/** Reads a Worker's variables or Deno's environment, where an empty value counts as unset. */
export function settings(c: Context): z.output<typeof schema> {
  const variables = env<Record<string, unknown>>(c);
  const texts = Object.keys(schema.shape).map((name) => [name, String(variables[name] ?? '').trim() || undefined]);
  const { data, error } = schema.safeParse(Object.fromEntries(texts));
  if (data) return data;
  log('error', 'bad_settings', { names: error.issues.map(({ path }) => String(path[0])) });
  throw new ApiError('unavailable');
}

export function database(c: Context): Promise<Database> {
  const { DATABASE_URL, NEON_HTTP_ENDPOINT, DATABASE_TIMEOUT_MS } = settings(c);
  return connect({ url: DATABASE_URL, endpoint: NEON_HTTP_ENDPOINT, timeoutMs: DATABASE_TIMEOUT_MS });
}
