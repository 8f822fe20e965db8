import { ApiError, normalizeCode } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { defineChange } from '../../../core/shared/change.ts';
import { encrypt } from '../../../platform/encryption.ts';
import { recoveryCodesReplacedMail, totpDisabledMail, totpEnabledMail } from '../shared/mail.ts';
import { spendAnyCode, spendStep, withoutTotp } from './spend-code.ts';

export const beginTotp = defineChange('beginTotp', async (row, secret: string, settings) => {
  if (row.totpSecret) throw new ApiError('invalid', errorMessage('totp.turn_off_first'));
  return { set: { pendingTotpSecret: await encrypt(settings, row.id, secret) } };
});

export const enableTotp = defineChange(
  'enableTotp',
  async (row, input: { code: string; hashes: string[] }, settings) => {
    if (!row.pendingTotpSecret)
      throw new ApiError('invalid', errorMessage(row.totpSecret ? 'totp.on' : 'totp.restart'));
    return {
      set: {
        ...(await spendStep(row, row.pendingTotpSecret, normalizeCode(input.code), settings)),
        pendingTotpSecret: null,
        totpEnabledAt: new Date(),
        recoveryCodeHashes: input.hashes,
      },
      events: [{ type: 'totp_enabled' }],
      mail: [totpEnabledMail.to(row.email)],
    };
  },
);

export const disableTotp = defineChange('disableTotp', async (row, code: string, settings) => {
  await spendAnyCode(row, code, settings);
  return {
    set: withoutTotp(row),
    events: [{ type: 'totp_disabled' }],
    mail: [totpDisabledMail.to(row.email)],
  };
});

export const replaceRecoveryCodes = defineChange(
  'replaceRecoveryCodes',
  async (row, input: { code: string; hashes: string[] }, settings) => {
    const { set } = await spendAnyCode(row, input.code, settings);
    return {
      set: { ...set, recoveryCodeHashes: input.hashes },
      events: [{ type: 'recovery_codes_replaced' }],
      mail: [recoveryCodesReplacedMail.to(row.email)],
    };
  },
);
