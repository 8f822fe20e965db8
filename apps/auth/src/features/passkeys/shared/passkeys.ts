import type { Passkey, UserRow } from '@gatehouse/db';
import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';

export const setUpExpired = () => invalid('credential', errorMessage('passkey.expired'));

export function ownPasskey({ passkeys }: UserRow, id: string): Passkey {
  const passkey = passkeys.find((each) => each.id === id);
  if (!passkey) throw new ApiError('not_found');
  return passkey;
}
