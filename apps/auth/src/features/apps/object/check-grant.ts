import type { Membership } from '@gatehouse/db';
import type { Account } from '../../../core/object/account.ts';
import { defineOperation } from '../../../core/object/operation.ts';
import type { Leased } from '../../../core/shared/lease.ts';
import { findMembership, membershipsOf } from '../../organizations/index.ts';
import {
  isVisibleTo,
  type Code,
  type GrantRef,
  type GrantTerms,
  type LiveGrant,
  type OrgAware,
} from '../shared/grant.ts';
import { grantsOf, type Grant } from './grants.ts';

/** With `org`, only that one is returned, so that a user with many memberships is checked as fast as any other. */
function membershipsFor(
  account: Account,
  { membershipId, readsOrgs }: GrantTerms,
  org: string | undefined,
): Membership[] | undefined {
  if (!membershipId && !readsOrgs) return undefined;
  const allowed = membershipsOf(account).filter(({ id }) => (membershipId ?? id) === id);
  return org === undefined ? allowed : [findMembership(allowed, org) ?? []].flat();
}

export function toLiveGrant(account: Account, grant: Code & Pick<Grant, 'generation'>, org?: string): LiveGrant {
  const { user, epoch } = account;
  const { id, clientId, appVersion, audience, scopes, via, sessionId, proof, generation, expiresAt } = grant;
  const terms = {
    clientId,
    appVersion,
    audience,
    scopes,
    via,
    admittedAt: grant.admittedAt,
    formerGroups: grant.formerGroups,
    membershipId: grant.membershipId,
    readsOrgs: grant.readsOrgs,
    memberships: membershipsFor(account, grant, org),
  };
  return { ...terms, grantId: id, user, epoch, sessionId, proof, generation, expiresAt };
}

/** A token of a generation that the grant never issued neither grants access nor ends the grant. */
export function grantOf(account: Account, { grantId, generation, ...caller }: GrantRef & OrgAware): Grant | undefined {
  const grant = grantsOf(account).live(grantId);
  return grant && generation <= grant.generation && isVisibleTo(caller, grant) ? grant : undefined;
}

export const checkGrant = defineOperation(
  'checkGrant',
  'as_check',
  (
    account,
    token: GrantRef & OrgAware & { epoch: number; lease?: boolean; org?: string },
  ): Leased<LiveGrant> | undefined => {
    const grant = grantOf(account, token);
    if (!grant) return undefined;
    const firstUse = token.generation === grant.generation && !grant.received;
    grantsOf(account).touch(grant, firstUse ? { received: true } : undefined);
    if (token.epoch !== account.epoch) return undefined;
    return {
      ...toLiveGrant(account, grant, token.org),
      leaseMs: token.lease ? account.leases.grant(grantsOf(account).endOf(grant)) : 0,
    };
  },
);
