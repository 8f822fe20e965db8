// A code is compared and spent inside a change, so of two requests with the same code only the first finds it unspent.
import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { decrypt, encrypt } from '../keys/encryption.ts';
import type { Plan } from '../users/plan.ts';
import { isTotpCode, matchingStep, normalizeCode, recoveryCodeHash, STEP_PREFIX } from './codes.ts';
import { spend, spendChallenge, type Proof } from './proofs.ts';

type Spending = Pick<Required<Plan>, 'events' | 'mail'> & { set: Partial<UserRow> };

const refusal = (message: string) => new ApiError('invalid', { message });

export function withoutTotp({ spentProofs }: UserRow): Partial<UserRow> {
  const others = Object.entries(spentProofs).filter(([nonce]) => !nonce.startsWith(STEP_PREFIX));
  return { totpSecret: null, pendingTotpSecret: null, recoveryCodeHashes: [], spentProofs: Object.fromEntries(others) };
}

export async function beginTotp(row: UserRow, secret: string, settings: Settings): Promise<Plan> {
  if (row.totpSecret) throw refusal('An authenticator app is on already. Turn it off first.');
  return { set: { pendingTotpSecret: await encrypt(settings, row.id, secret) } };
}

export async function enableTotp(
  row: UserRow,
  input: { code: string; hashes: string[] },
  settings: Settings,
): Promise<Plan> {
  if (!row.pendingTotpSecret)
    throw refusal(row.totpSecret ? 'An authenticator app is on already.' : 'Start the set-up again.');
  return {
    set: {
      ...(await spendStep(row, row.pendingTotpSecret, normalizeCode(input.code), settings)),
      pendingTotpSecret: null,
      recoveryCodeHashes: input.hashes,
    },
    events: [{ type: 'totp_enabled' }],
    mail: [{ kind: 'totp_enabled', address: row.email }],
  };
}

export async function disableTotp(row: UserRow, code: string, settings: Settings): Promise<Plan> {
  await spendAnyCode(row, code, settings);
  return {
    set: withoutTotp(row),
    events: [{ type: 'totp_disabled' }],
    mail: [{ kind: 'totp_disabled', address: row.email }],
  };
}

export async function replaceRecoveryCodes(
  row: UserRow,
  input: { code: string; hashes: string[] },
  settings: Settings,
): Promise<Plan> {
  const { set } = await spendAnyCode(row, input.code, settings);
  return {
    set: { ...set, recoveryCodeHashes: input.hashes },
    events: [{ type: 'recovery_codes_replaced' }],
    mail: [{ kind: 'recovery_codes_replaced', address: row.email }],
  };
}

/** Spends a code, and with it the challenge of the sign-in that it belongs to, if it does. */
export async function spendCode(
  row: UserRow,
  { code, challenge }: { code: string; challenge?: Proof },
  settings: Settings,
): Promise<Plan> {
  if (!challenge) return spendAnyCode(row, code, settings);
  if (!row.totpSecret) throw new ApiError('invalid_challenge');
  const spentProofs = spendChallenge(row.spentProofs, challenge);
  const spending = await spendAnyCode({ ...row, spentProofs }, code, settings);
  return { ...spending, set: { spentProofs, ...spending.set } };
}

async function spendAnyCode(row: UserRow, typed: string, settings: Settings): Promise<Spending> {
  if (!row.totpSecret) throw refusal('No authenticator app is on.');
  const code = normalizeCode(typed);
  if (isTotpCode(code)) return { set: await spendStep(row, row.totpSecret, code, settings), events: [], mail: [] };

  const hash = await recoveryCodeHash(row.id, code);
  if (!row.recoveryCodeHashes.includes(hash)) throw new ApiError('invalid_code');
  return {
    set: { recoveryCodeHashes: row.recoveryCodeHashes.filter((each) => each !== hash) },
    events: [{ type: 'recovery_code_used' }],
    mail: [{ kind: 'recovery_code_used', address: row.email }],
  };
}

async function spendStep(row: UserRow, encrypted: string, code: string, settings: Settings): Promise<Partial<UserRow>> {
  const secret = await decrypt(settings, row.id, encrypted);
  const step = matchingStep(secret, code);
  const spentProofs = step && spend(row.spentProofs, step);
  if (!spentProofs) throw new ApiError('invalid_code');
  // Encrypted anew, so that each use moves the secret to the newest key.
  return { spentProofs, totpSecret: await encrypt(settings, row.id, secret) };
}
