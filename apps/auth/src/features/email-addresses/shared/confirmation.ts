// The links and mail with which users prove that they own their mailbox.
import type { UserRow } from '@gatehouse/db';
import { sql } from 'drizzle-orm';
import { isInvited } from '../../../core/shared/gate.ts';
import { createLink, linkClosing, type LinkKind } from '../../../core/shared/links.ts';
import { findUser } from '../../../core/shared/rows.ts';
import { defineMail, type Mail } from '../../../platform/mail/jobs.ts';
import type { MailContent } from '../../../platform/mail/layout.ts';
import { translatorFor, type MailTranslator } from '../../../platform/mail/translate.ts';
import type { Runtime } from '../../../platform/runtime.ts';

/** Sets a password, for somebody who has forgotten theirs or was invited. */
export const resetLink: LinkKind = {
  purpose: 'reset',
  path: 'password_resets',
  ttlSeconds: (settings) => settings.RESET_TTL_SECONDS,
  holds: sql`links.email = users.email`,
};

export const confirmLink: LinkKind = {
  purpose: 'confirm',
  path: 'confirmations',
  ttlSeconds: (settings) => settings.CONFIRM_TTL_SECONDS,
  holds: sql`links.email = users.email and users.confirmed_at is null`,
  confirmed: sql`links.email = users.email and users.confirmed_at is not null`,
};

/** Confirms the email address, and sets the username that was requested at sign-up. */
export function confirmation(row: UserRow): { set: Partial<UserRow>; usernameIfFree?: string } {
  return {
    set: { confirmedAt: row.confirmedAt ?? new Date(), pendingUsername: null },
    usernameIfFree: row.username ? undefined : (row.pendingUsername ?? undefined),
  };
}

async function invitation(runtime: Runtime, t: MailTranslator, row: UserRow): Promise<MailContent> {
  const link = await createLink(runtime, row, resetLink, row.email);
  const { PRODUCT_NAME, EMAIL_SIGNIN, providers } = runtime.settings;
  const heading = t('invitation.heading', { product: PRODUCT_NAME });
  const names = [...providers.map(({ name }) => name), ...(EMAIL_SIGNIN === 'on' ? [t('invitation.mailed_code')] : [])];
  const ways = names.length > 0 && names.reduce((first, second) => t('invitation.either', { first, second }));
  return {
    t,
    subject: heading,
    heading,
    paragraphs: [ways ? t('invitation.text.ways', { ways }) : t('invitation.text')],
    action: { label: t(ways ? 'invitation.accept' : 'choose_password'), url: link.url },
    code: link.token,
    closing: linkClosing(t, link, 'link.afterwards'),
  };
}

export const invitationMail = defineMail('invitation', async (runtime, job) => {
  const row = await findUser(runtime, { email: job.address });
  return row && invitation(runtime, translatorFor(job, row), row);
});

/** Declares a mail that asks the owner of an unconfirmed email address to confirm it. */
export function defineConfirmationMail(
  kind: string,
  wording: (t: MailTranslator, product: string) => Pick<MailContent, 'subject' | 'heading' | 'paragraphs'>,
): Mail {
  return defineMail(kind, async (runtime, job) => {
    const row = await findUser(runtime, { email: job.address });
    if (!row || row.confirmedAt) return undefined;
    const t = translatorFor(job, row);
    // Confirming needs a sign-in method, so a user who has none gets the link that sets a password.
    if (isInvited(row)) return invitation(runtime, t, row);
    const link = await createLink(runtime, row, confirmLink, job.address);
    return {
      t,
      ...wording(t, runtime.settings.PRODUCT_NAME),
      action: { label: t('confirmation.action'), url: link.url },
      closing: linkClosing(t, link, 'confirmation.closing'),
    };
  });
}

export const confirmationMail = defineConfirmationMail('confirmation', (t, product) => ({
  subject: t('confirmation.subject', { product }),
  heading: t('confirmation.heading'),
  paragraphs: [t('confirmation.text', { product })],
}));
