import type { Feature } from '../../core/feature.ts';
import { createOwnOrg, dropMembership, editMember, keepLastOwner, putMember, removeMember } from './object/changes.ts';
import { getMembership, listMemberships, membershipState } from './object/memberships.ts';
import { memberRemovedMail } from './shared/mail.ts';

/** Customer companies and their members. */
export const organizations: Feature = {
  dependsOn: ['webhooks'],
  api: () => import('./api.ts'),
  changes: [createOwnOrg, putMember, editMember, removeMember, dropMembership],
  guards: [keepLastOwner],
  states: [membershipState],
  operations: [listMemberships, getMembership],
  mail: [memberRemovedMail],
};

export { readOrg, withOrgRole, type OrgAccess } from './access.ts';
export { checkAllMemberships, checkMembership, orgHeaders, requireOrgForItsDemands } from './check.ts';
export { editing, joining } from './object/changes.ts';
export { getMembership, membershipsOf, type OrgFacts } from './object/memberships.ts';
export { listedOrg, userOrg } from './replies.ts';
export { inertName } from './shared/mail.ts';
export { findMembership, orgEvent, type Org, type OrgRef } from './shared/org.ts';
export { actorHasRole, executeLocked, lockOf, orgExists, roleNeededFor } from './shared/preconditions.ts';
export { findOrgRow } from './shared/rows.ts';
