import { readFile } from 'node:fs/promises';
import { SIGNER_KEY_OWNER } from '@gatehouse/rules';
import type { Headerless } from '../../tables/csv.ts';
import { decode } from '../../tables/decode.ts';
import { fileError } from '../../tables/file-error.ts';
import type { Encryption } from '../encryption.ts';
import { checked, fromBase64, saltAndKey } from '../hash-forms.ts';
import { isObject, type Fields } from '../paths.ts';
import { isSecurityName } from '../unmapped/words.ts';
import { groupPaths, hasColumns, namesAt, type SystemData, type FirebaseHasher, type System } from './system.ts';

const CSV_PROVIDERS = ['google', 'facebook', 'twitter', 'github'];
const NO_PROVIDER = ['password', 'phone', 'emailLink'];
const GROUPS = groupPaths('customAttributes');
/** What Firebase gives in place of a hash to whoever may not read them. */
const REDACTED = Buffer.from('REDACTED');

export const FIREBASE_CSV: Headerless = {
  names: [
    ...['localId', 'email', 'emailVerified', 'passwordHash', 'salt', 'displayName', 'photoUrl'],
    ...CSV_PROVIDERS.flatMap((provider) => ['id', 'email', 'name', 'photo'].map((part) => `${provider}_${part}`)),
    ...['createdAt', 'lastSignedInAt', 'phoneNumber', 'disabled', 'customAttributes'],
  ],
  fits: (cells) => cells.length >= 26 && /^(true|false)$/i.test(cells[2] ?? '') && /^[\d.,e+]*$/i.test(cells[23] ?? ''),
  // The claims are JSON with no quotes around it, behind the flag `disabled`.
  repair: (text, delimiter) =>
    text.replace(
      new RegExp(String.raw`(?<=[${delimiter}] ?(?:true|false)?[${delimiter}] ?)\{".*\}(?=[${delimiter} ]*$)`, 'gim'),
      (claims) => `"${claims.replaceAll('"', '""')}"`,
    ),
};

export const firebase: System = {
  name: 'Firebase',
  recognises: (table) => hasColumns(table, 'localId'),
  renames: { localId: 'id' },
  reads: () => [
    ...['passwordHash', 'salt', 'providerUserInfo', 'mfaInfo', ...GROUPS],
    ...CSV_PROVIDERS.flatMap((provider) => [`${provider}_id`, `${provider}_email`]),
  ],
  reader:
    (_, { firebaseHash }) =>
    (user) =>
      read(user, firebaseHash),
  warnings: (table) =>
    [
      hasColumns(table, 'mfaInfo')
        ? []
        : 'Firebase’s export does not say who has a second factor. Those who do will sign in without it.',
      table.format === 'csv'
        ? 'Firebase’s CSV has no cells for Apple or Microsoft. Export JSON if your users sign in with those.'
        : [],
    ].flat(),
};

function read(user: Fields, firebaseHash: FirebaseHasher): SystemData {
  const listed = user.each('providerUserInfo').map((each) => ({
    provider: each.text('providerId').replace(/\.com$/, ''),
    subject: each.text('rawId'),
    email: each.text('email'),
  }));
  const inCells = CSV_PROVIDERS.flatMap((provider) =>
    user.texts(`${provider}_id`).map((subject) => ({ provider, subject, email: user.text(`${provider}_email`) })),
  );
  // A claim such as {"admin": true} is how Firebase's own guide gives a role.
  const claims = user.values('customAttributes').filter(isObject).flatMap(Object.entries);
  const flags = claims.flatMap(([name, value]) => (value === true && !isSecurityName(name) ? name : []));
  return {
    hashes: user.texts('passwordHash').map((hash) => firebaseHash(hash, user.text('salt'))),
    otherFactors: user
      .each('mfaInfo')
      .map((factor) => (factor.text('phoneInfo') ? 'phone' : 'totp without its secret')),
    links: [...listed, ...inCells].filter(({ provider }) => !NO_PROVIDER.includes(provider)),
    groups: [...namesAt(user, GROUPS), ...flags],
  };
}

/** `path` names a file with the project's password hash parameters, as Firebase's console or its API gives them. */
export async function firebaseHasher(
  path: string | undefined,
  encryption: Encryption,
  mayDrop: boolean,
): Promise<FirebaseHasher> {
  if (!path) {
    const problem =
      'Firebase’s hashes need the project’s password hash parameters. Copy them from the console’s list of users into a file, and add --firebase-config FILE.';
    return () => {
      if (mayDrop) return { problem };
      throw new Error(`${problem} Or add --drop-unusable-hashes, and those users reset their passwords.`);
    };
  }
  const { signerKey, separator, rounds, memCost } = await readConfig(path);
  let encrypted: string | undefined;
  return (hash, salt) => {
    const [key, saltBytes] = [fromBase64(hash), fromBase64(salt)];
    if (key.equals(REDACTED)) return { problem: 'Firebase has withheld the hash. Export as an owner of the project.' };
    if (key.length !== signerKey.length || saltBytes.length === 0)
      return { problem: 'The password hash has no salt, or is not as long as the signer key in --firebase-config.' };
    encrypted ??= encryption.encrypt(SIGNER_KEY_OWNER, signerKey.toString('base64'));
    const parts = saltAndKey(Buffer.concat([saltBytes, separator]), key);
    return checked(`$firebase-scrypt$v=1$ln=${memCost},r=${rounds},p=1${parts}$${encrypted}`);
  };
}

/** A hash without the signer key, whose ciphertext differs in each run. */
export function withoutSignerKey(hash: string | null): string | null {
  return hash?.startsWith('$firebase-scrypt$') ? hash.slice(0, hash.lastIndexOf('$')) : hash;
}

async function readConfig(path: string) {
  const bytes = await readFile(path).catch((error: unknown) => {
    // Not the path: it may be the key itself, given in its place.
    throw fileError('read', 'the file in --firebase-config', error);
  });
  const { text } = decode(bytes);
  const find = (label: string, name: string, pattern: string) => {
    const value = new RegExp(String.raw`${name}["']?\s*[:=][ \t]*["']?(${pattern})["']?\s*(?:[,}\n]|$)`, 'i').exec(
      text,
    )?.[1];
    if (value === undefined)
      throw new Error(`--firebase-config: ${label} is missing or damaged. Copy the whole hash_config block.`);
    return value;
  };
  return {
    signerKey: fromBase64(find('base64_signer_key', 'signer_?key', '[\\w+/-]{22,}=*')),
    separator: fromBase64(find('base64_salt_separator', 'salt_?separator', '[\\w+/-]*=*')),
    rounds: find('rounds', 'rounds', '\\d+'),
    memCost: find('mem_cost', 'mem(?:ory)?_?cost', '\\d+'),
  };
}
