import { isSafeWebUrl } from './app-uris.ts';
import { normalizeDomain } from './email.ts';
import { normalizeName } from './names.ts';
import {
  decodeProviderSecret,
  isProviderSecret,
  splitProviderSetting,
  type ProviderField,
} from './provider-settings.ts';

type Fields = Partial<Record<ProviderField, string>>;

/** An external identity provider that users can sign in with. */
export interface Provider {
  /** In lower case, as in its routes. */
  id: string;
  kind: 'google' | 'github' | 'microsoft' | 'apple' | 'openid';
  name: string;
  /** With no slash at its end. For GitHub, which has no issuer, its site. */
  issuer: string;
  clientId: string;
  /** Apple's client secret is generated for each request, from a private key. */
  secret: string | { teamId: string; keyId: string; privateKey: string };
  /** Whether to trust its `email_verified` claim. Only for the kind `openid`. */
  trustEmail: boolean;
  /** The only domains for which it is trusted. */
  domains?: string[];
  /** For a provider that a stranger has set up: whether a URL that it publishes may be fetched. */
  allowsUrl?: (url: string) => boolean;
}

/** The issuer that a provider's identities are kept under. Microsoft's tenant is part of the subject. */
export const identityIssuer = ({ kind, issuer }: Provider) => (kind === 'microsoft' ? new URL(issuer).origin : issuer);

const KNOWN = {
  google: { name: 'Google', issuer: () => 'https://accounts.google.com' },
  github: { name: 'GitHub', issuer: () => 'https://github.com' },
  microsoft: {
    name: 'Microsoft',
    issuer: ({ TENANT = 'common' }: Fields) => `https://login.microsoftonline.com/${TENANT}/v2.0`,
  },
  apple: { name: 'Apple', issuer: () => 'https://appleid.apple.com' },
};

const kindOf = (id: string) => (Object.hasOwn(KNOWN, id) ? (id as keyof typeof KNOWN) : 'openid');

/** The fields that not every kind of provider reads. */
const READ_BY: Partial<Record<ProviderField, Provider['kind'][]>> = {
  ISSUER: ['google', 'microsoft', 'apple', 'openid'],
  TRUST_EMAIL: ['openid'],
  DOMAINS: ['openid'],
  URL: ['github'],
  TENANT: ['microsoft'],
  TEAM_ID: ['apple'],
  KEY_ID: ['apple'],
  PRIVATE_KEY: ['apple'],
};

/** The redirect URI to register with a provider. */
export const providerCallbackUrl = (appUrl: string, id: string) => `${appUrl}/api/providers/${id}/callback`;

/** The variables that look like a provider's settings, and that nothing reads. */
export function unknownProviderSettings(variables: object): string[] {
  return Object.entries(variables).flatMap(([name, value]) => {
    if (!/^PROVIDERS?_/i.test(name) || !String(value ?? '').trim()) return [];
    const setting = splitProviderSetting(name);
    return setting && (READ_BY[setting.field]?.includes(kindOf(setting.id)) ?? true) ? [] : name;
  });
}

/**
 * A misconfigured provider is left out, so that the other sign-in methods keep working. A problem names a setting,
 * never its value.
 */
export function parseProviders(variables: object): { providers: Provider[]; problems: string[] } {
  const byId = new Map<string, Fields>();
  for (const [name, value] of Object.entries(variables).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const setting = splitProviderSetting(name);
    const text = setting && String(value ?? '').trim();
    if (!text) continue;
    const { id, field } = setting;
    byId.set(id, { ...byId.get(id), [field]: isProviderSecret(name) ? decodeProviderSecret(text) : text });
  }
  const read = [...byId].map(([id, fields]) => ({ id: id.toUpperCase(), result: readProvider(id, fields) }));
  return {
    providers: read.flatMap(({ result }) => (typeof result === 'string' ? [] : result)),
    problems: read.flatMap(({ id, result }) => (typeof result === 'string' ? `PROVIDER_${id}_${result}` : [])),
  };
}

/** The provider, or else the field at fault and what is wrong with it. */
function readProvider(id: string, fields: Fields): Provider | string {
  const kind = kindOf(id);
  const known = kind === 'openid' ? undefined : KNOWN[kind];
  const { CLIENT_ID: clientId, TRUST_EMAIL = 'false', TENANT = 'common' } = fields;
  if (!clientId) return 'CLIENT_ID is not set';
  if (!['true', 'false'].includes(TRUST_EMAIL)) return 'TRUST_EMAIL must be true or false';
  if (!/^(common|organizations|consumers|[\da-f-]{36})$/i.test(TENANT))
    return 'TENANT must be common, organizations, consumers or a tenant’s id';
  const name = normalizeName(
    fields.NAME ?? known?.name ?? id.replaceAll('_', ' ').replace(/\b\w/g, (first) => first.toUpperCase()),
  ).value;
  if (!name) return 'NAME must be one line of up to 100 characters';

  const issuerField = kind === 'github' ? 'URL' : 'ISSUER';
  const issuerUrl = fields[issuerField] ?? known?.issuer({ TENANT: TENANT.toLowerCase() });
  if (!issuerUrl) return `${issuerField} is not set`;
  const url = URL.parse(issuerUrl);
  if (!url || !isSafeWebUrl(url) || url.search || url.hash || url.username)
    return `${issuerField} must be an https address, or http on loopback`;
  const issuer = url.href.replace(/\/(\.well-known\/openid-configuration)?$/, '');

  const domains =
    kind === 'openid' ? fields.DOMAINS?.split(',').map((each) => normalizeDomain(each).value ?? '') : undefined;
  if (domains?.includes('')) return 'DOMAINS must be domains like example.com, separated by commas';

  const provider = { id, kind, name, issuer, clientId, trustEmail: TRUST_EMAIL === 'true', domains } as const;
  if (fields.CLIENT_SECRET) return { ...provider, secret: fields.CLIENT_SECRET };
  if (kind !== 'apple') return 'CLIENT_SECRET is not set';
  const { TEAM_ID: teamId, KEY_ID: keyId, PRIVATE_KEY } = fields;
  if (!teamId || !keyId || !PRIVATE_KEY) return `${!teamId ? 'TEAM_ID' : !keyId ? 'KEY_ID' : 'PRIVATE_KEY'} is not set`;
  // The file's line breaks seldom survive the way into a variable.
  const privateKey = PRIVATE_KEY.replace(/-----[A-Z ]+-----|\\n|\s/g, '');
  return /^M[A-Za-z\d+/]{60,}=*$/.test(privateKey)
    ? { ...provider, secret: { teamId, keyId, privateKey } }
    : 'PRIVATE_KEY must be the text of the .p8 file';
}
