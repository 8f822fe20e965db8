import type { Settings } from '@gatehouse/rules';
import { sql } from 'drizzle-orm';
import { createLink, linkClosing, type LinkKind } from '../../../core/shared/links.ts';
import { changeNotice, defineFormerAddressNotice, resetPage, withHeading } from '../../../core/shared/notices.ts';
import { findUser } from '../../../core/shared/rows.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';
import type { MailContent } from '../../../platform/mail/layout.ts';
import {
  sentences,
  translatorFor,
  withLanguage,
  type MailKey,
  type MailTranslator,
} from '../../../platform/mail/translate.ts';
import { confirmLink } from './confirmation.ts';
import { isUndoable, undoLink } from './undo-link.ts';

export const newEmailLink: LinkKind = {
  ...confirmLink,
  purpose: 'change_email',
  holds: sql`links.email = users.pending_email and links.pending_email_stamp = users.pending_email_stamp`,
};

export const emailChangeMail = defineMail<{ userId: string; stamp: string }>('email_change', async (runtime, job) => {
  const { settings } = runtime;
  const row = await findUser(runtime, { id: job.userId });
  if (row?.pendingEmailStamp !== job.stamp) return undefined;
  const owner = await findUser(runtime, { email: job.address });
  if (owner) return takenNotice(translatorFor(job, owner), settings, 'taken.move');
  const link = await createLink(runtime, row, newEmailLink, job.address);
  const t = translatorFor(job, row);
  const product = settings.PRODUCT_NAME;
  return {
    t,
    subject: t('new_address.subject', { product }),
    heading: t('new_address.heading'),
    paragraphs: [t('new_address.text', { product })],
    action: { label: t('new_address.action'), url: link.url },
    closing: linkClosing(t, link, 'new_address.closing'),
  };
});

export const emailChangeNoticeMail = defineMail<{ newAddress: string; undoable?: boolean }>(
  'email_change_notice',
  ({ settings }, job) =>
    (t) => {
      return {
        ...changeNotice(t, settings, t('moving.heading'), t('moving.text', { address: job.newAddress })),
        ...(job.undoable && { closing: t('moving.closing') }),
      };
    },
);

export const emailChangedMail = defineMail<{ userId: string; moveId: string; newAddress: string }>(
  'moved',
  async (runtime, job) => {
    const { settings } = runtime;
    const row = await findUser(runtime, { id: job.userId });
    if (!row?.emailChanges.some((change) => change.id === job.moveId && isUndoable(change))) return undefined;
    const link = await createLink(runtime, row, undoLink, job.address, job.moveId);
    return (t) => ({
      ...withHeading(t, settings, t('moved.heading')),
      paragraphs: [t('moved.text', { product: settings.PRODUCT_NAME, address: job.newAddress }), t('moved.if_not')],
      action: { label: t('moved.action'), url: link.url },
      code: link.token,
      closing: linkClosing(t, link, 'moved.closing'),
    });
  },
);

/** With `resume`, the page continues to where the browser was going when it tried to sign up. */
export function takenNotice(t: MailTranslator, settings: Settings, attempt: MailKey): MailContent {
  return {
    t,
    subject: t('taken.subject', { product: settings.PRODUCT_NAME }),
    heading: t('taken.heading'),
    paragraphs: [t(attempt)],
    action: { label: t('taken.action'), url: `${settings.APP_URL}/signin?resume` },
    closing: t('taken.closing', { url: withLanguage(t, settings, `${resetPage(settings)}?resume`) }),
  };
}

/** `totpRemoved` is true only in mail that an earlier release queued. */
export const accountRestoredMail = defineMail<{ hasTotp: boolean; totpRemoved?: boolean }>(
  'account_restored',
  ({ settings }, job) =>
    (t) => {
      const totp = [
        ...(job.totpRemoved ? [t('restored.totp')] : []),
        ...(job.hasTotp ? [t('restored.totp_stays', { product: settings.PRODUCT_NAME })] : []),
      ];
      return changeNotice(
        t,
        settings,
        t('restored.heading'),
        sentences(t, t('password_reset.text'), t('restored.text'), ...totp),
      );
    },
);

export const emailChangeUndoneMail = defineFormerAddressNotice('move_undone', 'farewell.undone');

export const emailChangedBackMail = defineFormerAddressNotice('email_changed_back', 'farewell.changed_back');
