import { defineNotice, resetPage, withHeading } from '../../../core/shared/notices.ts';
import { defineMail } from '../../../platform/mail/jobs.ts';

export const totpEnabledMail = defineNotice('totp_enabled', 'totp_enabled.heading', 'totp_enabled.text');

export const totpDisabledMail = defineNotice('totp_disabled', 'totp_disabled.heading', 'totp_disabled.text');

export const recoveryCodesReplacedMail = defineNotice(
  'recovery_codes_replaced',
  'codes_replaced.heading',
  'codes_replaced.text',
);

export const recoveryCodeUsedMail = defineNotice('recovery_code_used', 'code_used.heading', 'code_used.text');

export const codesGuessedMail = defineMail('codes_guessed', ({ settings }) => (t) => {
  return {
    ...withHeading(t, settings, t('codes_guessed.heading')),
    paragraphs: [t('codes_guessed.text'), t('codes_guessed.if_you'), t('codes_guessed.if_not')],
    action: { label: t('reset_my_password'), url: resetPage(settings) },
  };
});
