import type { Feature } from '../../core/feature.ts';
import { createOwnOrg, dropMembership, editMember, keepLastOwner, putMember, removeMember } from './object/changes.ts';
import { getMembership, listMemberships, membershipState } from './object/memberships.ts';
import { endSsoSignIns } from './object/sso-sign-ins.ts';
import { memberRemovedMail } from './shared/mail.ts';
import { ownerNoticeMail, ownersMail } from './shared/owner-mail.ts';

/** Customer companies and their members. */
export const organizations: Feature = {
  dependsOn: ['webhooks'],
  api: () => import('./api.ts'),
  changes: [createOwnOrg, putMember, editMember, removeMember, dropMembership],
  guards: [keepLastOwner],
  states: [membershipState],
  operations: [listMemberships, getMembership, endSsoSignIns],
  mail: [memberRemovedMail, ownersMail, ownerNoticeMail],
};

export { guardNewOwner, readOrg, withOrgRole, type OrgAccess } from './access.ts';
export { admittedUntil, checkAllMemberships, checkMembership, orgHeaders, requireOrgForItsDemands } from './check.ts';
export { editing, joining } from './object/changes.ts';
export { getMembership, membershipsOf, type OrgFacts } from './object/memberships.ts';
export { callOrg } from './object/org-object.ts';
export type { ConnectionDraft, SsoState, StoredConnection } from './object/sso-store.ts';
export { listedOrg, userOrg } from './replies.ts';
export { inertName } from './shared/mail.ts';
export { findMembership, orgEvent, type Activation, type Org, type OrgRef } from './shared/org.ts';
export { toOwners, type OwnerNews } from './shared/owner-mail.ts';
export { actorHasRole, executeLocked, lockOf, orgExists, roleNeededFor } from './shared/preconditions.ts';
export { wasRemoved } from './shared/removals.ts';
export { findOrgRow } from './shared/rows.ts';
