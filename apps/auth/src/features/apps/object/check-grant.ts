import type { Account } from '../../../core/object/account.ts';
import { defineOperation } from '../../../core/object/operation.ts';
import type { Leased } from '../../../core/shared/lease.ts';
import type { GrantRef, LiveGrant } from '../shared/grant.ts';
import { grantsOf, type Grant } from './grants.ts';

export function toLiveGrant({ user, epoch }: Account, grant: Grant): LiveGrant {
  const { id, clientId, appVersion, audience, scopes, via, sessionId, proof, generation, expiresAt } = grant;
  const terms = {
    clientId,
    appVersion,
    audience,
    scopes,
    via,
    admittedAt: grant.admittedAt,
    formerGroups: grant.formerGroups,
  };
  return { ...terms, grantId: id, user, epoch, sessionId, proof, generation, expiresAt };
}

/** A token of a generation that the grant never issued neither grants access nor ends the grant. */
export function grantOf(account: Account, { grantId, generation }: GrantRef): Grant | undefined {
  const grant = grantsOf(account).live(grantId);
  return grant && generation <= grant.generation ? grant : undefined;
}

export const checkGrant = defineOperation(
  'checkGrant',
  'as_check',
  (account, token: GrantRef & { epoch: number; lease?: boolean }): Leased<LiveGrant> | undefined => {
    const grant = grantOf(account, token);
    if (!grant) return undefined;
    const firstUse = token.generation === grant.generation && !grant.received;
    grantsOf(account).touch(grant, firstUse ? { received: true } : undefined);
    if (token.epoch !== account.epoch) return undefined;
    return {
      ...toLiveGrant(account, grant),
      leaseMs: token.lease ? account.leases.grant(grantsOf(account).endOf(grant)) : 0,
    };
  },
);
