import type { Passkey, UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { keepingSignInMethod } from '../../../core/object/sign-in-methods.ts';
import { defineChange } from '../../../core/shared/change.ts';
import { spend, spendChallenge, type SingleUse } from '../../../core/shared/single-use.ts';
import { passkeyAddedMail, passkeyRemovedMail, passkeyRenamedMail } from '../shared/mail.ts';
import { ownPasskey, setUpExpired } from '../shared/passkeys.ts';

const MAX_PASSKEYS = 20;

export const addPasskey = defineChange(
  'addPasskey',
  (row, { passkey, challenge, gaveCode }: { passkey: Passkey; challenge: SingleUse; gaveCode: boolean }) => {
    const spentNonces = spend(row.spentNonces, challenge);
    // A passkey signs in without TOTP, so a set-up that began before TOTP was turned on is no longer valid.
    if (!spentNonces || (row.totpSecret && !gaveCode)) throw setUpExpired();
    if (row.passkeys.some(({ credentialId }) => credentialId === passkey.credentialId))
      throw invalid('credential', errorMessage('passkey.known'));
    if (row.passkeys.length >= MAX_PASSKEYS)
      throw new ApiError('limit_reached', errorMessage('passkey.limit', { limit: MAX_PASSKEYS }));
    return {
      set: { passkeys: [...row.passkeys, passkey], spentNonces },
      events: [{ type: 'passkey_added', details: { passkey_id: passkey.id } }],
      mail: [passkeyAddedMail.to(row.email)],
    };
  },
);

export const renamePasskey = defineChange('renamePasskey', (row, { id, name }: { id: string; name: string }) => {
  const passkey = ownPasskey(row, id);
  if (passkey.name === name) return undefined;
  return {
    set: replaced(row, { ...passkey, name }),
    events: [{ type: 'passkey_renamed', details: { passkey_id: id } }],
    mail: [passkeyRenamedMail.to(row.email)],
  };
});

export const removePasskey = defineChange('removePasskey', (row, id: string, settings) => {
  const passkey = ownPasskey(row, id);
  return {
    set: keepingSignInMethod(settings, row, { passkeys: row.passkeys.filter((each) => each !== passkey) }),
    events: [{ type: 'passkey_removed', details: { passkey_id: id } }],
    mail: [passkeyRemovedMail.to(row.email)],
  };
});

/** Spends the challenge of a sign-in whose signature was good, if the passkey is still there. */
export const usePasskey = defineChange(
  'usePasskey',
  (row, { id, counter, challenge }: { id: string; counter: number; challenge: SingleUse }) => {
    const passkey = row.passkeys.find((each) => each.id === id);
    // A counter that does not rise means a cloned authenticator. Synced passkeys always send 0.
    if (!passkey || (passkey.counter > 0 && counter <= passkey.counter)) throw new ApiError('invalid_passkey');
    const used = { ...passkey, counter, lastUsedAt: new Date().toISOString() };
    return { set: { ...replaced(row, used), spentNonces: spendChallenge(row.spentNonces, challenge) } };
  },
);

function replaced({ passkeys }: UserRow, passkey: Passkey): Partial<UserRow> {
  return { passkeys: passkeys.map((each) => (each.id === passkey.id ? passkey : each)) };
}
