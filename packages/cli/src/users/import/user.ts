import { normalizeEmail, normalizeUsername, type Parsed } from '@gatehouse/rules';
import { VERSION, type PortableUser } from '../export/format.ts';
import { keyword, readFlag, type Cells } from './cells.ts';
import type { Encryption } from './encryption.ts';
import { readFactors, type FactorOptions } from './factors.ts';
import { readGroups } from './groups.ts';
import { readLinkedAccounts, type Issuers } from './linked-accounts.ts';
import type { Memberships } from './memberships.ts';
import { readPasswordless } from './passwordless.ts';
import { readPassword } from './passwords.ts';
import { asUuid, derivedId, readId, readLocale, readName } from './profile.ts';
import { readRole, type RoleNames } from './roles.ts';
import { readFlagOrTime, readAccountStatus } from './status.ts';
import { withoutSignerKey } from './systems/firebase.ts';
import type { SystemData } from './systems/system.ts';
import { readTime, type DateOrder } from './times.ts';

/** What the operator has agreed to lose. */
export interface DropOptions extends FactorOptions {
  dropUnusableHashes?: boolean;
  dropUnusableUsernames?: boolean;
  skipWithoutEmail?: boolean;
}

export interface ImportContext extends DropOptions {
  now: Date;
  roles: RoleNames;
  dateOrder?: DateOrder;
  memberships: Memberships;
  issuers: Issuers;
  encryption: Encryption;
}

export interface ParsedUser {
  user: PortableUser;
  /** Whether the id came from the file. */
  hasSourceUuid: boolean;
  /** Whether the row's password was found, even if it is not imported. */
  hadPassword: boolean;
}

/** Why a row makes no account. */
export type SkipReason = 'deleted' | 'anonymous' | 'service' | 'withoutEmail';

/** Makes a user of a row, or says why the row is left out. The result counts only if `cells.problems` stays empty. */
export function readUser(cells: Cells, systemData: SystemData, importContext: ImportContext): ParsedUser | SkipReason {
  const { now, dateOrder } = importContext;
  cells.first('version', checkVersion);
  // These come first: Supabase scrambles the email address of a deleted user, and an anonymous one has none.
  const status = readAccountStatus(cells, now, dateOrder);
  if (status === 'deleted') return 'deleted';
  if (cells.first('anonymous', readFlag)) return 'anonymous';
  if (systemData.isService) return 'service';
  if (!cells.text('email')) {
    if (!importContext.skipWithoutEmail)
      cells.problems.push(
        'There is no email address, and every account needs one. Add --skip-without-email to leave such users out.',
      );
    return 'withoutEmail';
  }
  cells.problems.push(...(systemData.problems ?? []));
  cells.notes.push(...(systemData.notes ?? []));

  const email = cells.first('email', normalizeEmail) ?? '';
  if (!cells.ours && email.startsWith("'")) cells.notes.push('The address starts with an apostrophe, which is kept');
  const oldId = cells.first('id', readId);
  const uuid = asUuid(oldId);
  const externalId = (uuid ? undefined : oldId) ?? cells.first('externalId', readId) ?? null;
  const password = readPassword(cells, systemData, importContext.dropUnusableHashes);
  const id = uuid ?? derivedId([externalId, email, withoutSignerKey(password.hash)]);
  const createdAt = (cells.first('createdAt', (text) => readTime(text, dateOrder)) ?? now).toISOString();
  const confirmed = cells.first('confirmedAt', (text) => readFlagOrTime(text, dateOrder)) ?? systemData.confirmed;
  const disabled = status === 'disabled';
  const { groups, role } = importContext.memberships.read(cells, systemData.groups ?? [], disabled);
  const passwordless = readPasswordless(cells);
  const factors = readFactors(cells, systemData, importContext, (secret) =>
    importContext.encryption.encrypt(id, secret),
  );

  return {
    hasSourceUuid: uuid !== undefined,
    hadPassword: password.found,
    user: {
      id,
      external_id: externalId,
      email,
      username: cells.first('username', (text) => readUsername(text, email, cells, importContext)) ?? null,
      name: readName(cells),
      locale: cells.first('locale', (text) => readLocale(text, cells)) ?? null,
      role: cells.first('role', (text) => readRole(text, importContext.roles)) ?? role ?? 'user',
      groups: [...new Set([...cells.all('groups', (text) => readGroups(text, cells)).flat(), ...groups])],
      disabled,
      confirmed_at: confirmed === true ? createdAt : confirmed ? confirmed.toISOString() : null,
      created_at: createdAt,
      password_hash: password.hash,
      pending_username: cells.first('pendingUsername', normalizeUsername) ?? null,
      totp_secret: factors.totp_secret,
      recovery_code_hashes: factors.recovery_code_hashes,
      passkeys: factors.passkeys,
      used_mailed_code: passwordless.used_mailed_code,
      identities: systemData.links
        ? readLinkedAccounts(cells, systemData.links, importContext.issuers, createdAt)
        : passwordless.identities,
    },
  };
}

function readUsername(text: string, email: string, cells: Cells, options: DropOptions): Parsed<string | null> {
  const username = normalizeUsername(text);
  if (username.problem === undefined) return username;
  // These users go on signing in with their email address.
  if (normalizeEmail(text).value === email) return { value: null };
  if (!options.dropUnusableUsernames)
    return { problem: `${username.problem} Add --drop-unusable-usernames, and such users sign in by their address.` };
  cells.notes.push('Username dropped');
  return { value: null };
}

function checkVersion(text: string): Parsed<number> {
  const version = Number(keyword(text));
  if (Number.isInteger(version) && version >= 1 && version <= VERSION) return { value: version };
  return { problem: `This Gatehouse reads exports up to version ${VERSION}. Upgrade it to read a later one.` };
}
