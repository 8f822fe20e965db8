import type { UserRow } from '@gatehouse/db';
import { errorMessage } from '@gatehouse/messages/errors';
import type { RequestContext } from '../../platform/http/context.ts';
import { clientLimit, HOUR, QUARTER_HOUR, singleLimit, type Limit } from '../../platform/throttles/limit.ts';
import { limitUses } from '../../platform/throttles/throttle.ts';
import type { Caller } from './authenticate.ts';

export function signInsFromClient(context: RequestContext): Limit {
  return clientLimit(context, 'signin', context.runtime.settings.LIMIT_SIGNIN_PER_IP, QUARTER_HOUR);
}

export function signUpsFromClient(context: RequestContext): Limit {
  return clientLimit(context, 'signup', context.runtime.settings.LIMIT_SIGNUP_PER_IP, HOUR);
}

/** Each password has its own count, and so has each `asker`: one of them cannot use up the tries of another. */
export function passwordsOf({ runtime }: RequestContext, { id, securityStamp }: UserRow, asker: string): Limit {
  const name = `password ${securityStamp} ${asker}`;
  const limit = runtime.settings.LIMIT_PASSWORD_PER_USER;
  return { subject: `user ${id}`, counters: [{ name, formerName: 'password', limit, windowMs: QUARTER_HOUR }] };
}

/**
 * Runs a change that a user could repeat at will, each time with a row in the audit log. Each `kind` has its own count,
 * so that what a stolen session can use up is not what the owner needs to shut it out.
 */
export function limitChanges<T>(
  context: RequestContext & { caller: Caller },
  kind: string,
  change: () => Promise<T>,
): Promise<T> {
  const { runtime, caller } = context;
  const limit = singleLimit(`user ${caller.user.id}`, `change ${kind}`, runtime.settings.LIMIT_CHANGES_PER_USER, HOUR);
  return limitUses(context, [{ ...limit, message: errorMessage('throttled.changes') }], change);
}
