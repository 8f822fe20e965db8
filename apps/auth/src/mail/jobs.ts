import { reach } from '../failure.ts';
import type { Runtime } from '../runtime.ts';

export const MAIL_FORMAT = 1;

/** Mail that only tells. */
export type NoticeKind =
  | 'signup_taken'
  | 'password_changed'
  | 'password_reset'
  | 'password_reset_without_passkeys'
  | 'totp_enabled'
  | 'totp_disabled'
  | 'recovery_codes_replaced'
  | 'recovery_code_used'
  | 'passkey_added'
  | 'passkey_renamed'
  | 'passkey_removed'
  | 'factors_removed';

/** Mail to be written. A job holds no link: the consumer looks the user up and makes one. */
export type MailJob =
  | { kind: 'reset' | 'invitation' | 'welcome' | 'confirmation' | NoticeKind; address: string }
  | { kind: 'email_change'; address: string; userId: string; stamp: string }
  | { kind: 'email_change_notice'; address: string; newAddress: string };

export type QueuedMail = MailJob & { format: typeof MAIL_FORMAT };

export async function queueMail({ env }: Runtime, ...jobs: MailJob[]): Promise<void> {
  await reach('mail_queue', env.MAIL_QUEUE.sendBatch(jobs.map((job) => ({ body: { ...job, format: MAIL_FORMAT } }))));
}
