import type { UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import type { Visit } from '../api/route.ts';
import { actorOf } from '../audit/events.ts';
import { replacing } from '../failure.ts';
import type { SessionCaller } from '../sessions/authenticate.ts';
import { passwordsOf } from '../throttles/limits.ts';
import { limitGuesses } from '../throttles/throttle.ts';
import type { Authority } from '../users/plan.ts';
import { findUser } from '../users/rows.ts';
import { comparePassword } from './hashing.ts';

export type SessionCall = Visit & { caller: SessionCaller };

/** The authority of a signed-in user over their own account. */
export function ownAuthority(call: SessionCall): Authority {
  return { ...actorOf(call), sessionId: call.caller.session.id };
}

/** For `.catch`: a wrong password from somebody who is signed in is a 422, since a 401 would say that they are not. */
export const asWrongField = (field: string) =>
  replacing('invalid_credentials', () => invalid(field, 'This password is wrong.'));

/** Throws `invalid_credentials` unless `password` is that of `row`. Wrong ones are limited per user. */
export function checkPassword(visit: Visit, row: UserRow, password: string): Promise<void> {
  return limitGuesses(visit, [passwordsOf(visit, row.id)], async () => {
    if ((await comparePassword(password, row.passwordHash)).result === 'wrong')
      throw new ApiError('invalid_credentials');
  });
}

/** Runs `work` if the body's `current_password` is right, with an authority that lapses if the password changes. */
export async function withPassword<T>(
  call: SessionCall & { body: { current_password: string } },
  work: (authority: Required<Pick<Authority, 'passwordStamp'>> & Authority, row: UserRow) => Promise<T>,
): Promise<T> {
  const row = await findUser(call.runtime, { id: call.caller.user.id });
  if (!row) throw new ApiError('unauthorized');
  return checkPassword(call, row, call.body.current_password)
    .then(() => work({ ...ownAuthority(call), passwordStamp: row.passwordStamp }, row))
    .catch(asWrongField('current_password'));
}
