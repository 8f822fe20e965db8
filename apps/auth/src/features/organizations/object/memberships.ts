import type { Membership } from '@gatehouse/db';
import { defineState, type Account } from '../../../core/object/account.ts';
import type { FeatureState } from '../../../core/object/feature-state.ts';
import { defineOperation } from '../../../core/object/operation.ts';
import { newEvent } from '../../../core/shared/events.ts';
import type { Profile } from '../../../core/shared/profile.ts';
import { newWebhookEvent, webhookEventsOf, type WebhookEvent } from '../../webhooks/index.ts';
import { findMembership, orgEvent } from '../shared/org.ts';

/** What a check learns about the organisation that it names. Null means that the user is not a member. */
export interface OrgFacts {
  membership: Membership | null;
}

const listOf = (profile: Profile | undefined): Membership[] => profile?.columns?.memberships ?? [];

export const membershipsOf = ({ profile }: Account) => listOf(profile);

/** Answers checks from the profile's memberships, and reports each change to the webhooks. */
export const membershipState = defineState((account): FeatureState => ({
  factsFor: ({ org }): OrgFacts | undefined =>
    org === undefined ? undefined : { membership: findMembership(membershipsOf(account), org) ?? null },

  onRowAdopted({ before, after, version }) {
    if (!before) return;
    const userId = before.user.id;
    const publish = (type: WebhookEvent['type'], { id, orgId, slug, role, groups, ssoExempt }: Membership) => {
      const data = { id, org_id: orgId, org_slug: slug, user_id: userId, role, groups, sso_exempt: ssoExempt };
      webhookEventsOf(account).publish(newWebhookEvent(type, data, version));
    };
    for (const former of listOf(before)) {
      if (listOf(after).some(({ id }) => id === former.id)) continue;
      publish('membership.deleted', former);
      if (after) continue;
      const removed = orgEvent(
        'member_removed',
        { id: former.orgId, slug: former.slug },
        {},
        { reason: 'account_deleted' },
      );
      account.outbox.addEvent(newEvent(userId, { actorId: null, ip: null }, removed));
    }
    for (const membership of listOf(after)) {
      const former = listOf(before).find(({ id }) => id === membership.id);
      if (JSON.stringify(former) !== JSON.stringify(membership))
        publish(former ? 'membership.updated' : 'membership.created', membership);
    }
  },
}));

export const listMemberships = defineOperation('listMemberships', 'after_revocations', membershipsOf);

export const getMembership = defineOperation('getMembership', 'after_revocations', (account, org: string) =>
  findMembership(membershipsOf(account), org),
);
