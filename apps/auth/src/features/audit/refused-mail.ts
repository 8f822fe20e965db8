import { newEvent } from '../../core/shared/events.ts';
import { findUser } from '../../core/shared/rows.ts';
import { callUser } from '../../core/worker/call-user.ts';
import type { OnRefusal } from '../../platform/mail/consumer.ts';

/**
 * Lets an admin see that a user's mail is not arriving. Mail to a pending email address is not audited: users read
 * their own events, which would then reveal whether that address has an account.
 */
export const auditRefusedMail: OnRefusal = async (runtime, { address, kind }, code) => {
  const row = await findUser(runtime, { email: address });
  if (!row) return;
  const event = newEvent(row.id, { actorId: null, ip: null }, { type: 'mail_refused', details: { kind, code } });
  await callUser(runtime, row.id, (user) => user.record(event));
};
