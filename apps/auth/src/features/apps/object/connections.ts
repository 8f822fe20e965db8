// The apps that a user is connected to, by a grant or by a consent that is remembered.
import { ApiError } from '@gatehouse/http';
import { defineOperation } from '../../../core/object/operation.ts';
import { newEvent } from '../../../core/shared/events.ts';
import type { Actor } from '../../../core/shared/principal.ts';
import { membershipsOf } from '../../organizations/index.ts';
import { grantsOf } from './grants.ts';

export const listConnections = defineOperation('listConnections', 'after_revocations', (account) => {
  const grants = grantsOf(account);
  const all = [...grants.list(), ...grants.consents.all().map((consent) => ({ ...consent, lastUsedAt: 0 }))];
  return [...Map.groupBy(all, ({ clientId }) => clientId)].map(([clientId, own]) => ({
    clientId,
    scopes: [...new Set(own.flatMap(({ scopes }) => scopes))],
    audiences: [...new Set(own.map(({ audience }) => audience))],
    orgIds: membershipsOf(account)
      .filter(({ id }) => grants.list().some((grant) => grant.clientId === clientId && grant.membershipId === id))
      .map(({ orgId }) => orgId),
    createdAt: Math.min(...own.map(({ createdAt }) => createdAt)),
    lastUsedAt: Math.max(...own.map(({ createdAt, lastUsedAt }) => lastUsedAt || createdAt)),
  }));
});

export const disconnect = defineOperation(
  'disconnect',
  'at_once',
  (account, { clientId, actor }: { clientId: string; actor: Actor }) => {
    const { outbox, user } = account;
    const grants = grantsOf(account);
    const isOwn = (each: { clientId: string }) => each.clientId === clientId;
    if (![...grants.list(), ...grants.codes.all(), ...grants.consents.all()].some(isOwn))
      throw new ApiError('not_found');
    grants.codes.deleteWhere(isOwn);
    grants.consents.deleteWhere(isOwn);
    grants.endWhere(isOwn);
    outbox.addEvent(newEvent(user.id, actor, { type: 'app_disconnected', details: { client_id: clientId } }));
  },
);

/** The app's object calls this when a change to the app may have ended grants. */
export const reviewGrants = defineOperation('reviewGrants', 'at_once', (account, clientId: string) => {
  const grants = grantsOf(account);
  if (grants.holderOf(clientId)) grants.queueReview(clientId);
});
