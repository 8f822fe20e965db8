import type { Context, MiddlewareHandler } from 'hono';
import type { Demands } from './demands.ts';
import type { Environment } from './environment.ts';
import { ROLES, type Role } from './user.ts';

/** The options that `requireUser` and `requireSignature` share. */
export interface GuardOptions {
  /** The lowest role that may pass. */
  role?: Role;
  /** Gatehouse's `APP_URL`. The default is the variable `GATEHOUSE_URL`. */
  url?: string;
  /** How long to wait for Gatehouse before answering 503. The default is ten seconds. */
  timeoutMs?: number;
}

/** The options of middleware that calls Gatehouse. It can also demand what no token holds, such as a group. */
export interface CheckOptions extends GuardOptions, Pick<Demands, 'role' | 'group'> {}

export const DEFAULT_TIMEOUT_MS = 10_000;
/** A Worker's `fetch` sends no User-Agent, and Cloudflare's Browser Integrity Check may refuse a request without one. */
export const OUTGOING_HEADERS = { 'User-Agent': 'gatehouse-token' };
const RETRY_AFTER_SECONDS = '5';

export interface Refusal {
  ok: false;
  status: number;
  code: string;
  error: string;
  /** For `WWW-Authenticate`. */
  challenge?: string;
}

/** A check gave no valid result. The message is safe to log. */
export class CheckFailure extends Error {}

/** An error in the configuration, which only the developer can fix. The message is safe to show to users. */
export class Misconfigured extends CheckFailure {}

/** Turns a check into middleware. If the check throws, the reply is a 503, so nobody is let in or signed out. */
export function guard<Caller>(
  { role }: GuardOptions,
  check: (c: Context) => Promise<{ ok: true; user: Caller } | Refusal>,
): MiddlewareHandler<{ Variables: { user: Caller } }> {
  checkRole(role);
  return async (c, next) => {
    const result = await check(c).catch(unavailable);
    if (!result.ok) return refuse(result);
    c.set('user', result.user);
    await next();
  };
}

export function checkRole(role: Role | undefined): void {
  if (role !== undefined && !ROLES.includes(role)) throw new TypeError(`The role must be one of ${ROLES.join(', ')}.`);
}

/** `group: undefined` usually comes from an unset variable, and must not let everybody in. */
export function checkGroup(options: { group?: unknown }): void {
  if ('group' in options && !(typeof options.group === 'string' && /^[\w.:-]{1,64}$/.test(options.group)))
    throw new TypeError("The group must be one name of letters, digits and . _ : -, like 'editors'.");
}

/** Gatehouse's origin. It never comes from the request, because the caller controls its headers. */
export function gatehouseOrigin(environment: Environment, { url }: GuardOptions): string {
  const text = url ?? environment.variable('GATEHOUSE_URL');
  if (typeof text === 'string' && /^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new Misconfigured("set GATEHOUSE_URL, or the option `url`, to Gatehouse's http or https address");
}

export function unavailable(error: unknown): Refusal {
  // Another error's message may quote a header, and so a credential.
  const reason = error instanceof CheckFailure ? error.message : error instanceof Error ? error.name : 'unknown';
  console.error(JSON.stringify({ level: 'error', event: 'gatehouse_unavailable', reason }));
  return {
    ok: false,
    status: 503,
    code: 'unavailable',
    error: 'Your sign-in cannot be checked now. Try again shortly.',
  };
}

export function refuse({ status, code, error, challenge }: Refusal): Response {
  const headers = new Headers({ 'Cache-Control': 'no-store' });
  if (challenge || status === 401) headers.set('WWW-Authenticate', challenge ?? 'Bearer');
  if (challenge) headers.set('Access-Control-Expose-Headers', 'WWW-Authenticate');
  if (status === 503) headers.set('Retry-After', RETRY_AFTER_SECONDS);
  return Response.json({ error, code }, { status, headers });
}
