import type { Passkey, UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { spend, spendChallenge, type Proof } from '../totp/proofs.ts';
import type { Plan } from '../users/plan.ts';

const MAX_PASSKEYS = 20;

export const setUpExpired = () => invalid('credential', 'This set-up has expired. Start again.');

export function addPasskey(
  row: UserRow,
  { passkey, challenge, gaveCode }: { passkey: Passkey; challenge: Proof; gaveCode: boolean },
): Plan {
  const spentProofs = spend(row.spentProofs, challenge);
  // A passkey is a way past TOTP, so a set-up from before that was turned on no longer counts.
  if (!spentProofs || (row.totpSecret && !gaveCode)) throw setUpExpired();
  if (row.passkeys.some(({ credentialId }) => credentialId === passkey.credentialId))
    throw invalid('credential', 'You have added this passkey already.');
  if (row.passkeys.length >= MAX_PASSKEYS)
    throw new ApiError('limit_reached', { message: `You have ${MAX_PASSKEYS} passkeys. Remove one first.` });
  return {
    set: { passkeys: [...row.passkeys, passkey], spentProofs },
    events: [{ type: 'passkey_added', details: { passkey_id: passkey.id } }],
    mail: [{ kind: 'passkey_added', address: row.email }],
  };
}

export function renamePasskey(row: UserRow, { id, name }: { id: string; name: string }): Plan | undefined {
  const passkey = ownPasskey(row, id);
  if (passkey.name === name) return undefined;
  return {
    set: replaced(row, { ...passkey, name }),
    events: [{ type: 'passkey_renamed', details: { passkey_id: id } }],
    mail: [{ kind: 'passkey_renamed', address: row.email }],
  };
}

export function removePasskey(row: UserRow, id: string): Plan {
  const passkey = ownPasskey(row, id);
  return {
    set: { passkeys: row.passkeys.filter((each) => each !== passkey) },
    events: [{ type: 'passkey_removed', details: { passkey_id: id } }],
    mail: [{ kind: 'passkey_removed', address: row.email }],
  };
}

/** Spends the challenge of a sign-in whose signature was good, if the passkey is still there. */
export function usePasskey(
  row: UserRow,
  { id, counter, challenge }: { id: string; counter: number; challenge: Proof },
): Plan {
  const passkey = row.passkeys.find((each) => each.id === id);
  // A counter that does not rise means a cloned authenticator. Synced passkeys always send 0.
  if (!passkey || (passkey.counter > 0 && counter <= passkey.counter)) throw new ApiError('invalid_passkey');
  if (row.disabled) throw new ApiError('account_disabled');
  const used = { ...passkey, counter, lastUsedAt: new Date().toISOString() };
  return { set: { ...replaced(row, used), spentProofs: spendChallenge(row.spentProofs, challenge) } };
}

export function ownPasskey({ passkeys }: UserRow, id: string): Passkey {
  const passkey = passkeys.find((each) => each.id === id);
  if (!passkey) throw new ApiError('not_found');
  return passkey;
}

function replaced({ passkeys }: UserRow, passkey: Passkey): Partial<UserRow> {
  return { passkeys: passkeys.map((each) => (each.id === passkey.id ? passkey : each)) };
}
