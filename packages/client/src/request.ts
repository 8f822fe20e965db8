import { GatehouseError } from './errors.ts';
import type { Route } from './route-types.ts';

/** A request as plain values. Unlike a `Request`, it can be sent twice. */
export interface PlainRequest extends RequestInit {
  url: string;
}

/** An `Input` of any route. */
export interface AnyInput {
  params?: Record<string, string | undefined>;
  query?: object;
  body?: object;
  headers?: Record<string, string>;
}

/** Turns the value of a path parameter into one path segment. */
export type EncodeParam = (value: string, name: string) => string;

export const PATH_PARAM = /\{(\w+)\}/g;

/** Keeps a value inside its segment: `..` must not turn one route into another. */
function encodeParam(value: string): string {
  if (/^\.{0,2}$/.test(value)) throw new GatehouseError('not_found', 'There is nothing here.', { status: 404 });
  return encodeURIComponent(value);
}

export function buildRequest(
  origin: string,
  route: Route,
  { params, query = {}, body, headers }: AnyInput = {},
  encode: EncodeParam = encodeParam,
): PlainRequest {
  const [method, template = ''] = route.split(' ');
  const path = template.replace(PATH_PARAM, (_, name) => encode(params?.[name] ?? '', name));
  const search = String(new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined)));
  return {
    url: `${origin}/api${path}${search && `?${search}`}`,
    method,
    headers: { ...headers, ...(body && { 'Content-Type': 'application/json' }) },
    body: body && JSON.stringify(body),
  };
}

export function withHeaders(request: PlainRequest, added: Record<string, string>): PlainRequest {
  const headers = new Headers(request.headers);
  for (const [name, value] of Object.entries(added)) headers.set(name, value);
  return { ...request, headers };
}
