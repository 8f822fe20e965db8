import { quoteText, type Tables } from '../../tables/table.ts';
import { keyword } from '../cells.ts';
import { toBase32 } from '../factors.ts';
import { checked, fromBase64, pbkdf2Hash, saltAndKey, unusableFormat, type Hash } from '../hash-forms.ts';
import { microsoftSubject, type LinkedAccount } from '../linked-accounts.ts';
import { Fields, isObject, type Json } from '../paths.ts';
import { hasColumns, isTrue, type SystemData, type Context, type System } from './system.ts';

const OWN_COLUMNS = ['realmRoles', 'requiredActions', 'federatedIdentities', 'serviceAccountClientId'];
/** Keycloak gives these to everybody. */
const STOCK_ROLE = /^(default-roles-.*|offline_access|uma_authorization|account:(view-profile|manage-account))$/;
const PASSWORDS = ['password', 'password-history'];

const typeOf = (credential: Fields) => keyword(credential.text('type'));

export const isRealm = ({ names }: Tables) => names.has('realm');

export const keycloak: System = {
  name: 'Keycloak',
  recognises: (table) =>
    table.format === 'json' &&
    hasColumns(table, 'username') &&
    (['createdTimestamp', ...OWN_COLUMNS].some((name) => hasColumns(table, name)) ||
      table.rows.some(({ cells }) => cells.get('credentials')?.includes('"secretData"'))),
  renames: { createdTimestamp: 'created_at' },
  reads: () => [...OWN_COLUMNS, 'credentials', 'totp', 'disableableCredentialTypes', 'clientRoles', 'groups'],
  reader(_, { others }) {
    const table = others.get('identityProviders');
    const providers = table?.rows.map((row) => Fields.ofRow(table, row)) ?? [];
    const byAlias = new Map(providers.map((provider) => [provider.text('alias'), provider]));
    return (user) => read(user, byAlias);
  },
  warnings: (table, { others }: Context) =>
    [
      hasColumns(table, 'credentials')
        ? []
        : 'Keycloak’s console and API leave credentials out. Use kc.sh export to keep passwords.',
      others.get('federatedUsers')?.rows.length
        ? 'The federatedUsers live in LDAP or another store, and are not imported.'
        : [],
      'Only the roles and groups that a user has directly become groups: not those from a parent group or a composite role.',
    ].flat(),
};

function read(user: Fields, providers: Map<string, Fields>): SystemData {
  if (user.text('serviceAccountClientId')) return { isService: true };
  const credentials = user.each('credentials');
  const passwords = credentials.filter((each) => typeOf(each) === 'password');
  const factors = credentials.filter((each) => !PASSWORDS.includes(typeOf(each)));
  const secrets = factors.map(totpSecretOf);
  const actions = user.texts('requiredActions');
  const clientRoles = user.values('clientRoles').filter(isObject).flatMap(Object.entries);
  const roles = [
    ...user.texts('realmRoles'),
    ...clientRoles.flatMap(([client, names]) => [names].flat().flatMap((name) => (name ? `${client}:${name}` : []))),
  ];
  return {
    hashes: passwords.map(hashOf),
    mustReset: actions.includes('UPDATE_PASSWORD') || passwords.some((each) => isTrue(each.text('temporary'))),
    totpSecrets: secrets.flatMap((secret) => secret ?? []),
    otherFactors: [
      ...factors.flatMap((each, index) =>
        secrets[index] ? [] : typeOf(each).replace(/^otp$/, 'otp with other settings'),
      ),
      ...(isTrue(user.text('totp')) && factors.length === 0 ? ['otp without its secret'] : []),
    ],
    links: user.each('federatedIdentities').map((each) => linkedAccountOf(each, providers)),
    groups: [
      ...roles.filter((role) => !STOCK_ROLE.test(role)),
      ...user.texts('groups').map((path) => path.replace(/^\//, '').replaceAll('/', ':')),
    ],
    notes: actions.flatMap((action) =>
      action === 'UPDATE_PASSWORD' ? [] : `Had yet to do ${quoteText(action)}, which is not asked here`,
    ),
  };
}

function readSettings(data: Fields) {
  const cost = ['type', 'version', 'memory', 'parallelism'].map((name) => data.text(`additionalParameters.${name}`));
  const codes = ['subType', 'digits', 'period', 'algorithm'].map((name) => data.text(name)).join();
  const [algorithm, rounds] = [data.text('algorithm'), data.text('hashIterations')];
  return { algorithm, rounds, cost, codes, isBase32: data.text('secretEncoding') === 'BASE32' };
}

/** A cache: a realm has few distinct settings, and very many credentials share each. */
const knownSettings = new Map<Json | undefined, ReturnType<typeof readSettings>>();

function settingsOf(credential: Fields) {
  const written = credential.raw('credentialData');
  let settings = knownSettings.get(written);
  if (settings) return settings;
  // Before version 8 these stood in the credential itself.
  const [data] = credential.each('credentialData');
  settings = readSettings(data ?? credential);
  if (data && knownSettings.size < 100) knownSettings.set(written, settings);
  return settings;
}

function hashOf(credential: Fields): Hash {
  const { algorithm, rounds, cost } = settingsOf(credential);
  const [secret = credential] = credential.each('secretData');
  if (!algorithm) return { problem: 'The password is in the clear, or has no hash.' };
  const salt = fromBase64(secret.text('salt'));
  const key = fromBase64(secret.text('hashedSaltedValue') || secret.text('value'));
  if (/^pbkdf2(-sha(256|512))?$/.test(algorithm)) return pbkdf2Hash(algorithm.slice(7) || 'sha1', rounds, salt, key);
  if (algorithm === 'bcrypt') return checked(secret.text('value'));
  if (algorithm !== 'argon2') return unusableFormat(quoteText(algorithm));
  const [type, version, memory, lanes] = cost;
  return checked(
    `$argon2${type}$v=${version === '1.0' ? 16 : 19}$m=${memory},t=${rounds},p=${lanes}${saltAndKey(salt, key)}`,
  );
}

function totpSecretOf(credential: Fields): string | undefined {
  if (typeOf(credential) !== 'otp') return undefined;
  const { codes, isBase32 } = settingsOf(credential);
  const secret = credential.text('secretData.value');
  if (codes !== 'totp,6,30,HmacSHA1' || !secret) return undefined;
  return isBase32 ? secret : toBase32(Buffer.from(secret));
}

/** An alias is any name. Only the realm's own file says for certain which provider is behind it. */
function linkedAccountOf(identity: Fields, providers: Map<string, Fields>): LinkedAccount {
  const [alias, subject] = [identity.text('identityProvider'), identity.text('userId')];
  const settings = providers.get(alias);
  const provider = settings?.text('providerId') ?? alias;
  // The ids of a GitHub Enterprise Server are other people's at github.com.
  if (!['', 'https://github.com'].includes(settings?.text('config.baseUrl') ?? ''))
    return { provider: alias, subject: '' };
  if (provider !== 'microsoft') return { provider, subject };
  return { provider, subject: microsoftSubject(settings?.text('config.tenantId') ?? '', subject) };
}
