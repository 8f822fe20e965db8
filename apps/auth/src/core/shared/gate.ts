// The gate. Every sign-in method produces a proof, and only this file decides what a proof allows.
import type { LinkedIdentity, UserRow } from '@gatehouse/db';
import { identityIssuer, type Settings } from '@gatehouse/rules';
import type { Role, User } from '@gatehouse/token';

export type Method = 'password' | 'totp' | 'recovery_code' | 'passkey' | 'provider' | 'mailed_code' | 'sso';

/** A `second` factor counts only after a `first`. A passkey with user verification is `both`. */
const FACTORS: Record<Method, 'first' | 'second' | 'both'> = {
  password: 'first',
  totp: 'second',
  recovery_code: 'second',
  passkey: 'both',
  // A provider may have asked for a second factor, but we cannot verify that.
  provider: 'first',
  mailed_code: 'first',
  sso: 'first',
};

/** How and when a user authenticated. It is passed on with the security stamp that it was checked against. */
export interface Proof {
  /** In the order in which they were given. */
  methods: Method[];
  at: number;
  /**
   * The email address, or the id of the passkey or identity, that was used. These can be removed without a new security
   * stamp.
   */
  source?: string;
  /** The session's latest single sign-on. A later proof of another kind keeps it. */
  sso?: SsoSignIn;
}

/** What a customer's own identity provider asserted, and when. */
export interface SsoSignIn {
  orgId: string;
  /** New each time that the connection is enabled, so that enabling it again revives nothing. */
  activationId: string;
  subject: string;
  email: string;
  at: number;
}

export const SSO_PREFIX = 'sso:';

export const isSsoIdentity = ({ issuer }: Pick<LinkedIdentity, 'issuer'>) => issuer.startsWith(SSO_PREFIX);

/** An identity that a provider has just authenticated. */
export type ProvedIdentity = Omit<LinkedIdentity, 'id' | 'createdAt'> & {
  /** The id to link it under, so that the proof of the same sign-in can name it. */
  id?: string;
};

export const newProof = (...methods: Method[]): Proof => ({ methods, at: Date.now() });

export const proofSourcesOf = ({ email, passkeys, identities }: UserRow) => [
  email,
  ...[...passkeys, ...identities].map(({ id }) => id),
];

export const sourceStillExists = ({ source }: Proof, sources: string[]) =>
  source === undefined || sources.includes(source);

export function isTwoFactor({ methods }: Proof): boolean {
  // A method that only a newer release knows is one factor.
  const factors = methods.map((method) => FACTORS[method] ?? 'first');
  return factors.includes('both') || (factors.includes('first') && factors.includes('second'));
}

export type GateDecision = 'admitted' | 'email_unconfirmed' | 'account_disabled' | 'second_factor_required';

/**
 * Whether a proof signs this user in. The user's object makes the final decision, but a sign-in method may check
 * earlier.
 */
export function decideSignIn(settings: Settings, user: User, proof: Proof): GateDecision {
  if (settings.EMAIL_CONFIRMATION === 'required' && !user.confirmed) return 'email_unconfirmed';
  if (user.disabled) return 'account_disabled';
  return user.totp && !isTwoFactor(proof) ? 'second_factor_required' : 'admitted';
}

/**
 * Whether a session's sign-in is recent enough to replace the password of an account that has none. A refresh does not
 * count.
 */
export function isFresh(settings: Settings, user: User, proof: Proof): boolean {
  const recent = Date.now() - proof.at < settings.REAUTH_SECONDS * 1000;
  return recent && !proof.methods.includes('password') && decideSignIn(settings, user, proof) === 'admitted';
}

/** TOTP has to be on as well. Otherwise the password alone would still sign in, and could add a passkey. */
export function meetsAdminSecondFactor(settings: Settings, user: User, twoFactor: boolean): boolean {
  return settings.ADMIN_SECOND_FACTOR === 'optional' || (user.totp && twoFactor);
}

/** The role that apps and services are told. They cannot see the sign-in, so a role that it has not earned is left out. */
export function effectiveRole(settings: Settings, user: User, twoFactor: boolean): Role {
  return meetsAdminSecondFactor(settings, user, twoFactor) ? user.role : 'user';
}

/** Whether the account has a sign-in method that works with today's settings. `workingAdmin` says the same in SQL. */
export function hasSignInMethod({ providers, EMAIL_SIGNIN }: Settings, row: UserRow): boolean {
  const byProvider = row.identities.some(({ issuer }) => providers.map(identityIssuer).includes(issuer));
  // Only a code that was used counts, since our mail may never reach the email address that a provider gave.
  const byMail = EMAIL_SIGNIN === 'on' && row.usedMailedCode;
  const bySso = row.role === 'user' && row.identities.some(isSsoIdentity);
  return row.passwordHash !== null || row.passkeys.length > 0 || byProvider || byMail || bySso;
}

/** Whether the account was made for somebody who has not accepted yet: it is unconfirmed, and has no sign-in method. */
export function isInvited({ confirmedAt, passwordHash, passkeys, identities }: UserRow): boolean {
  return !confirmedAt && passwordHash === null && passkeys.length + identities.length === 0;
}
