/** The keywords that zod writes and that affect a type. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  items?: JsonSchema;
  prefixItems?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | false;
  description?: string;
}

type Direction = 'request' | 'reply';

export const docComment = (text?: string) => (text ? `/** ${text.replaceAll('*/', '*\\/')} */\n` : '');

/** The TypeScript for a schema, unformatted. It throws for a schema that it cannot express. */
export function printType(schema: JsonSchema, direction: Direction): string {
  const print = (inner: JsonSchema) => `(${printType(inner, direction)})`;
  const { $ref, type, allOf } = schema;
  const literals = 'const' in schema ? [schema.const] : schema.enum;
  const choices = schema.anyOf ?? schema.oneOf;
  if ($ref) return $ref.replace(/.*\//, '');
  if (literals) return literals.map((literal) => JSON.stringify(literal)).join(' | ');
  if (choices) return choices.map(print).join(' | ');
  if (allOf) return allOf.map(print).join(' & ');
  if (Array.isArray(type)) return type.map((each) => print({ ...schema, type: each })).join(' | ');
  if (type === undefined) return 'unknown';
  if (type === 'integer') return 'number';
  if (type === 'object') return printObject(schema, direction);
  if (type === 'array' && !schema.prefixItems) return `${print(schema.items ?? {})}[]`;
  if (['string', 'number', 'boolean', 'null'].includes(type)) return type;
  throw new Error(`This schema cannot be written as a type: ${JSON.stringify(schema)}`);
}

function printObject({ properties = {}, required = [], additionalProperties }: JsonSchema, direction: Direction) {
  const members = Object.entries(properties).map(([name, field]) => {
    const key = JSON.stringify(name) + (required.includes(name) ? '' : '?');
    return `${docComment(field.description)}${key}: ${printType(field, direction)};\n`;
  });
  const declared = members.length > 0 ? `{\n${members.join('')}}` : undefined;
  if (!additionalProperties) return declared ?? 'Record<string, never>';
  const values = printType(additionalProperties, direction);
  // A loose object, such as a WebAuthn credential, is passed on whole. An index signature would reject its interface.
  if (direction === 'request' && values === 'unknown') return 'object';
  return [declared, `Record<string, ${values}>`].filter(Boolean).join(' & ');
}
