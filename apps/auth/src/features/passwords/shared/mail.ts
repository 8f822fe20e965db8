import { createLink, linkClosing } from '../../../core/shared/links.ts';
import { defineNotice } from '../../../core/shared/notices.ts';
import { findUser } from '../../../core/shared/rows.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';
import { translatorFor } from '../../../platform/mail/translate.ts';
import { resetLink } from '../../email-addresses/index.ts';

export const resetMail = defineMail('reset', async (runtime, job) => {
  const row = await findUser(runtime, { email: job.address });
  if (!row) return undefined;
  const link = await createLink(runtime, row, resetLink, job.address);
  const t = translatorFor(job, row);
  const product = runtime.settings.PRODUCT_NAME;
  return {
    t,
    subject: t('reset.subject', { product }),
    heading: t('reset.heading'),
    paragraphs: [
      t('reset.text', { product }),
      t(row.passkeys.length > 0 ? 'reset.ends_passkeys' : 'reset.ends'),
      ...(row.identities.length > 0 ? [t('reset.unlinks')] : []),
    ],
    action: { label: t('choose_new_password'), url: link.url },
    code: link.token,
    closing: linkClosing(t, link, 'reset.closing'),
  };
});

const RESET_DONE = ['password_changed.heading', 'password_reset.text'] as const;

export const passwordResetMail = defineNotice('password_reset', ...RESET_DONE);

export const passwordResetWithoutPasskeysMail = defineNotice(
  'password_reset_without_passkeys',
  ...RESET_DONE,
  'password_reset.passkeys',
);

export const passwordResetWithoutIdentitiesMail = defineNotice(
  'password_reset_without_identities',
  ...RESET_DONE,
  'password_reset.identities',
);

export const passwordChangedMail = defineNotice(
  'password_changed',
  'password_changed.heading',
  'password_changed.text',
);
