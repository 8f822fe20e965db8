import { hasSignInMethod } from '../../../core/shared/gate.ts';
import { createLink, linkClosing } from '../../../core/shared/links.ts';
import { changeNotice, defineFormerAddressNotice } from '../../../core/shared/notices.ts';
import { findUser } from '../../../core/shared/rows.ts';
import { defineMail, type Notice } from '../../../platform/mail/jobs.ts';
import { translatorFor } from '../../../platform/mail/translate.ts';
import { resetLink } from '../../email-addresses/index.ts';

export const factorsRemovedMail = defineMail('factors_removed', async (runtime, job) => {
  const notice: Notice = (t) =>
    changeNotice(t, runtime.settings, t('factors_removed.heading'), t('factors_removed.text'));
  const row = await findUser(runtime, { email: job.address });
  if (!row || hasSignInMethod(runtime.settings, row)) return notice;
  // Their passkeys were their only sign-in method.
  const link = await createLink(runtime, row, resetLink, job.address);
  return (t) => ({
    ...notice(t),
    paragraphs: [t('factors_removed.text')],
    action: { label: t('choose_password'), url: link.url },
    code: link.token,
    closing: linkClosing(t, link, 'link.afterwards'),
  });
});

export const emailSetMail = defineMail<{ userId: string }>('address_set', async (runtime, job) => {
  const row = await findUser(runtime, { id: job.userId });
  if (row?.email !== job.address) return undefined;
  const link = await createLink(runtime, row, resetLink, job.address);
  const t = translatorFor(job, row);
  const product = runtime.settings.PRODUCT_NAME;
  return {
    t,
    subject: t('address_set.subject', { product }),
    heading: t('address_set.heading'),
    paragraphs: [t('address_set.text', { product })],
    action: { label: t('choose_new_password'), url: link.url },
    code: link.token,
    closing: linkClosing(t, link, 'link.afterwards'),
  };
});

/**
 * It does not name the new email address, since the old one may be a thief's, or a stranger's that was typed by
 * mistake.
 */
export const emailRemovedMail = defineFormerAddressNotice('address_removed', 'farewell.by_admin');
