// A code is compared and spent inside a change, so of two requests with the same code only the first finds it unspent.
import type { UserRow } from '@gatehouse/db';
import { ApiError, normalizeCode } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Settings } from '@gatehouse/rules';
import { combineSteps, defineChange, type Steps } from '../../../core/shared/change.ts';
import { proofSourcesOf, sourceStillExists, type Proof, type ProvedIdentity } from '../../../core/shared/gate.ts';
import { spend, spendChallenge, type SingleUse } from '../../../core/shared/single-use.ts';
import { decrypt, encrypt } from '../../../platform/encryption.ts';
import { linking } from '../../identities/index.ts';
import { isTotpCode, matchingStep, recoveryCodeHash, STEP_PREFIX } from '../shared/codes.ts';
import { recoveryCodeUsedMail } from '../shared/mail.ts';

interface Spending {
  code: string;
  /** For a sign-in: its challenge, its first factor, and an identity that is linked once the code is right. */
  challenge?: SingleUse;
  first?: Proof;
  identity?: ProvedIdentity | null;
}

export function withoutTotp({ spentNonces }: UserRow): Partial<UserRow> {
  const others = Object.entries(spentNonces).filter(([nonce]) => !nonce.startsWith(STEP_PREFIX));
  return { totpSecret: null, pendingTotpSecret: null, recoveryCodeHashes: [], spentNonces: Object.fromEntries(others) };
}

/** Spends a code, and the challenge too if the code is part of a sign-in. */
export const spendCode = defineChange(
  'spendCode',
  async (row, { code, challenge, first, identity }: Spending, settings) => {
    if (!challenge) return spendAnyCode(row, code, settings);
    if (!row.totpSecret || (first && !sourceStillExists(first, proofSourcesOf(row))))
      throw new ApiError('invalid_challenge');
    const spentNonces = spendChallenge(row.spentNonces, challenge);
    const spending = await spendAnyCode({ ...row, spentNonces }, code, settings);
    return combineSteps({ set: { spentNonces } }, spending, linking(row, identity));
  },
);

export async function spendAnyCode(row: UserRow, typed: string, settings: Settings): Promise<Steps> {
  if (!row.totpSecret) throw new ApiError('invalid', errorMessage('totp.off'));
  const code = normalizeCode(typed);
  if (isTotpCode(code)) return { set: await spendStep(row, row.totpSecret, code, settings), events: [], mail: [] };

  const hash = await recoveryCodeHash(row.id, code);
  if (!row.recoveryCodeHashes.includes(hash)) throw new ApiError('invalid_code');
  return {
    set: { recoveryCodeHashes: row.recoveryCodeHashes.filter((each) => each !== hash) },
    events: [{ type: 'recovery_code_used' }],
    mail: [recoveryCodeUsedMail.to(row.email)],
  };
}

export async function spendStep(
  row: UserRow,
  encrypted: string,
  code: string,
  settings: Settings,
): Promise<Partial<UserRow>> {
  const secret = await decrypt(settings, row.id, encrypted);
  const step = await matchingStep(secret, code);
  const spentNonces = step && spend(row.spentNonces, step);
  if (!spentNonces) throw new ApiError('invalid_code');
  // Encrypted again, so that each use moves the secret to the newest key.
  return { spentNonces, totpSecret: await encrypt(settings, row.id, secret) };
}
