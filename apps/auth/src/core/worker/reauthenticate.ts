import type { UserRow } from '@gatehouse/db';
import { ApiError, invalid, missing } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { hasCode, replacing } from '../../platform/failure.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { comparePassword } from '../../platform/passwords/hashing.ts';
import { limitGuesses } from '../../platform/throttles/throttle.ts';
import { spendCode } from '../object/second-factor.ts';
import type { Authority } from '../shared/change.ts';
import { sourcesOf } from '../shared/gate.ts';
import { findUser } from '../shared/rows.ts';
import { changeUser, readUser } from './ask.ts';
import { actorOf, type SessionCaller } from './authenticate.ts';
import { limitCodes, limitFirstCodes } from './code-guesses.ts';
import { limitChanges, passwordsOf } from './limits.ts';

export type SessionCall = RequestContext & { caller: SessionCaller };

/** The authority of a signed-in user over their own account. */
export function ownAuthority(call: SessionCall): Authority {
  return { ...actorOf(call), sessionId: call.caller.session.id };
}

async function ownRow({ runtime, caller }: SessionCall): Promise<UserRow> {
  const row = await findUser(runtime, { id: caller.user.id });
  if (!row) throw new ApiError('unauthorized');
  return row;
}

/** For `.catch`: a wrong password from somebody who is signed in is a 422, since a 401 would say that they are not. */
export const asWrongField = (field: string) =>
  replacing('invalid_credentials', () => invalid(field, errorMessage('password.wrong')));

/** Throws `invalid_credentials` unless `password` is that of `row`. Wrong ones are limited per user and `asker`. */
export function checkPassword(
  context: RequestContext,
  row: UserRow,
  password: string,
  asker = 'session',
): Promise<void> {
  return limitGuesses(context, [passwordsOf(context, row, asker)], async () => {
    if ((await comparePassword(context.runtime.settings, password, row.passwordHash)).result === 'wrong')
      throw new ApiError('invalid_credentials');
  });
}

function requireFreshProof({ runtime, caller }: SessionCall, row: UserRow): Promise<void> {
  return readUser(runtime, row.id, (user) => user.requireFreshProof(caller.session.id, sourcesOf(row)));
}

/** Whether `reauthenticate` would let the caller through now, with no password. */
export async function hasFreshProof(call: SessionCall): Promise<boolean> {
  const row = await ownRow(call);
  if (row.passwordHash) return false;
  try {
    await requireFreshProof(call, row);
    return true;
  } catch (error) {
    if (hasCode(error, 'reauthentication_required')) return false;
    throw error;
  }
}

/**
 * Runs `work` once the caller has shown again who they are: by `current_password`, or where the account has none, by
 * their session's recent proof. The authority lapses with the security stamp.
 */
export async function reauthenticate<T>(
  call: SessionCall & { body: { current_password?: string } },
  work: (authority: Required<Pick<Authority, 'securityStamp'>> & Authority, row: UserRow) => Promise<T>,
): Promise<T> {
  const { body } = call;
  const row = await ownRow(call);
  const { securityStamp } = row;
  // Counted by password, so that after a reset the owner can undo what a thief did.
  const proceed = () => limitChanges(call, securityStamp, () => work({ ...ownAuthority(call), securityStamp }, row));
  if (!row.passwordHash) {
    await requireFreshProof(call, row);
    return proceed().catch(replacing('invalid_credentials', () => new ApiError('reauthentication_required')));
  }
  if (body.current_password === undefined) throw missing('current_password');
  return checkPassword(call, row, body.current_password).then(proceed).catch(asWrongField('current_password'));
}

/** Runs a change that spends a signed-in user's code. Wrong ones count together with those at sign-in, and are a 422. */
export async function withCode<T>(call: SessionCall, code: string, change: () => Promise<T>): Promise<T> {
  const row = await ownRow(call);
  return (row.totpSecret ? limitCodes(call, row, code, change) : limitFirstCodes(call, row, change)).catch(
    replacing('invalid_code', () => invalid('code', errorMessage('invalid_code'))),
  );
}

/** Runs `work`, which begins to add a way in, once the caller has shown all that signing in would ask of them. */
export function toAddWayIn<T>(
  call: SessionCall & { body: { current_password?: string; code?: string | null } },
  work: (securityStamp: string, row: UserRow) => Promise<T>,
): Promise<T> {
  requireConfirmed(call);
  return reauthenticate(call, async (authority, row) => {
    if (row.totpSecret) {
      const { code } = call.body;
      if (!code) throw invalid('code', errorMessage('code.from_app'));
      await withCode(call, code, () => changeUser(call.runtime, row.id, spendCode, { code }, authority));
    }
    return work(authority.securityStamp, row);
  });
}

/** A stranger who signed up under somebody's address must not be able to put a lock on it. */
export function requireConfirmed({ caller }: SessionCall): void {
  if (!caller.user.confirmed) throw new ApiError('email_unconfirmed');
}
