import { VERSION_COLUMN } from '../export/format.ts';
import { columnKey } from '../tables/table.ts';

const keys = (names: string) => names.split(' ').map(columnKey);

/**
 * Expands a word into the column names that tables use for a flag or a time: banned, is_banned, account_banned and
 * banned_at.
 */
const marks = (words: string) => keys(words).flatMap((word) => [word, `is${word}`, `account${word}`, `${word}at`]);

/** The columns that each fact is read from, as column keys. Where a file has several, the earlier one counts first. */
export const COLUMNS = {
  id: keys('id user_id uuid'),
  externalId: keys('external_id'),
  email: keys('email email_address user_email mail'),
  username: keys('username'),
  name: keys('name full_name display_name'),
  firstName: keys('first_name given_name'),
  lastName: keys('last_name family_name surname'),
  locale: keys('locale language preferred_language'),
  metadata: keys('raw_user_meta_data user_metadata'),
  hash: keys('password_hash password_digest encrypted_password hashed_password password'),
  mustReset: keys('must_reset_password'),
  accounts: keys('accounts account'),
  role: keys('role'),
  groups: keys('groups'),
  createdAt: keys('created_at inserted_at created'),
  // Supabase's confirmed_at is also set by a confirmed phone, so it is used only where the first is missing.
  confirmedAt: keys(
    'email_confirmed_at email_verified_at email_verified email_confirmed confirmed_at verified_at confirmed verified',
  ),
  blocked: marks('disabled banned blocked suspended locked deactivated archived inactive'),
  blockedUntil: keys(
    'banned_until blocked_until suspended_until locked_until disabled_until lockout_end lockout_end_date_utc',
  ),
  blockedFrom: keys('disabled_from'),
  banExpires: keys('ban_expires'),
  allowed: keys('active is_active enabled is_enabled approved is_approved'),
  status: keys('status account_status'),
  state: keys('state aasm_state'),
  deleted: marks('deleted soft_deleted discarded removed'),
  anonymous: keys('is_anonymous'),
  secondFactor: keys('two_factor_enabled otp_required_for_login otp_enabled totp_enabled mfa_enabled'),
  totpSecret: keys('totp_secret'),
  recoveryCodes: keys('recovery_code_hashes'),
  passkeys: keys('passkeys'),
  identities: keys('identities'),
  usedMailedCode: keys('used_mailed_code'),
  pendingUsername: keys('pending_username'),
  version: keys(VERSION_COLUMN),
};

export type Field = keyof typeof COLUMNS;

export const KNOWN_KEYS: ReadonlySet<string> = new Set(Object.values(COLUMNS).flat());

/** Columns that gave privileges in the old system. They give none here, and the report says so. */
export const PRIVILEGE_KEYS = keys(
  'admin is_admin is_super_admin superuser is_superuser is_staff roles role_id roles_mask',
);
