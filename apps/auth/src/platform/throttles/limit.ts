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
  /** A `client` is asked first. A `mailbox` is asked under a floor of time, since its object may date from an account. */
  of?: 'client' | 'mailbox';
  /** Takes the place of the usual sentence of a 429. */
  message?: ErrorMessage;
  /** Takes the place of the 429, where waiting is of no use. */
  code?: ErrorCode;
}

export const singleLimit = (subject: string, name: string, limit: number, windowMs: number): Limit => ({
  subject,
  counters: [{ name, limit, windowMs }],
});

export function clientLimit(context: RequestContext, name: string, limit: number, windowMs: number): Limit {
  return { ...singleLimit(`ip ${clientNetwork(context)}`, name, limit, windowMs), of: 'client' };
}
