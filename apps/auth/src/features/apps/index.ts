import type { Feature } from '../../core/feature.ts';
import { checkGrant } from './object/check-grant.ts';
import { disconnect, listConnections, reviewGrants } from './object/connections.ts';
import { grantsOf } from './object/grants.ts';

/** The OAuth clients, and the grants that users give them. The protocol’s endpoints are in `oauth`. */
export const apps: Feature = {
  dependsOn: ['admins', 'organizations'],
  api: () => import('./api.ts'),
  states: [grantsOf],
  operations: [checkGrant, listConnections, disconnect, reviewGrants],
};

export {
  appUserOf,
  authenticateApp,
  checkAppToken,
  grantRefOf,
  principalOf,
  type AppTokenClaims,
} from './access-tokens.ts';
export { findApp, forgetApp, isOpenClientId, withOpenResources } from './find-app.ts';
export { checkOrgs, ifOrgAllows, listOrgsOf } from './grant-orgs.ts';
export { grantOf, toLiveGrant } from './object/check-grant.ts';
export { grantsOf, type Grant } from './object/grants.ts';
export { appUser } from './replies.ts';
export { callApp } from './shared/app-store.ts';
export { isInAllowedGroups, remainingScopes, type App } from './shared/app.ts';
export {
  belongsToSession,
  isVisibleTo,
  type Code,
  type GrantRef,
  type GrantTerms,
  type LiveGrant,
  type OrgAware,
} from './shared/grant.ts';
