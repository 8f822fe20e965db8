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
  return takenNotice(translatorFor(job, owner), runtime.settings, 'taken.sign_up');
});
