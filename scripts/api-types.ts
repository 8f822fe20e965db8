// Writes the TypeScript types of the API from the route schemas. With --check, it only reports the stale files.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../packages/local/src/layout.ts';
import { loadRoutes, type RouteSchemas } from './api-types/load-routes.ts';
import { docComment, printType, type JsonSchema } from './api-types/print-type.ts';

const HEADER = '// Generated from the route schemas by `npm run api-types`. Do not edit.';

function printRoute({ name, summary, query, body, replies }: RouteSchemas): string {
  const members = [
    query && `query: ${printType(query, 'request')};`,
    body && `body: ${printType(body, 'request')};`,
    `reply: ${replies.map((reply) => printType(reply, 'reply')).join(' | ') || 'undefined'};`,
  ];
  return `${docComment(summary)}'${name}': {\n${members.filter(Boolean).join('\n')}\n};`;
}

function printInput({ name, query, body }: RouteSchemas): string {
  if (query && body) throw new Error(`${name} has a query and a body, but a method of the client takes only one.`);
  return query || body ? `'${name}': '${query ? 'query' : 'body'}',\n` : '';
}

function printNamed(name: string, schema: JsonSchema | undefined): string {
  if (!schema) throw new Error(`No route uses a schema with the id ${name}.`);
  const type = printType(schema, 'reply');
  const declaration = schema.properties ? `interface ${name} ${type}` : `type ${name} = ${type};`;
  return `${docComment(schema.description)}export ${declaration}`;
}

const { routes, named } = await loadRoutes();
// Sorted, so that changes to different routes touch different lines and git can merge them.
const sortKey = ({ name }: RouteSchemas) => name.split(' ').reverse().join(' ');
routes.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
const printAll = (names: string[]) => names.map((name) => printNamed(name, named[name]));

const files = {
  'packages/client/src/api.generated.ts': [
    ...printAll(Object.keys(named).sort()),
    `export interface Routes {\n${routes.map(printRoute).join('\n\n')}\n}`,
    `/** Where a route takes its input, if it has any. */\nexport const INPUTS = {\n${routes.map(printInput).join('')}} as const;`,
  ],
  'packages/token/src/user.generated.ts': printAll(['AppUser', 'User', 'UserOrg']),
};

for (const [file, declarations] of Object.entries(files)) {
  const filepath = join(ROOT, file);
  const text = await format([HEADER, ...declarations].join('\n\n'), { ...(await resolveConfig(filepath)), filepath });
  if (text === readFileSync(filepath, 'utf8')) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date. Run \`npm run api-types\`.`);
    process.exitCode = 1;
  } else writeFileSync(filepath, text);
}
