import { orOutage } from '../failure.ts';
import type { Runtime } from '../runtime.ts';
import type { MailContent } from './layout.ts';
import type { MailTranslator } from './translate.ts';

export const MAIL_FORMAT = 1;

/** The most messages that a queue takes in one call. */
const LARGEST_BATCH = 100;

/** Mail to be written. A job holds no link: the consumer looks the user up and makes one. */
export interface MailJob {
  kind: string;
  address: string;
  /** The recipient's language if it was known when the job was made, and otherwise the request's. */
  locale?: string | null;
  /** The languages that the account had in the last week. A security notice is written in those too. */
  formerLocales?: (string | null)[];
  /** Whom or what a notice is about. Each has its own rate limit, so that a flood about one cannot hide another. */
  about?: string;
}

/** A security notice, which can be written in any language. */
export type Notice = (t: MailTranslator) => MailContent;

type Written = MailContent | Notice | undefined;

/** A kind of mail. `Fields` is what its jobs hold besides the address. */
export interface Mail<Fields = object> {
  /** Queued jobs name it, so it is never changed. */
  kind: string;
  to(address: string, ...fields: object extends Fields ? [] : [Fields]): MailJob;
  /** Runs in the queue's consumer. Returns undefined when there is no recipient, or no longer a reason to write. */
  write(runtime: Runtime, job: MailJob & Fields): Written | Promise<Written>;
}

export type AnyMail = Pick<Mail<never>, 'kind' | 'write'>;

export function defineMail<Fields = object>(kind: string, write: Mail<Fields>['write']): Mail<Fields> {
  return { kind, write, to: (address, ...[fields]) => ({ ...fields, kind, address }) };
}

export type QueuedMail = MailJob & { format: typeof MAIL_FORMAT };

export async function queueMail({ env }: Runtime, ...jobs: MailJob[]): Promise<void> {
  const messages = jobs.map((job) => ({ body: { ...job, format: MAIL_FORMAT } }));
  for (let start = 0; start < messages.length; start += LARGEST_BATCH)
    await orOutage('mail_queue', env.MAIL_QUEUE.sendBatch(messages.slice(start, start + LARGEST_BATCH)));
}
