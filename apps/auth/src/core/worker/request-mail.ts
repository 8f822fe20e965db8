import type { RequestContext } from '../../platform/http/context.ts';
import { requestLanguage } from '../../platform/http/language.ts';
import { queueMail, type Mail, type MailJob } from '../../platform/mail/jobs.ts';
import { mailFromClient, mailTo } from '../../platform/mail/limits.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { OK } from './replies.ts';

/** Queues a mail in the request's language, unless its recipient turns out to have their own. */
export function queueRequestedMail(context: RequestContext, job: MailJob): Promise<void> {
  return queueMail(context.runtime, { ...job, locale: requestLanguage(context) });
}

/**
 * Handles anybody's request for a link. It looks no user up, so neither the reply nor its timing reveals who has an
 * account.
 */
export async function requestMail(context: RequestContext, mail: Mail, address: string): Promise<typeof OK> {
  await limitUses(context, [mailTo(context, address, mail.kind), mailFromClient(context)], () =>
    queueRequestedMail(context, mail.to(address)),
  );
  return OK;
}
