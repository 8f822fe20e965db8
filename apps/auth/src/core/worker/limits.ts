import type { UserRow } from '@gatehouse/db';
import { errorMessage } from '@gatehouse/messages/errors';
import type { RequestContext } from '../../platform/http/context.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { clientLimit, HOUR, QUARTER_HOUR, singleLimit, type Limit } from '../../platform/rate-limits/limit.ts';
import type { AuthenticatedCall } from './authenticate.ts';

export function signInsFromClient(context: RequestContext): Limit {
  return clientLimit(context, 'signin', context.runtime.settings.LIMIT_SIGNIN_PER_IP, QUARTER_HOUR);
}

export function signUpsFromClient(context: RequestContext): Limit {
  return clientLimit(context, 'signup', context.runtime.settings.LIMIT_SIGNUP_PER_IP, HOUR);
}

/**
 * Each password and each `requester` has its own count, so that one requester cannot use up the attempts of another.
 */
export function passwordsOf({ runtime }: RequestContext, { id, securityStamp }: UserRow, requester: string): Limit {
  const name = `password ${securityStamp} ${requester}`;
  const limit = runtime.settings.LIMIT_PASSWORD_PER_USER;
  return { subject: `user ${id}`, counters: [{ name, formerName: 'password', limit, windowMs: QUARTER_HOUR }] };
}

/**
 * Rate limits a change that a user could repeat at will, each time adding to the audit log. Each `kind` has its own
 * count, so that a stolen session cannot use up what the owner needs to recover.
 */
export function limitChanges<T>(context: AuthenticatedCall, kind: string, change: () => Promise<T>): Promise<T> {
  const { runtime, caller } = context;
  const limit = singleLimit(`user ${caller.user.id}`, `change ${kind}`, runtime.settings.LIMIT_CHANGES_PER_USER, HOUR);
  return limitUses(context, [{ ...limit, message: errorMessage('throttled.changes') }], change);
}
