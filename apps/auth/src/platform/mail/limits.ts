import type { RequestContext } from '../http/context.ts';
import { clientLimit, HOUR, singleLimit, type Limit } from '../rate-limits/limit.ts';
import type { Runtime } from '../runtime.ts';
import type { MailJob } from './jobs.ts';

/** Each kind of request has its own count, so that a count never reveals what another kind of request did. */
export function mailTo({ runtime }: RequestContext, address: string, kind: string): Limit {
  return {
    ...singleLimit(`recipient ${address}`, kind, runtime.settings.LIMIT_MAIL_PER_RECIPIENT, HOUR),
    of: 'mailbox',
  };
}

/**
 * A backstop for notices. Nobody requests them, but whoever signs up with somebody else's email address can cause them
 * at will.
 */
export function mailSentTo({ settings }: Runtime, { address, kind, about }: MailJob): Limit {
  const name = about ? `sent ${kind} about ${about}` : `sent ${kind}`;
  return singleLimit(`recipient ${address}`, name, 4 * settings.LIMIT_MAIL_PER_RECIPIENT, HOUR);
}

export function mailFromClient(context: RequestContext): Limit {
  return clientLimit(context, 'mail', context.runtime.settings.LIMIT_MAIL_PER_IP, HOUR);
}
