// A signed-in user gives a code for a sensitive change.
import type { UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { SessionCall } from '../../core/worker/authenticate.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { ownRow, reauthenticate } from '../../core/worker/reauthenticate.ts';
import { replacing } from '../../platform/failure.ts';
import { limitCodes, limitFirstCodes } from './limits.ts';
import { spendCode } from './object/spend-code.ts';

/** Runs a change that spends a signed-in user's code. Wrong ones count together with those at sign-in, and are a 422. */
export async function withCode<T>(call: SessionCall, code: string, change: () => Promise<T>): Promise<T> {
  const row = await ownRow(call);
  return (row.totpSecret ? limitCodes(call, row, code, change) : limitFirstCodes(call, row, change)).catch(
    replacing('invalid_code', () => invalid('code', errorMessage('invalid_code'))),
  );
}

/** Runs `work`, which begins to add a sign-in method, once the caller has given every factor that signing in needs. */
export function beforeAddingSignInMethod<T>(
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

/** A stranger who signed up with somebody else's email address must not be able to lock its owner out. */
export function requireConfirmed({ caller }: SessionCall): void {
  if (!caller.user.confirmed) throw new ApiError('email_unconfirmed');
}
