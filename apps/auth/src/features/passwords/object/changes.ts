import { newPassword, onlyPassword, removedSignInMethods } from '../../../core/object/sign-in-methods.ts';
import { defineChange } from '../../../core/shared/change.ts';
import { confirmation, resetLink } from '../../email-addresses/index.ts';
import {
  passwordChangedMail,
  passwordResetMail,
  passwordResetWithoutIdentitiesMail,
  passwordResetWithoutPasskeysMail,
} from '../shared/mail.ts';

/** The link also confirms the email address. TOTP stays. */
export const resetPassword = defineChange(
  'resetPassword',
  (row, passwordHash: string) => {
    const { set, usernameIfFree } = confirmation(row);
    const details = removedSignInMethods(row);
    const notice = details.identities
      ? passwordResetWithoutIdentitiesMail
      : details.passkeys
        ? passwordResetWithoutPasskeysMail
        : passwordResetMail;
    return {
      set: { ...set, ...onlyPassword(passwordHash) },
      usernameIfFree,
      events: [{ type: 'password_reset', details }],
      mail: [notice.to(row.email)],
    };
  },
  [resetLink],
);

/** Accepting an invitation is a sign-up, so it sets the user's language. */
export const learnLocale = defineChange('learnLocale', (row, locale: string) =>
  row.locale ? undefined : { set: { locale } },
);

export const changePassword = defineChange('changePassword', (row, passwordHash: string) => ({
  set: newPassword(passwordHash),
  spareSession: true,
  events: [{ type: 'password_changed' }],
  mail: [passwordChangedMail.to(row.email)],
}));

/**
 * Stores the same password under our own hash. The stamp does not change, and the authority's stamp keeps this from
 * overwriting a newer password.
 */
export const rehashPassword = defineChange('rehashPassword', (_row, passwordHash: string) => ({
  set: { passwordHash },
}));
