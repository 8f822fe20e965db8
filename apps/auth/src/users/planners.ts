import * as account from '../account/changes.ts';
import * as addresses from '../addresses/changes.ts';
import * as admin from '../admin/changes.ts';
import * as passkeys from '../passkeys/changes.ts';
import * as passwords from '../passwords/changes.ts';
import * as totp from '../totp/changes.ts';

/** Every way in which a user's row can change. During a deploy old Workers call new objects: keep these names. */
export const planners = {
  updateProfile: account.updateProfile,
  deleteUser: account.deleteUser,
  requestEmailChange: addresses.requestEmailChange,
  confirmEmail: addresses.confirmEmail,
  setAccess: admin.setAccess,
  removeFactors: admin.removeFactors,
  resetPassword: passwords.resetPassword,
  changePassword: passwords.changePassword,
  rehashPassword: passwords.rehashPassword,
  beginTotp: totp.beginTotp,
  enableTotp: totp.enableTotp,
  disableTotp: totp.disableTotp,
  replaceRecoveryCodes: totp.replaceRecoveryCodes,
  spendCode: totp.spendCode,
  addPasskey: passkeys.addPasskey,
  renamePasskey: passkeys.renamePasskey,
  removePasskey: passkeys.removePasskey,
  usePasskey: passkeys.usePasskey,
};

export type ChangeName = keyof typeof planners;
export type ChangeInput<Name extends ChangeName> = Parameters<(typeof planners)[Name]>[1];
