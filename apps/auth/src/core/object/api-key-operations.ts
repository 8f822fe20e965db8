// What a user's object does with API keys. Each function is one synchronous step.
import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { hasRole } from '@gatehouse/token';
import type { Authority } from '../shared/change.ts';
import { newEvent, type Actor } from '../shared/events.ts';
import type { Identity } from '../shared/gate.ts';
import type { Leased } from '../shared/lease.ts';
import type { Account } from './account.ts';
import type { NewKey } from './api-keys.ts';

const MAX_KEYS = 100;

export function checkKey(account: Account, keyId: string, secretHash: string, lease: boolean): Leased<Identity> {
  const key = account.keys.live(keyId);
  if (!key || key.secretHash !== secretHash) throw new ApiError('unauthorized');
  account.keys.touch(keyId);
  const { user } = account;
  const leaseMs = lease ? account.leases.grant(account.keys.endOf(key)) : 0;
  return {
    user: key.role && hasRole(user.role, key.role) ? { ...user, role: key.role } : user,
    strong: false,
    leaseMs,
  };
}

export function createKey(account: Account, userId: string, key: NewKey, authority: Authority): void {
  account.checkAuthority(authority);
  if (account.keys.list().length >= MAX_KEYS)
    throw new ApiError('limit_reached', errorMessage('key.limit', { limit: MAX_KEYS }));
  account.keys.add(key);
  const details = { key_id: key.id, ...(key.role && { role: key.role }) };
  account.outbox.addEvent(newEvent(userId, authority, { type: 'key_created', details }));
}

export function revokeKey(account: Account, userId: string, keyId: string, actor: Actor): void {
  if (!account.keys.live(keyId)) throw new ApiError('not_found');
  account.keys.revoke(keyId);
  account.outbox.addEvent(newEvent(userId, actor, { type: 'key_revoked', details: { key_id: keyId } }));
}
