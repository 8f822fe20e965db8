import type { AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { queueMail } from '../../platform/mail/jobs.ts';
import { lastingAccessMail } from './shared/mail.ts';

/**
 * Tells the admins of an app or a webhook, which outlives the credential that made it. If that is an API key, its owner
 * is told too, since somebody else may hold it.
 */
export function announceLastingAccess(call: AuthenticatedCall, what: 'app' | 'webhook', id: string): Promise<unknown> {
  const { user, via } = call.caller;
  const job = lastingAccessMail.to(user.email, {
    what,
    id,
    adminEmail: user.email,
    exceptId: via === 'session' ? user.id : undefined,
  });
  return bestEffort(call, 'mail_not_queued', queueMail(call.runtime, { ...job, about: id }));
}
