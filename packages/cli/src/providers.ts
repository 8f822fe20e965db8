import { providerCallbackUrl, splitProviderSetting, unknownProviderSettings } from '@gatehouse/rules';

/** The providers that these settings belong to. */
export const providerIds = (names: string[]) => [
  ...new Set(names.flatMap((name) => splitProviderSetting(name)?.id ?? [])),
];

export const describeCallback = (appUrl: string, id: string) =>
  `Callback address for ${id}: ${providerCallbackUrl(appUrl, id)}`;

/** A warning and no error, since a shell may hold such a variable for some other program. */
export const describeUnknownSettings = (variables: object) =>
  unknownProviderSettings(variables).map(
    (name) => `${name} is ignored: no provider has such a setting. Is it misspelt?`,
  );
