import { users, type UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { eq } from 'drizzle-orm';
import type { Runtime } from '../../platform/runtime.ts';

export type UserKey = { id: string } | { email: string } | { username: string };

export async function findUser(runtime: Runtime, key: UserKey): Promise<UserRow | undefined> {
  const where =
    'id' in key ? eq(users.id, key.id) : 'email' in key ? eq(users.email, key.email) : eq(users.username, key.username);
  const db = await runtime.database();
  const [row] = await db.select().from(users).where(where);
  return row;
}

/** Like `findUser`, but throws a 404 if there is no such user. */
export async function getUser(runtime: Runtime, id: string): Promise<UserRow> {
  const row = await findUser(runtime, { id });
  if (!row) throw new ApiError('not_found');
  return row;
}

const TAKEN = {
  email: errorMessage('email.taken'),
  username: errorMessage('username.taken'),
  identity: errorMessage('identity.taken'),
};

export const takenError = (column: keyof typeof TAKEN): ApiError => invalid(column, TAKEN[column]);
