import { join } from 'node:path';
import { configuredWorkers, type SettingTexts, type Worker, type WorkerConfig } from '@gatehouse/local';
import { isProviderSetting } from '@gatehouse/rules';
import { convertV4MiniflareOptions, fetch, Log, LogLevel, Miniflare } from 'miniflare';
import type { Request, Response, V4WorkerOptions } from 'miniflare';
import { bundled } from './bundles.ts';
import { MAIL_PROVIDER, type Mailbox } from './mailbox.ts';

export const AUTH = 'gatehouse-auth';

/** Settings by name. An undefined one is not set. */
export type Variables = Record<string, string | number | undefined>;

/** `api`: the API Worker alone. `site`: the front door, with the API and todos behind it. */
export type Shape = 'api' | 'site';

export type Internet = (request: Request) => Response | Promise<Response>;

/** Takes Gatehouse's Workers, and returns those to run instead. The first one gets the requests. */
export type Rearrange = (workers: V4WorkerOptions[]) => V4WorkerOptions[];

export interface Plan {
  shape: Shape;
  port: number;
  runDir: string;
  storageDir: string;
  variables: Variables;
  mail: Mailbox;
  extraWorkers: V4WorkerOptions[];
  internet?: Internet;
  rearrange?: Rearrange;
  onLog(line: string): void;
}

/** Starts workerd with the bundles that a deploy would upload. */
export async function startWorkers(plan: Plan): Promise<Miniflare> {
  // Miniflare serves the first Worker on its port, and the front door is last in the catalog.
  const all = configuredWorkers(plan.variables as SettingTexts);
  const wanted = all.filter(({ id }) => plan.shape === 'site' || (id !== 'todos' && id !== 'web')).reverse();
  const workers = await Promise.all(wanted.map((worker) => configured(worker, plan)));
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      host: '127.0.0.1',
      port: plan.port,
      cf: { city: 'Lyon', country: 'FR' },
      log: new Log(LogLevel.NONE),
      handleStructuredLogs: ({ message }) => plan.onLog(message),
      resourcePersistencePath: join(plan.storageDir, 'state'),
      resourceTmpPath: join(plan.storageDir, 'tmp'),
      workers: [
        ...(plan.rearrange?.(workers) ?? workers),
        ...plan.extraWorkers,
        plan.mail.provider(workers[0]?.compatibilityDate),
      ],
    }),
  );
  await miniflare.ready;
  return miniflare;
}

async function configured(
  worker: Worker & { config: WorkerConfig },
  { runDir, variables, internet }: Plan,
): Promise<V4WorkerOptions> {
  const { email, ...options } = await bundled(worker, runDir);
  const ofProviders = worker.providers ? Object.keys(variables).filter(isProviderSetting) : [];
  const set = [...worker.settings, ...ofProviders].filter((name) => variables[name] !== undefined);
  const services = Object.entries(options.serviceBindings ?? {}).filter(([name]) =>
    worker.config.services?.some(({ binding }) => binding === name),
  );
  return {
    ...options,
    bindings: { ...options.bindings, ...Object.fromEntries(set.map((name) => [name, String(variables[name])])) },
    serviceBindings: { ...Object.fromEntries(services), ...(worker.id === 'auth' && { EMAIL: MAIL_PROVIDER }) },
    ...(worker.id === 'auth' &&
      internet && {
        outboundService: (request: Request) =>
          request.url === variables.NEON_HTTP_ENDPOINT ? fetch(request) : internet(request),
      }),
  };
}
