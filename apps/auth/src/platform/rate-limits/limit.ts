import type { ErrorCode } from '@gatehouse/http';
import type { ErrorMessage } from '@gatehouse/messages/errors';
import { clientNetwork } from '../http/client.ts';
import type { RequestContext } from '../http/context.ts';
import type { Counter } from './throttle-object.ts';

export const QUARTER_HOUR = 900_000;
export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** The counters that one object keeps. The subject is what was typed, whether or not an account has it. */
export interface Limit {
  subject: string;
  counters: Counter[];
  /**
   * A `client` limit is checked first. Checking a `mailbox` limit takes a minimum time, since an existing object
   * answers sooner and would reveal an account.
   */
  of?: 'client' | 'mailbox';
  /** Takes the place of the usual sentence of a 429. */
  message?: ErrorMessage;
  /** The error code to use in place of a 429, when waiting would not help. */
  code?: ErrorCode;
}

export const singleLimit = (subject: string, name: string, limit: number, windowMs: number): Limit => ({
  subject,
  counters: [{ name, limit, windowMs }],
});

export function clientLimit(context: RequestContext, name: string, limit: number, windowMs: number): Limit {
  return { ...singleLimit(`ip ${clientNetwork(context)}`, name, limit, windowMs), of: 'client' };
}
