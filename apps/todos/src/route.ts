import { readBody, readQuery } from '@gatehouse/http';
import type { Role, User } from '@gatehouse/token';
import type { Context } from 'hono';
import type * as z from 'zod';

/** A route's contract. Requests are checked against it, and the client's types are generated from it. */
interface Spec {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  /** The lowest role that may call it. */
  access: Role;
  body?: z.ZodObject;
  query?: z.ZodObject;
  /** Without one, the reply is a 204. */
  reply?: z.ZodType;
  status?: 201;
}

/** The body and query are read on demand, so that a handler can answer 404 before it validates them. */
interface Call<S extends Spec> {
  c: Context;
  user: User;
  body(): Promise<z.output<S['body']>>;
  query(): z.output<S['query']>;
}

export function route<const S extends Spec>(spec: S, handle: (call: Call<S>) => Promise<z.input<S['reply']>>) {
  async function handler(c: Context): Promise<Response> {
    const body = () => spec.body && readBody(c.req.raw, spec.body, 'todo');
    const query = () => spec.query && readQuery(c.req.url, spec.query);
    const reply = await handle({ c, user: c.var.user, body, query } as Call<S>);
    return spec.reply ? c.json(reply as object, spec.status) : c.body(null, 204);
  }
  return { spec, handler };
}
