// The settings PROVIDER_<ID>_…, where the operator chooses the id.
const SECRET_FIELDS = ['CLIENT_SECRET', 'PRIVATE_KEY'] as const;
const FIELDS = [
  ...SECRET_FIELDS,
  'CLIENT_ID',
  'ISSUER',
  'NAME',
  'TRUST_EMAIL',
  'DOMAINS',
  'URL',
  'TENANT',
  'TEAM_ID',
  'KEY_ID',
] as const;
const SETTING_NAME = new RegExp(`^PROVIDER_([A-Z\\d][A-Z\\d_]{0,31}?)_(${FIELDS.join('|')})$`);

export type ProviderField = (typeof FIELDS)[number];
export type ProviderSettingName = `PROVIDER_${string}_${ProviderField}`;

/** The provider's id, in lower case, and the field. */
export function splitProviderSetting(name: string): { id: string; field: ProviderField } | undefined {
  const [, id, field] = SETTING_NAME.exec(name) ?? [];
  return id ? { id: id.toLowerCase(), field: field as ProviderField } : undefined;
}

export const providerSetting = (id: string, field: ProviderField): ProviderSettingName =>
  `PROVIDER_${id.toUpperCase()}_${field}`;

/** Every name that a setting of this provider can have. */
export const providerSettings = (id: string) => FIELDS.map((field) => providerSetting(id, field));

export const isProviderSetting = (name: string): name is ProviderSettingName => SETTING_NAME.test(name);
export const isProviderSecret = (name: string) =>
  isProviderSetting(name) && SECRET_FIELDS.some((field) => name.endsWith(field));

const ENCODED = 'data:,';

/** A secret in a form that any file of variables can hold. Such files have no escape for a quote. */
export const encodeProviderSecret = (text: string) =>
  ENCODED + encodeURIComponent(decodeProviderSecret(text)).replaceAll("'", '%27');

export function decodeProviderSecret(text: string): string {
  try {
    return text.startsWith(ENCODED) ? decodeURIComponent(text.slice(ENCODED.length)) : text;
  } catch {
    return text;
  }
}
