import type { Context } from 'hono';
import { env } from 'hono/adapter';
import type { ChecksBinding } from './checks.ts';

/** The bindings and variables of the runtime. */
export interface Environment {
  binding: ChecksBinding | undefined;
  /** Read only when it is needed, because Deno may lack the permission to read variables. */
  variable(name: string): unknown;
}

export function environmentOf(c: Context): Environment {
  return {
    binding: c.env?.GATEHOUSE,
    variable(name) {
      return c.env?.[name] ?? env(c)?.[name];
    },
  };
}
