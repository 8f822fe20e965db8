import { resetPage } from '../../core/shared/notices.ts';
import { findUser } from '../../core/shared/rows.ts';
import { defineMail } from '../../platform/mail/jobs.ts';
import { translatorFor } from '../../platform/mail/translate.ts';
import { defineConfirmationMail, takenNotice } from '../email-addresses/index.ts';

export const welcomeMail = defineConfirmationMail('welcome', (t, product) => ({
  subject: t('welcome.subject', { product }),
  heading: t('welcome.heading', { product }),
  paragraphs: [t('welcome.text')],
}));

export const takenMail = defineMail('signup_taken', async (runtime, job) => {
  const owner = await findUser(runtime, { email: job.address });
  const t = translatorFor(job, owner);
  const notice = takenNotice(t, runtime.settings, 'taken.sign_up');
  if (!owner || owner.confirmedAt) return notice;
  // Signing in with the password that was just typed would fail, and would send no confirmation link.
  const action = { label: t('reset_my_password'), url: `${resetPage(runtime.settings)}?resume` };
  return { ...notice, paragraphs: [t('taken.unconfirmed')], action, closing: undefined };
});
