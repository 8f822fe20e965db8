import {
  configuredWorkers,
  generateKeys,
  hasExample,
  splitSettings,
  type SettingTexts,
  type Worker,
  type WorkerConfig,
} from '@gatehouse/local';
import { isProviderSecret, isProviderSetting, parseSettings, providerSettings } from '@gatehouse/rules';
import { Deployment } from '../deployment.ts';
import type { DeploySettings, Removals } from './settings.ts';

export interface PlannedWorker extends Worker {
  config: WorkerConfig;
}

export interface Plan extends Removals {
  deployment: Deployment;
  settings: DeploySettings;
  queues: string[];
  deadLetterQueues: string[];
  /** In the order of deployment. */
  workers: PlannedWorker[];
  /** The names of Workers to delete, if an earlier deploy made them. */
  obsolete: string[];
}

export interface PlanOptions extends Removals {
  deployment: Deployment;
  /** The API Worker's variables, as they are on Cloudflare. */
  deployed: SettingTexts;
}

export function makePlan(
  settings: DeploySettings,
  { removed = [], unset = [], deployment = new Deployment(), deployed = {} }: Partial<PlanOptions> = {},
): Plan {
  const gone = [...unset, ...removed.flatMap(providerSettings).filter((name) => !isProviderSecret(name))];
  // A Worker that is new, or new to a setting, gets the value that the API Worker keeps.
  const kept = Object.fromEntries(Object.entries(deployed).filter(([name]) => !gone.includes(name)));
  const effective = { ...kept, ...settings };
  // The given settings are already validated, but one that was typed into Cloudflare's dashboard is not.
  const { problems } = parseSettings({ ...generateKeys(), ...effective });
  if (problems) throw new Error(`Of the deployed settings, ${problems.join('; ')}. Give a new value, or use --unset.`);
  const workers = configuredWorkers(effective).map((worker) => {
    const config = renamed(worker.config, deployment);
    return {
      ...worker,
      config: {
        ...config,
        vars: {
          ...config.vars,
          ...splitSettings(worker.id === 'auth' ? settings : effective, worker).plain,
          ...emptied(worker, gone),
        },
        // A deploy from a shell that lacks SIGNUP or SESSIONS_NOT_BEFORE must not undo them.
        keep_vars: true,
        preview_urls: false,
        ...(worker.id === 'web' ? publicRoute(config.name, settings.APP_URL) : { workers_dev: false }),
      },
    };
  });
  const deadLetterQueues = workers.flatMap(({ config }) => deadLetterQueuesOf(config));
  const queues = [...new Set([...workers.flatMap(({ config }) => queuesOf(config)), ...deadLetterQueues])];
  const obsolete = hasExample(effective) ? [] : [deployment.worker('todos')];
  return { deployment, settings, removed, unset, workers, obsolete, queues, deadLetterQueues };
}

/** A Durable Object namespace belongs to its Worker, so only Workers and queues need new names. */
function renamed(original: WorkerConfig, deployment: Deployment): WorkerConfig {
  const config = structuredClone(original);
  const { producers = [], consumers = [] } = config.queues ?? {};
  config.name = deployment.rename(config.name);
  for (const each of config.services ?? []) each.service = deployment.rename(each.service);
  for (const each of [...producers, ...consumers]) each.queue = deployment.rename(each.queue);
  for (const each of consumers) each.dead_letter_queue &&= deployment.rename(each.dead_letter_queue);
  return config;
}

/** A deploy keeps each variable that it does not name. An empty one counts as not set. */
function emptied({ settings, providers }: Worker, names: string[]): Record<string, string> {
  const own = names.filter((name) => (isProviderSetting(name) ? providers : settings.some((each) => each === name)));
  return Object.fromEntries(own.map((name) => [name, '']));
}

function publicRoute(name: string, appUrl: string) {
  const { hostname } = new URL(appUrl);
  if (!hostname.endsWith('.workers.dev')) {
    return { workers_dev: false, routes: [{ pattern: hostname, custom_domain: true }] };
  }
  const [first, ...rest] = hostname.split('.');
  if (first === name && rest.length === 3) return { workers_dev: true };
  throw new Error(`On workers.dev, APP_URL must be https://${name}.YOUR-SUBDOMAIN.workers.dev.`);
}

function queuesOf({ queues: { producers = [], consumers = [] } = {} }: WorkerConfig): string[] {
  return [...producers, ...consumers].map(({ queue }) => queue);
}

function deadLetterQueuesOf({ queues: { consumers = [] } = {} }: WorkerConfig): string[] {
  return consumers.flatMap((consumer) => consumer.dead_letter_queue ?? []);
}

export function describePlan(
  { deployment, settings, removed, unset, queues, workers, obsolete }: Plan,
  missing: string[],
): string {
  const database = new URL(settings.DATABASE_URL);
  const shown = (name: string, value: string) => (missing.includes(name) ? `<${name}>` : value);
  const { plain, secret } = splitSettings(settings);
  const steps = [
    'Make the secrets that are missing, and keep those that are there.',
    'Bundle every Worker.',
    `Create the queues that are missing: ${queues.join(', ')}.`,
    `Migrate the database at ${shown('DATABASE_URL', database.host + database.pathname)}.`,
    ...workers.map(({ id, config }) => {
      const exposure = id === 'web' ? `public at ${shown('APP_URL', settings.APP_URL)}` : 'with no public address';
      return `Deploy ${config.name}, ${exposure}.`;
    }),
    ...(obsolete.length > 0 ? ["Delete the example's Worker, if an earlier deploy made it. Its rows stay."] : []),
    ...removed.map((id) => `Take the provider ${id} away, with its secret.`),
  ];
  return [
    deployment.name ? `Plan for ${deployment}` : 'Plan',
    ...steps.map((step, index) => `  ${index + 1}. ${step}`),
    'Settings (any other keeps its deployed value, or its default)',
    ...Object.entries(plain).map(([name, value]) => `  ${name}=${shown(name, value)}`),
    ...Object.keys(secret)
      .filter(isProviderSecret)
      .map((name) => `  ${name}=[hidden]`),
    ...unset.map((name) => `  ${name} goes back to its default`),
    '',
  ].join('\n');
}
