import { isLoopback, type SettingTexts } from '@gatehouse/local';
import {
  isProviderSecret,
  parseProviders,
  providerSetting,
  providerSettings,
  splitProviderSetting,
  type ProviderField,
} from '@gatehouse/rules';
import { providerIds } from '../providers.ts';

/** A deployed secret cannot be read back, but it shows that what goes with it was deployed too. */
const PLACEHOLDERS: Partial<Record<ProviderField, Partial<Record<ProviderField, string>>>> = {
  CLIENT_SECRET: { CLIENT_ID: 'kept', ISSUER: 'https://kept.example', CLIENT_SECRET: 'kept' },
  PRIVATE_KEY: { CLIENT_ID: 'kept', TEAM_ID: 'kept', KEY_ID: 'kept', PRIVATE_KEY: 'M'.repeat(64) },
};

/** The deployed secrets to delete: those of a removed provider, and one that a secret of another kind replaces. */
export function outdatedSecrets(settings: SettingTexts, deployed: string[], removed: string[]): string[] {
  const names = [...removed, ...providerIds(Object.keys(settings).filter(isProviderSecret))].flatMap(providerSettings);
  return names.filter((name) => isProviderSecret(name) && deployed.includes(name) && !settings[name]);
}

/** What would be wrong with the providers once these settings had joined the deployed secrets. */
export function providerProblems(settings: SettingTexts, deployed: string[], removed: string[]): string[] {
  const outdated = outdatedSecrets(settings, deployed, removed);
  const placeholders = deployed.filter(isProviderSecret).flatMap((name) => {
    const { id = '', field = 'CLIENT_SECRET' } = splitProviderSetting(name) ?? {};
    return Object.entries(removed.includes(id) ? {} : (PLACEHOLDERS[field] ?? {}))
      .map(([each, value]) => [providerSetting(id, each as ProviderField), value] as const)
      .filter(([each]) => !outdated.includes(each));
  });
  const [given, there] = [providerIds(Object.keys(settings)), providerIds(deployed)];
  return [
    ...parseProviders({ ...Object.fromEntries(placeholders), ...settings }).problems,
    ...removed.flatMap((id) => {
      if (given.includes(id)) return `${id} cannot be removed while PROVIDER_${id.toUpperCase()}_… is set`;
      return there.includes(id) ? [] : `there is no provider ${id} to remove (deployed: ${there.join(', ') || 'none'})`;
    }),
  ];
}

/** The same check before any call to Cloudflare. It assumes that a missing secret is already deployed. */
export function givenProviderProblems(settings: SettingTexts, removed: string[]): string[] {
  const assumed = [...providerIds(Object.keys(settings)), ...removed].map((id) =>
    providerSetting(id, id === 'apple' ? 'PRIVATE_KEY' : 'CLIENT_SECRET'),
  );
  const local = Object.entries(settings).flatMap(([name, text = '']) =>
    /^PROVIDER_.+_(ISSUER|URL)$/.test(name) && isLoopback(URL.parse(text)?.hostname ?? '')
      ? `${name} names this machine, which Cloudflare cannot reach`
      : [],
  );
  return [...providerProblems(settings, assumed, removed), ...local];
}
