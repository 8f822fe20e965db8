import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { BRAND_NAMES, SETTING_NAMES } from '@gatehouse/rules';
import { parse } from 'smol-toml';
import { ROOT } from '../layout.ts';
import type { SettingsScope, SettingTexts } from '../settings.ts';

/** Only the API Worker receives keys and providers. The web Worker has no database. */
export interface Worker extends SettingsScope {
  id: 'webauthn' | 'saml' | 'auth' | 'todos' | 'web';
  /** From the root. */
  configPath: string;
}

/** Each Worker binds only to those before it. The last is the public one. */
export const WORKERS: readonly Worker[] = [
  { id: 'webauthn', configPath: 'apps/auth/webauthn/wrangler.toml', settings: [] },
  { id: 'saml', configPath: 'apps/auth/saml/wrangler.toml', settings: [] },
  { id: 'auth', configPath: 'wrangler.toml', settings: SETTING_NAMES, providers: true },
  {
    id: 'todos',
    configPath: 'apps/todos/wrangler.toml',
    settings: ['APP_URL', 'ALLOWED_ORIGINS', 'DATABASE_URL', 'NEON_HTTP_ENDPOINT', 'DATABASE_TIMEOUT_MS'],
  },
  { id: 'web', configPath: 'apps/web/wrangler.toml', settings: ['APP_URL', ...BRAND_NAMES] },
];

export const hasExample = ({ EXAMPLE_TODOS }: SettingTexts) => EXAMPLE_TODOS !== 'off';

/** The Workers that these settings call for, each with its configuration. */
export function configuredWorkers(settings: SettingTexts): (Worker & { config: WorkerConfig })[] {
  const workers = WORKERS.filter(({ id }) => id !== 'todos' || hasExample(settings)).map((worker) => ({
    ...worker,
    config: readWorkerConfig(worker),
  }));
  // The web Worker knows whether there is an example only by this binding.
  for (const { config } of workers)
    config.services &&= config.services.filter(({ binding }) => binding !== 'TODOS' || hasExample(settings));
  return workers;
}

/** The part of a wrangler configuration that Gatehouse reads or changes. */
export interface WorkerConfig {
  name: string;
  main: string;
  assets?: { directory: string };
  alias?: Record<string, string>;
  vars?: Record<string, string>;
  services?: { binding: string; service: string }[];
  queues?: { producers?: { queue: string }[]; consumers?: { queue: string; dead_letter_queue?: string }[] };
  [field: string]: unknown;
}

/** A Worker's configuration with absolute paths, so that a copy of it works from any folder. */
export function readWorkerConfig({ configPath }: Worker): WorkerConfig {
  const file = join(ROOT, configPath);
  const config = parse(readFileSync(file, 'utf8')) as unknown as WorkerConfig;
  const absolute = (path: string) => resolve(dirname(file), path);
  config.main = absolute(config.main);
  if (config.assets) config.assets.directory = absolute(config.assets.directory);
  for (const [name, target] of Object.entries(config.alias ?? {})) {
    if (config.alias && target.startsWith('.')) config.alias[name] = absolute(target);
  }
  return config;
}
