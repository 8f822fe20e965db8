// A grant is the access that one user gave one app. These types are shared by the Worker and the user's object.
import type { Membership } from '@gatehouse/db';
import type { User, UserOrg } from '@gatehouse/token';
import type { Proof } from '../../../core/shared/gate.ts';

/** What a grant is for. It is fixed at consent, and can only be narrowed. */
export interface GrantTerms {
  clientId: string;
  /** The app's version at the time of consent. */
  appVersion: number;
  /** A resource, or else the app's own id. */
  audience: string;
  scopes: string[];
  /**
   * The flow that made it. A code is redeemed only through its own flow. A site's grant has a cookie, and no tokens.
   */
  via: 'code' | 'device' | 'site';
  /** The latest version of the app whose groups were checked, if that is later than `appVersion`. */
  admittedAt?: number;
  /**
   * Each list of groups that the user has had since then, before the present one. A review clears it within moments.
   */
  formerGroups?: string[][];
  /** The membership that it is bound to. It passes checks for that organisation alone, and ends with the membership. */
  membershipId?: string;
  /** It was given `gatehouse:orgs` with its present meaning. In an older grant, that name is an app's own scope. */
  readsOrgs?: boolean;
}

/** Whether a grant ends with the browser session that made it. Any other grant outlives that session. */
export function belongsToSession({ via, scopes }: GrantTerms): boolean {
  return via === 'site' || (via === 'code' && scopes.includes('openid') && !scopes.includes('offline_access'));
}

/** A live grant and its user, read in one step. */
export interface LiveGrant extends GrantTerms {
  grantId: string;
  user: User;
  epoch: number;
  /** The session that made the grant, and that session's proof at the time. */
  sessionId: string;
  proof: Proof;
  generation: number;
  expiresAt: number;
  /** The memberships that it may be checked for. */
  memberships?: Membership[];
  /** Set by `checkOrgs`: the organisation that it is bound to, or that a check named. */
  org?: UserOrg;
}

/**
 * The previous release's Worker would ignore suspension and the policies. So a bound code or grant exists only for a
 * Worker that says that it knows organisations.
 */
export interface OrgAware {
  knowsOrgs: true;
}

export const isVisibleTo = ({ knowsOrgs }: OrgAware, { membershipId }: GrantTerms) => knowsOrgs || !membershipId;

/** How a token identifies its grant. */
export interface GrantRef {
  userId: string;
  grantId: string;
  generation: number;
}

/** An authorization code: a grant that its app has not redeemed yet. */
export interface Code extends GrantTerms {
  /** The grant gets the same id. */
  id: string;
  sessionId: string;
  proof: Proof;
  redirectUri?: string;
  /** The authorization request had no `redirect_uri`, so the token request needs none. */
  uriImplied?: boolean;
  /** The PKCE code challenge, by S256. */
  challenge?: string;
  nonce?: string;
  /** When the user approved a device. */
  approvedAt?: number;
  expiresAt: number;
}

/** What a user has allowed an app for one audience, so that they are not asked again. */
export interface Consent extends Pick<GrantTerms, 'clientId' | 'audience' | 'scopes'> {
  id: string;
  /** It covers grants that outlive the session. */
  lasting: boolean;
  createdAt: number;
}
