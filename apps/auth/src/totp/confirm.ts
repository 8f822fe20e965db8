import { ApiError, invalid } from '@gatehouse/http';
import { replacing } from '../failure.ts';
import type { SessionCall } from '../passwords/confirm.ts';
import { codesOf } from '../throttles/limits.ts';
import { limitGuesses } from '../throttles/throttle.ts';

/** Runs a change that spends a signed-in user's code. Wrong ones count together with those at sign-in, and are a 422. */
export function withCode<T>(call: SessionCall, change: () => Promise<T>): Promise<T> {
  return limitGuesses(call, [codesOf(call, call.caller.user.id)], change).catch(
    replacing('invalid_code', () => invalid('code', 'This code is wrong or was already used.')),
  );
}

/** A stranger who signed up under somebody's address must not be able to put a lock on it. */
export function requireConfirmed({ caller }: SessionCall): void {
  if (!caller.user.confirmed) throw new ApiError('email_unconfirmed');
}
