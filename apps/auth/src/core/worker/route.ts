import { ApiError, isUuid, readBody, readQuery } from '@gatehouse/http';
import { isUnsafeMethod, type Role } from '@gatehouse/token';
import type { Context } from 'hono';
import type * as z from 'zod';
import type { AppEnv, RequestContext } from '../../platform/http/context.ts';
import { runtimeOf, type Runtime } from '../../platform/runtime.ts';
import type { Principal, SessionPrincipal } from '../shared/principal.ts';
import { authenticate, requireRole, requireSession, type AuthenticatedCall } from './authenticate.ts';

/** A route's contract. It checks the requests, and the OpenAPI document is made from it. */
export interface Spec {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  /** The lowest role that may call it. */
  access: 'public' | Role;
  /** It needs a session, and refuses an API key. */
  session?: true;
  /** For the OpenAPI document: the credential that a `public` route reads and checks by itself. */
  reads?: 'credential' | 'refresh_cookie';
  /** A further check of the caller. Like the role's, its error comes before any about the input. */
  authorize?: (call: AuthenticatedCall) => Promise<unknown>;
  body?: z.ZodObject;
  /** In place of the usual 64 KiB. */
  maxBodyBytes?: number;
  query?: z.ZodObject;
  reply: z.ZodType;
  /** For the OpenAPI document: the reply is HTML. */
  page?: true;
  /** A route with 303 redirects, and has no `reply`. */
  status?: 201 | 303;
  /** Another status that means success, with its body if it has one. */
  also?: { status: number; summary: string; reply?: z.ZodType };
}

type Parsed<Schema> = Schema extends z.ZodObject ? z.output<Schema> : undefined;

interface Call<S extends Spec> extends RequestContext {
  caller: S['access'] extends 'public' ? undefined : S['session'] extends true ? SessionPrincipal : Principal;
  /** What `authorize` returned. */
  authorized: S['authorize'] extends (call: never) => Promise<infer Result> ? Result : undefined;
  body: Parsed<S['body']>;
  query: Parsed<S['query']>;
  /** The path's `:id`, a UUID in lower case. */
  id: S['path'] extends `${string}:id${string}` ? string : undefined;
}

export interface Route {
  spec: Spec;
  handler: (c: Context<AppEnv>) => Promise<Response>;
}

/** An endpoint that follows a standard, and not the conventions of our own API. */
export interface EndpointSpec {
  methods: ('GET' | 'POST')[];
  /** From the root of the site. */
  path: string;
  summary: string;
  /** The URL of the standard that defines its requests and replies. */
  standard: string;
}

export interface Endpoint {
  spec: EndpointSpec;
  handler: (c: Context<AppEnv>) => Promise<Response>;
}

/**
 * These were released accepting a body of only unknown fields, and none of them then reports a change that it did not
 * make. Every other route refuses such a body.
 */
const LENIENT_ROUTES = new Set([
  'POST /signin',
  'POST /tokens',
  'PATCH /confirmations/:token',
  'DELETE /me',
  'POST /me/totp',
  'DELETE /me/totp',
  'POST /me/totp/recovery_codes',
  'POST /me/passkeys/options',
  'DELETE /me/passkeys/:id',
]);

/** Declares a route. `handle` runs once the caller and the input have been checked, and returns the reply's body. */
export function route<const S extends Spec>(
  spec: S,
  handle: (call: Call<S>) => Promise<z.input<S['reply']> | Response>,
): Route {
  const hasId = spec.path.includes(':id');
  const lenient = LENIENT_ROUTES.has(`${spec.method} ${spec.path}`);

  async function answer(c: Context<AppEnv>) {
    const runtime = runtimeOf(c.env);
    const request = c.req.raw;
    // The body is read first, though its errors are reported last. Otherwise a caller could pass the check, delay the
    // body, and send it after their access was revoked.
    const reading = spec.body && readBody(request, spec.body, 'user', { lenient, maxBytes: spec.maxBodyBytes });
    if (reading) await reading.catch(() => undefined);
    const caller = await authenticateFor(runtime, request, spec);
    const authorized = caller && spec.authorize && (await spec.authorize({ c, runtime, caller }));
    const id = hasId ? readId(c) : undefined;
    const query = spec.query && readQuery(request.url, spec.query);
    const body = reading && (await reading);
    const reply = await handle({ c, runtime, caller, authorized, id, query, body } as Call<S>);
    return reply instanceof Response ? reply : c.json(reply as object, spec.status);
  }

  function answerEvenIfClientLeaves(c: Context<AppEnv>) {
    const answered = answer(c);
    // A client that leaves must not cancel a change midway, or escape the audit log.
    c.executionCtx.waitUntil(answered.catch(() => undefined));
    return answered;
  }

  return { spec, handler: isUnsafeMethod(spec.method) ? answerEvenIfClientLeaves : answer };
}

async function authenticateFor(runtime: Runtime, request: Request, { access, session }: Spec) {
  if (access === 'public') return undefined;
  const caller = await authenticate(runtime, request);
  requireRole(runtime, caller, access);
  return session ? requireSession(caller) : caller;
}

/** A UUID in the path. */
export function readId(c: Context<AppEnv>, name = 'id'): string {
  const id = c.req.param(name) ?? '';
  if (!isUuid(id)) throw new ApiError('not_found');
  // Postgres takes upper and lower case for the same user, but they would name two objects.
  return id.toLowerCase();
}
