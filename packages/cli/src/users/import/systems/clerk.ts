import { quoteText } from '../../tables/table.ts';
import { keyword } from '../cells.ts';
import { fromBase64, pbkdf2Hash, readHash, unusableFormat, type Hash } from '../hash-forms.ts';
import type { Fields } from '../paths.ts';
import { groupPaths, hasColumns, namesAt, type SystemData, type System } from './system.ts';

// Users can write unsafe_metadata themselves.
const GROUPS = ['role', 'roles', 'groups', ...groupPaths('public_metadata'), ...groupPaths('private_metadata')];
/** Hashers whose digest is self-contained. Others, such as bcrypt_peppered, look the same but would never match. */
const PLAIN_HASHERS = ['', 'bcrypt', 'argon2i', 'argon2id', 'pbkdf2_sha256_django', 'bcrypt_sha256_django'];

export const clerk: System = {
  name: 'Clerk',
  recognises: (table) =>
    hasColumns(table, 'primary_email_address') &&
    (hasColumns(table, 'verified_email_addresses') || hasColumns(table, 'password_hasher')),
  renames: { primary_email_address: 'email' },
  reads: () => [
    'verified_email_addresses',
    'unverified_email_addresses',
    'password_digest',
    'password_hasher',
    ...GROUPS,
  ],
  reader: () => read,
  warnings: (table) =>
    hasColumns(table, 'banned')
      ? []
      : [
          'Clerk’s export does not say who is banned or locked, or whose second factor is a text message. Look those users up in Clerk.',
        ],
};

function read(user: Fields): SystemData {
  const emails = (name: string) => user.texts(name).flatMap((list) => keyword(list).split(/\s*\|\s*/));
  const [primary, verified] = [keyword(user.text('primary_email_address')), emails('verified_email_addresses')];
  const hasMore = [...verified, ...emails('unverified_email_addresses')].some((each) => each !== primary);
  return {
    confirmed: verified.includes(primary),
    hashes: user.texts('password_digest').map((digest) => hashOf(digest, keyword(user.text('password_hasher')))),
    groups: namesAt(user, GROUPS),
    notes: hasMore ? ['Had further addresses, and keep only the primary one'] : [],
  };
}

function hashOf(digest: string, hasher: string): Hash {
  if (PLAIN_HASHERS.includes(hasher)) return readHash(digest);
  if (hasher !== 'pbkdf2_sha256') return unusableFormat(quoteText(hasher));
  // It is written like Django's, but its salt is in base64.
  const [, rounds = '', salt = '', key = ''] = digest.split('$');
  return pbkdf2Hash('sha256', rounds, fromBase64(salt), fromBase64(key));
}
