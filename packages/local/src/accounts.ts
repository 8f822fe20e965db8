import { argon2, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import type { UserRow } from '@gatehouse/db';
import { ARGON2 } from '@gatehouse/rules';
import { withClient } from './postgres/client.ts';

/** The email address and names must be in their normal forms already. */
export type NewAccount = Pick<UserRow, 'email'> &
  Partial<Pick<UserRow, 'role' | 'groups' | 'name' | 'username'>> & { password: string };

/** Hashes as the API Worker does, with Node's own Argon2id. */
export async function hashPassword(password: string, salt: Buffer = randomBytes(ARGON2.saltBytes)): Promise<string> {
  const { memoryKiB: memory, passes, lanes: parallelism, hashBytes: tagLength } = ARGON2;
  const message = password.normalize('NFC');
  const hash = await promisify(argon2)('argon2id', { message, nonce: salt, memory, passes, parallelism, tagLength });
  const encode = (bytes: Buffer) => bytes.toString('base64').replace(/=+$/, '');
  return `$argon2id$v=19$m=${memory},t=${passes},p=${parallelism}$${encode(salt)}$${encode(hash)}`;
}

/** Inserts a confirmed user and gives their id, or undefined if the email address or username is taken. */
export async function createAccount(databaseUrl: string, account: NewAccount): Promise<string | undefined> {
  const { email, role = 'user', groups = [], name, username, password } = account;
  const values = [email, role, name, username, await hashPassword(password), JSON.stringify(groups)];
  const insert = `
    insert into users (email, role, name, username, password_hash, groups, confirmed_at)
    values ($1, $2, $3, $4, $5, $6, now())
    on conflict do nothing returning id`;
  const { rows } = await withClient(databaseUrl, (client) => client.query<{ id: string }>(insert, values));
  return rows[0]?.id;
}
