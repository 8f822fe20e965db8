import { ERRORS } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { cookiePolicy, CSRF_HEADER, isUnsafeMethod } from '@gatehouse/token';
import * as z from 'zod';
import { route, type Endpoint, type EndpointSpec, type Route, type Spec } from './core/worker/route.ts';

const errorReply = z
  .object({
    error: z.string(),
    code: z.enum(Object.keys(ERRORS)),
    fields: z.record(z.string(), z.string()).optional(),
    challenge: z.string().optional(),
  })
  .meta({ id: 'Error' });

type NamedSchemas = Record<string, unknown>;

/** The route that describes the others, and itself. */
export function openApiRoute(routes: Route[], endpoints: Endpoint[]): Route {
  const self: Route = route(
    { method: 'GET', path: '/openapi.json', summary: 'This document', access: 'public', reply: z.looseObject({}) },
    async ({ runtime }) => describe([...routes, self], endpoints, runtime.settings),
  );
  return self;
}

function describe(routes: Route[], endpoints: Endpoint[], { APP_URL: appUrl, PRODUCT_NAME: name }: Settings) {
  const paths: Record<string, Record<string, object>> = {};
  const schemas: NamedSchemas = {};
  for (const { spec } of routes) {
    const path = `/api${templateOf(spec.path)}`;
    (paths[path] ??= {})[spec.method.toLowerCase()] = operation(spec, schemas);
  }
  for (const { spec } of endpoints) {
    for (const method of spec.methods)
      (paths[templateOf(spec.path)] ??= {})[method.toLowerCase()] = standardOperation(method, spec);
  }
  return {
    openapi: '3.1.0',
    info: { title: `${name} API`, version: '1', description: 'A body may also be wrapped in `user`.' },
    servers: [{ url: appUrl }],
    paths,
    components: {
      schemas,
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: 'An access token or an API key.' },
        cookie: { type: 'apiKey', in: 'cookie', name: cookiePolicy(appUrl).access },
        refreshCookie: { type: 'apiKey', in: 'cookie', name: cookiePolicy(appUrl).refresh },
        csrf: { type: 'apiKey', in: 'header', name: CSRF_HEADER },
      },
    },
  };
}

function security({ method, access, reads }: Spec) {
  const csrf = isUnsafeMethod(method) ? { csrf: [] } : {};
  if (reads === 'refresh_cookie') return [{ refreshCookie: [], ...csrf }];
  return access === 'public' && !reads ? [] : [{ bearer: [] }, { cookie: [], ...csrf }];
}

function operation(spec: Spec, named: NamedSchemas) {
  const jsonSchema = (schema: z.ZodType) => toJsonSchema(schema, named);
  const json = (schema: z.ZodType) => ({ 'application/json': { schema: jsonSchema(schema) } });
  const { method, path, summary, access, session, body, query, reply, page, status, also } = spec;
  const inQuery = Object.entries<z.ZodType>(query?.shape ?? {}).map(([name, field]) => ({
    name,
    in: 'query',
    schema: jsonSchema(field),
  }));
  return {
    operationId: operationId(method, path),
    summary,
    description:
      access === 'public'
        ? undefined
        : `Needs the role ${access} or higher${session ? ', and a session: an API key gets 403' : ''}.`,
    security: security(spec),
    parameters: [...parametersIn(path), ...inQuery],
    requestBody: body && {
      content: { ...json(body), 'application/x-www-form-urlencoded': { schema: jsonSchema(body) } },
    },
    responses: {
      [status ?? 200]:
        status === 303
          ? { description: 'A redirect' }
          : { description: 'Success', content: page ? { 'text/html': {} } : json(reply) },
      ...(also && { [also.status]: { description: also.summary, content: also.reply && json(also.reply) } }),
      default: { description: 'An error', content: json(errorReply) },
    },
  };
}

function standardOperation(method: string, { path, summary, standard }: EndpointSpec) {
  const asStandard = {
    description: 'As the standard says',
    content: { 'application/json': { schema: { type: 'object' } } },
  };
  return {
    operationId: operationId(method, path),
    summary,
    tags: ['OAuth'],
    parameters: parametersIn(path),
    externalDocs: { url: standard },
    responses: { '2XX': asStandard, default: asStandard },
  };
}

const templateOf = (path: string) => path.replace(/:(\w+)/g, '{$1}');

const parametersIn = (path: string) =>
  [...path.matchAll(/:(\w+)/g)].map(([, name]) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));

const operationId = (method: string, path: string) => `${method.toLowerCase()}${path.replace(/\W+/g, '_')}`;

/** A schema with `.meta({ id })` is added to `named`, and is referred to by that id. */
function toJsonSchema(schema: z.ZodType, named: NamedSchemas): object {
  const text = JSON.stringify(z.toJSONSchema(schema, { io: 'input' }));
  const { $schema, $defs, ...rest } = JSON.parse(text.replaceAll('"#/$defs/', '"#/components/schemas/'));
  Object.assign(named, $defs);
  return rest;
}
