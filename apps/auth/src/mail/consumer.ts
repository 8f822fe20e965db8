import { log } from '@gatehouse/http';
import { report } from '../failure.ts';
import { runtimeOf, type Env } from '../runtime.ts';
import { compose } from './compose.ts';
import { MAIL_FORMAT, type QueuedMail } from './jobs.ts';
import { toHtml, toText } from './layout.ts';

const HOUR_SECONDS = 3600;

/** From a second up to a quarter of an hour. The queue's hundred retries then span about 20 hours. */
const backoffSeconds = (attempts: number) => Math.min(Math.round(1.3 ** attempts), 900);

/** What to do about the provider's error. One that we do not know may well pass, so it is retried. */
function remedy(code: string): 'drop' | 'dead_letter' | 'wait_an_hour' | 'retry' {
  if (code === 'E_RECIPIENT_SUPPRESSED' || code === 'E_VALIDATION_ERROR') return 'drop';
  // Only the operator can mend these, and can then send the dead letters again.
  if (code.startsWith('E_SENDER_') || code === 'E_RECIPIENT_NOT_ALLOWED') return 'dead_letter';
  return code === 'E_DAILY_LIMIT_EXCEEDED' ? 'wait_an_hour' : 'retry';
}

export async function consumeMail(batch: MessageBatch, env: Env): Promise<void> {
  for (const message of batch.messages as Message<QueuedMail>[]) {
    try {
      await deliver(message, env);
    } catch (error) {
      report(error, { message_id: message.id, attempts: message.attempts }, 'mail_delayed');
      message.retry({ delaySeconds: backoffSeconds(message.attempts) });
    }
  }
}

async function deliver(message: Message<QueuedMail>, env: Env): Promise<void> {
  const job = message.body;
  // It was queued by a newer release, which may be back before the retries run out.
  if (job.format !== MAIL_FORMAT) throw new RangeError('The mail has an unknown format.');
  const runtime = runtimeOf(env);
  const letter = await compose(runtime, job);
  if (!letter) return message.ack();

  const { PRODUCT_NAME: name, MAIL_FROM: email } = runtime.settings;
  const mail = {
    to: job.address,
    from: { name, email },
    subject: letter.subject,
    text: toText(letter, name),
    html: toHtml(letter, name),
  };
  const code = await env.EMAIL.send(mail).then(() => undefined, providerCode);
  if (!code) return message.ack();

  const action = remedy(code);
  log('error', 'mail_failed', { message_id: message.id, kind: job.kind, attempts: message.attempts, code, action });
  if (action === 'dead_letter') await env.MAIL_DEAD_LETTERS.send(job);
  if (action === 'drop' || action === 'dead_letter') return message.ack();
  message.retry({ delaySeconds: action === 'wait_an_hour' ? HOUR_SECONDS : backoffSeconds(message.attempts) });
}

function providerCode(error: { code?: unknown } | undefined): string {
  return typeof error?.code === 'string' && /^E_[A-Z_]+$/.test(error.code) ? error.code : 'unknown';
}
