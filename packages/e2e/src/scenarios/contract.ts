import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

/** One request and its reply, with JSON bodies parsed. */
export interface Exchange {
  method: string;
  url: URL;
  body: unknown;
  status: number;
  reply: unknown;
}

/** Each operation of an OpenAPI document, under a name like `GET /api/me`. Those that a standard describes are left out. */
export function operationsOf(document) {
  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { externalDocs }]) => !externalDocs)
      .map(([method, operation]) => ({ ...operation, name: `${method.toUpperCase()} ${path}` })),
  );
}

/** Whether an exchange is with the route of this name. */
export function isCallTo(name: string, { method, url }: Exchange): boolean {
  return new RegExp(`^${name.replace(/\{\w+\}/g, '[^/]+')}$`).test(`${method} ${url.pathname}`);
}

/**
 * Makes every object in a schema reject fields that it does not declare, which is how a secret would leak. The published
 * document leaves them open, so that a later release may add a field. A record declares no fields, and stays as it is.
 */
function closed(schema) {
  return JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.type === 'object' && value.properties && Object.keys(value.properties).length > 0
      ? { ...value, additionalProperties: false }
      : value,
  );
}

/** Every way in which the exchanges differ from the document. Replies may have more fields than an earlier one declares. */
export function breaches(document, exchanges: Exchange[], { isEarlier = false } = {}): string[] {
  const ajv = addFormats(new Ajv2020({ strict: false }));
  const problems = (what, content, value, prepare = (schema) => schema) => {
    const schema = content?.['application/json']?.schema;
    if (!schema) return value === undefined ? [] : [`${what} is not described`];
    if (ajv.validate(prepare({ ...schema, components: document.components }), value)) return [];
    return [
      `${what}: ${ajv.errorsText()} ${ajv.errors.flatMap(({ params }) => params.additionalProperty ?? [])}`.trim(),
    ];
  };
  return exchanges.flatMap((exchange) => {
    const { url, body, status, reply } = exchange;
    const operation = operationsOf(document).find(({ name }) => isCallTo(name, exchange));
    if (!operation) return [`${exchange.method} ${url.pathname} is missing`];
    const { name, parameters = [], requestBody, responses } = operation;
    const unknown = [...url.searchParams.keys()].filter((key) => !parameters.some((each) => each.name === key));
    return [
      ...unknown.map((key) => `${name}: the parameter ${key} is not described`),
      ...problems(`${name}: the body`, requestBody?.content, body),
      ...problems(
        `${name}: the ${status}`,
        (responses[status] ?? responses.default).content,
        reply,
        isEarlier ? undefined : closed,
      ),
    ];
  });
}
