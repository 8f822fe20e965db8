import { unescape } from 'node:querystring';
import {
  decodeProviderSecret,
  isProviderSecret,
  isProviderSetting,
  KEY_NAMES,
  SETTING_NAMES,
  type ProviderSettingName,
  type SettingName,
} from '@gatehouse/rules';
import type { StackLocation, Variables } from './layout.ts';
import { LOOPBACK } from './network.ts';
import { postgresUrl } from './postgres/server.ts';
import type { Secrets } from './secrets.ts';

/** Settings as a Worker gets them. */
export type SettingTexts = Partial<Record<SettingName | ProviderSettingName, string>>;

export const KEY_LISTS = [...KEY_NAMES, 'APP_SIGNING_KEYS'] as const;

/** The settings that are stored as secrets and never shown. */
export const SECRET_NAMES: readonly SettingName[] = [...KEY_LISTS, 'DATABASE_URL'];

/** The settings that a Worker receives. */
export interface SettingsScope {
  settings: readonly SettingName[];
  /** Also every PROVIDER_<ID>_… */
  providers?: boolean;
}

const EVERYTHING: SettingsScope = { settings: SETTING_NAMES, providers: true };

/** The variables that are settings. An empty one counts as not set. */
export function pickSettings(variables: Variables, scope: SettingsScope = EVERYTHING): SettingTexts {
  const names = [...scope.settings, ...(scope.providers ? Object.keys(variables).filter(isProviderSetting) : [])];
  return Object.fromEntries(names.map((name) => [name, variables[name]?.trim()]).filter(([, text]) => text));
}

/** The settings of a local stack, unless the environment overrides them. */
export function localDefaults({ ports }: StackLocation, secrets: Secrets) {
  return {
    APP_URL: `http://localhost:${ports.site}`,
    MAIL_FROM: 'gatehouse@example.com',
    DATABASE_URL: postgresUrl(ports.postgres, secrets.postgresPassword),
    NEON_HTTP_ENDPOINT: `http://${LOOPBACK}:${ports.gateway}/sql`,
    ...secrets.keys,
    APP_SIGNING_KEYS: secrets.appSigningKey,
  } satisfies SettingTexts;
}

/** The settings in a scope, split into plain ones and secrets. */
export function splitSettings(settings: SettingTexts, scope?: SettingsScope) {
  const entries = Object.entries(pickSettings(settings, scope));
  const isSecret = (name: string) => SECRET_NAMES.includes(name as SettingName) || isProviderSecret(name);
  const pick = (secret: boolean) => Object.fromEntries(entries.filter(([name]) => isSecret(name) === secret));
  return { plain: pick(false) as Record<string, string>, secret: pick(true) as Record<string, string> };
}

/** Every key and provider's secret, and the database's password. Hiding a short one would garble ordinary words. */
export function secretTexts(settings: SettingTexts): string[] {
  const keys = KEY_LISTS.flatMap((name) => settings[name]?.split(',') ?? []);
  const password = URL.parse(settings.DATABASE_URL ?? '')?.password ?? '';
  const ofProviders = Object.entries(settings).flatMap(([name, text = '']) =>
    isProviderSecret(name) ? spellings(decodeProviderSecret(text)) : [],
  );
  const texts = [...keys, password, unescape(password), ...ofProviders].map((text) => text.trim());
  return [...new Set(texts)].filter((text) => text.length > 8);
}

/** As it is, in JSON and in a form. Output is read line by line, so a key's lines count one by one. */
function spellings(secret: string): string[] {
  const inForm = String(new URLSearchParams({ '': secret })).slice(1);
  return [secret, JSON.stringify(secret).slice(1, -1), inForm, ...secret.split(/\n|\\n/)];
}
