import type { LinkedIdentity, Passkey } from '@gatehouse/db';
import type { Role } from '@gatehouse/token';

/** The column that marks a row as ours, and the version of the format that it holds. */
export const VERSION_COLUMN = 'gatehouse_export';
/** Each version only adds columns. It is raised so that an older import refuses the file, and does not drop them. */
export const VERSION = 2;

/** The columns of `users` that are exported and imported. Times are ISO 8601. */
export interface PortableUser {
  id: string;
  external_id: string | null;
  email: string;
  username: string | null;
  name: string | null;
  role: Role;
  groups: string[];
  disabled: boolean;
  confirmed_at: string | null;
  created_at: string;
  password_hash: string | null;
  pending_username: string | null;
  totp_secret: string | null;
  recovery_code_hashes: string[];
  passkeys: Passkey[];
  identities: LinkedIdentity[];
  used_mailed_code: boolean;
  locale: string | null;
}

export const PORTABLE_COLUMNS = [
  'id',
  'external_id',
  'email',
  'username',
  'name',
  'role',
  'disabled',
  'confirmed_at',
  'created_at',
  'password_hash',
  'pending_username',
  'totp_secret',
  'recovery_code_hashes',
  'passkeys',
  'identities',
  'used_mailed_code',
  'groups',
  'locale',
] as const satisfies (keyof PortableUser)[];

export function hasSecondFactor(user: Pick<PortableUser, 'totp_secret' | 'passkeys'>): boolean {
  return user.totp_secret !== null || user.passkeys.length > 0;
}

export const SECOND_FACTOR_NEEDS =
  'Authenticator apps work only under the same ENCRYPTION_KEYS, and passkeys only on the same host in APP_URL.';

// Leading apostrophes match too. Otherwise a name that really starts with '= would lose its apostrophe on import.
const FORMULA = /^'*[=+\-@\t\r\n＝＋－＠]/;

/** Keeps a spreadsheet from running a cell. */
export function guardFormula(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
