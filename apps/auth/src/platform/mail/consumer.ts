import { log } from '@gatehouse/http';
import { withoutIsolates } from '@gatehouse/messages';
import { report } from '../failure.ts';
import { countAttempt } from '../rate-limits/enforce.ts';
import { runtimeOf, type Env, type Runtime } from '../runtime.ts';
import { backoffSeconds, handlingOf, RECIPIENT_FAULTS } from './failures.ts';
import { MAIL_FORMAT, type AnyMail, type MailJob, type QueuedMail } from './jobs.ts';
import { subjectOf, toHtml, toText } from './layout.ts';
import { mailSentTo } from './limits.ts';
import { translatorsFor, withLanguage } from './translate.ts';

/** Called for a mail that was refused because of its recipient, with the provider's error code. */
export type OnRefusal = (runtime: Runtime, job: MailJob, code: string) => Promise<void>;

export async function consumeMail(
  mails: Map<string, AnyMail>,
  onRefusal: OnRefusal,
  batch: MessageBatch,
  env: Env,
): Promise<void> {
  for (const message of batch.messages as Message<QueuedMail>[]) {
    const { id, body: job, attempts } = message;
    const context = { message_id: id, attempts };
    try {
      const runtime = runtimeOf(env);
      const code = await send(runtime, mails.get(job.kind), message);
      if (!code) {
        message.ack();
        continue;
      }
      const { action, delaySeconds } = handlingOf(code, attempts, batch.queue.endsWith('-dead'));
      log('error', 'mail_failed', { ...context, kind: job.kind, code, action });
      if (RECIPIENT_FAULTS.includes(code))
        await onRefusal(runtime, job, code).catch((error) => report(error, context, 'audit_failed'));
      if (action === 'dead_letter') await env.MAIL_DEAD_LETTERS.send(job);
      if (delaySeconds) message.retry({ delaySeconds });
      else message.ack();
    } catch (error) {
      report(error, context, 'mail_delayed');
      message.retry({ delaySeconds: backoffSeconds(attempts) });
    }
  }
}

/** Writes and sends a mail, if there is one to send. Returns the provider's error code if it refuses. */
async function send(
  runtime: Runtime,
  mail: AnyMail | undefined,
  { id, body: job, attempts }: Message<QueuedMail>,
): Promise<string | undefined> {
  // A newer release queued it, and may be deployed again before the retries run out.
  if (job.format !== MAIL_FORMAT || !mail) throw new RangeError('The mail has an unknown format or kind.');
  if (attempts === 1 && (await countAttempt(runtime, mailSentTo(runtime, job))).waitMs > 0) {
    log('warn', 'mail_throttled', { message_id: id, kind: job.kind });
    return undefined;
  }
  const written = await mail.write(runtime, job as never);
  if (!written) return undefined;
  const versions = (typeof written === 'function' ? translatorsFor(job).map((t) => written(t)) : [written]).map(
    (content) => ({
      ...content,
      action: { ...content.action, url: withLanguage(content.t, runtime.settings, content.action.url) },
    }),
  );

  const { PRODUCT_NAME: name, MAIL_FROM: email, SUPPORT_EMAIL: replyTo } = runtime.settings;
  const bodies = { text: toText(versions, runtime.settings), html: toHtml(versions, runtime.settings) };
  const subject = withoutIsolates(subjectOf(versions));
  const sent = runtime.env.EMAIL.send({
    to: job.address,
    from: { name, email },
    ...(replyTo && { replyTo }),
    subject,
    ...bodies,
  });
  return sent.then(() => undefined, providerCode);
}

function providerCode(error: { code?: unknown } | undefined): string {
  return typeof error?.code === 'string' && /^E_[A-Z_]+$/.test(error.code) ? error.code : 'unknown';
}
