import type { UserRow } from '@gatehouse/db';
import { ApiError, invalid, missing } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { hasCode, replacing } from '../../platform/failure.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { comparePassword } from '../../platform/passwords/hashing.ts';
import { limitGuesses } from '../../platform/rate-limits/enforce.ts';
import type { Authority } from '../shared/change.ts';
import { proofSourcesOf } from '../shared/gate.ts';
import { findUser } from '../shared/rows.ts';
import { actorOf, type SessionCall } from './authenticate.ts';
import { readUser } from './call-user.ts';
import { limitChanges, passwordsOf } from './limits.ts';

/** The authority of a signed-in user over their own account. */
export function ownAuthority(call: SessionCall): Authority {
  return { ...actorOf(call), sessionId: call.caller.session.id };
}

export async function ownRow({ runtime, caller }: SessionCall): Promise<UserRow> {
  const row = await findUser(runtime, { id: caller.user.id });
  if (!row) throw new ApiError('unauthorized');
  return row;
}

/** For `.catch`: a signed-in user's wrong password is a 422, since a 401 would say that they are signed out. */
export const asWrongField = (field: string) =>
  replacing('invalid_credentials', () => invalid(field, errorMessage('password.wrong')));

/** Throws `invalid_credentials` unless `password` is that of `row`. Wrong ones are limited per user and `requester`. */
export function checkPassword(
  context: RequestContext,
  row: UserRow,
  password: string,
  requester = 'session',
): Promise<void> {
  return limitGuesses(context, [passwordsOf(context, row, requester)], async () => {
    if ((await comparePassword(context.runtime.settings, password, row.passwordHash)).result === 'wrong')
      throw new ApiError('invalid_credentials');
  });
}

function requireFreshProof({ runtime, caller }: SessionCall, row: UserRow): Promise<void> {
  return readUser(runtime, row.id, (user) => user.requireFreshProof(caller.session.id, proofSourcesOf(row)));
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
 * Runs `work` once the caller has authenticated again: by `current_password`, or by a recent sign-in if the account has
 * none. The authority ends when the security stamp changes.
 */
export async function reauthenticate<T>(
  call: SessionCall & { body: { current_password?: string } },
  work: (authority: Required<Pick<Authority, 'securityStamp'>> & Authority, row: UserRow) => Promise<T>,
): Promise<T> {
  const { body } = call;
  const row = await ownRow(call);
  const { securityStamp } = row;
  // Counted per password, so that after a reset the owner can undo what a thief did.
  const proceed = () => limitChanges(call, securityStamp, () => work({ ...ownAuthority(call), securityStamp }, row));
  if (!row.passwordHash) {
    await requireFreshProof(call, row);
    return proceed().catch(replacing('invalid_credentials', () => new ApiError('reauthentication_required')));
  }
  if (body.current_password === undefined) throw missing('current_password');
  return checkPassword(call, row, body.current_password).then(proceed).catch(asWrongField('current_password'));
}
