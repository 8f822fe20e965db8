import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { ROOT } from '../../packages/local/src/layout.ts';
import type { JsonSchema } from './print-type.ts';

export interface RouteSchemas {
  /** Such as `GET /me/keys/{id}`. The path is relative to `/api`. */
  name: string;
  summary: string;
  query?: JsonSchema;
  body?: JsonSchema;
  /** One for each successful status that has a JSON body. */
  replies: JsonSchema[];
}

interface Spec {
  method: string;
  path: string;
  summary: string;
  query?: object;
  body?: object;
  reply?: object;
  page?: true;
  status?: number;
  also?: { reply?: object };
}

interface Bundle {
  specs: Spec[];
  toJSONSchema(schema: object, options: object): JsonSchema & { $defs?: Record<string, JsonSchema> };
}

const ENTRY = `
  import { loadApi } from './src/app.ts';
  import { routes } from '../todos/src/routes.ts';
  export { toJSONSchema } from 'zod';
  export const specs = [...(await loadApi()).routes, ...routes].map(({ spec }) => spec);`;

/** No handler runs, so the modules that only workerd has need nothing but classes to extend. */
const stubWorkerd: Plugin = {
  name: 'stub-workerd',
  setup(bundler) {
    bundler.onResolve({ filter: /^cloudflare:|\.wasm$/ }, ({ path }) => ({ path, namespace: 'stub' }));
    bundler.onLoad({ filter: /./, namespace: 'stub' }, () => ({
      contents: 'module.exports = { DurableObject: class {}, WorkerEntrypoint: class {}, RpcTarget: class {} };',
    }));
  },
};

async function importBundle(): Promise<Bundle> {
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-routes-'));
  const outfile = join(folder, 'routes.mjs');
  try {
    await build({
      stdin: { contents: ENTRY, resolveDir: join(ROOT, 'apps/auth') },
      outfile,
      bundle: true,
      format: 'esm',
      target: 'node24',
      conditions: ['workerd'],
      external: ['node:*'],
      plugins: [stubWorkerd],
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The JSON Schemas of the API Worker's and the todos service's routes, and of each schema with `.meta({ id })`. */
export async function loadRoutes() {
  const { specs, toJSONSchema } = await importBundle();
  const named: Record<string, JsonSchema> = {};

  function convert(schema: object): JsonSchema {
    const { $defs, ...converted } = toJSONSchema(schema, { io: 'input' });
    Object.assign(named, $defs);
    return converted;
  }

  const routes = specs.map(({ method, path, summary, query, body, reply, page, status, also }): RouteSchemas => {
    const replies = [page || status === 303 ? undefined : reply, also?.reply];
    return {
      name: `${method} ${path.replace(/:(\w+)/g, '{$1}')}`,
      summary,
      query: query && convert(query),
      body: body && convert(body),
      replies: replies.flatMap((each) => (each ? [convert(each)] : [])),
    };
  });
  return { routes, named };
}
