import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { generateKeyFor, SECRET_NAMES, splitSettings, type SettingTexts, type Worker } from '@gatehouse/local';
import { isProviderSecret } from '@gatehouse/rules';
import type { Plan, PlannedWorker } from './plan.ts';
import { outdatedSecrets, providerProblems } from './providers.ts';
import type { Wrangler } from './wrangler.ts';

/** Reads which secrets a Worker has, and prints and returns those to add and to delete. */
export async function planSecrets(
  worker: PlannedWorker,
  plan: Plan,
  wrangler: Wrangler,
): Promise<{ secrets: SettingTexts; outdated: string[] }> {
  const { settings, removed } = plan;
  const needed = worker.settings.filter((name) => SECRET_NAMES.includes(name));
  if (needed.length === 0) return { secrets: {}, outdated: [] };
  const present = await wrangler.secretNames(worker.config);
  const problems = worker.providers ? providerProblems(settings, present, removed) : [];
  if (problems.length > 0) throw new Error(`${problems.join('; ')}. Nothing was changed.`);

  // Unlike a key, a provider's secret expires and guards nothing that is stored, so a given one replaces the old.
  const given = Object.entries(splitSettings(settings, worker).secret).filter(([name]) => isProviderSecret(name));
  const secrets = { ...missingSecrets(worker, present, plan), ...Object.fromEntries(given) };
  const outdated = outdatedSecrets(settings, present, removed);
  for (const name of new Set([...needed, ...Object.keys(secrets), ...present.filter(isProviderSecret)])) {
    const action = name in secrets ? 'will get' : outdated.includes(name) ? 'will lose' : 'keeps its own';
    console.log(`${worker.config.name} ${action} ${name}.`);
  }
  return { secrets, outdated };
}

/** The secrets that a Worker needs and does not have. One that it has is never among them, whatever was given. */
function missingSecrets(worker: Worker, present: string[], plan: Plan): SettingTexts {
  const names = worker.settings.filter((name) => SECRET_NAMES.includes(name) && !present.includes(name));
  return Object.fromEntries(names.map((name) => [name, plan.settings[name] ?? savedKey(name, keyFile(plan))]));
}

/** Cloudflare never shows a secret again, and a key cannot be rotated without its old value. So a copy stays here. */
export function keyFile({ deployment: { name }, settings }: Plan): string {
  return resolve(`.env.keys.${name && `${name}@`}${new URL(settings.APP_URL).hostname}`);
}

/** The key that an earlier, unfinished deploy made, or a new one. */
function savedKey(name: string, file: string): string {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const saved = parseEnv(text)[name];
  if (saved) return saved;
  const key = generateKeyFor(name);
  appendFileSync(file, `${text && !text.endsWith('\n') ? '\n' : ''}${name}=${key}\n`, { mode: 0o600, flush: true });
  return key;
}
