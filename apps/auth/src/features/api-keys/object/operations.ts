import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { hasRole, type Demands } from '@gatehouse/token';
import { defineMethod } from '../../../core/object/operation.ts';
import type { Authority } from '../../../core/shared/change.ts';
import { newEvent } from '../../../core/shared/events.ts';
import type { Actor, CheckedUser } from '../../../core/shared/principal.ts';
import { fromWire, type Wire } from '../../../core/shared/wire.ts';
import { keyCreatedMail } from '../shared/mail.ts';
import { keysOf, type NewKey } from './api-keys.ts';

const MAX_KEYS = 100;

export const checkKey = defineMethod(
  'checkKey',
  'as_check',
  (account, keyId: string, secretHash: string, lease?: boolean, demands?: Demands): CheckedUser => {
    const keys = keysOf(account);
    const key = keys.live(keyId);
    if (!key || key.secretHash !== secretHash) throw new ApiError('unauthorized');
    keys.touch(keyId);
    const { user } = account;
    return {
      user: key.role && hasRole(user.role, key.role) ? { ...user, role: key.role } : user,
      strong: false,
      facts: account.factsFor(demands),
      leaseMs: lease ? account.leases.grant(keys.endOf(key)) : 0,
    };
  },
);

/** The first release has no method of this name. Its `createKey` would ignore the role. */
export const createKey = defineMethod(
  'createKeyWithRole',
  'after_revocations',
  (account, userId: string, key: NewKey, authority: Wire<Authority>) => {
    const keys = keysOf(account);
    account.checkAuthority(fromWire(authority));
    if (keys.list().length >= MAX_KEYS)
      throw new ApiError('limit_reached', errorMessage('key.limit', { limit: MAX_KEYS }));
    keys.add(key);
    const details = { key_id: key.id, ...(key.role && { role: key.role }) };
    account.outbox.addEvent(newEvent(userId, authority, { type: 'key_created', details }));
    account.notify(keyCreatedMail.to(account.user.email));
  },
);

/** The previous release's Worker calls `createKey` by this name for a key with no role. */
export const createKeyWithoutRole = { ...createKey, name: 'createKey' };

export const listKeys = defineMethod('listKeys', 'after_revocations', (account) => keysOf(account).list());

export const revokeKey = defineMethod(
  'revokeKey',
  'at_once',
  (account, userId: string, keyId: string, actor: Actor) => {
    if (!keysOf(account).live(keyId)) throw new ApiError('not_found');
    keysOf(account).revoke(keyId);
    account.outbox.addEvent(newEvent(userId, actor, { type: 'key_revoked', details: { key_id: keyId } }));
  },
);
