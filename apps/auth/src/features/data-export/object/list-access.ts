import { defineOperation } from '../../../core/object/operation.ts';
import { keysOf } from '../../api-keys/index.ts';
import { grantsOf } from '../../apps/index.ts';

/** What only the user's object holds. */
export const listAccess = defineOperation('listAccess', 'after_revocations', (account) => ({
  sessions: account.sessions.list(),
  keys: keysOf(account).list(),
  grants: grantsOf(account).list(),
  consents: grantsOf(account).consents.all(),
}));
