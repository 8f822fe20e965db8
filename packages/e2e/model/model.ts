export const ORG_ROLES = ['member', 'admin', 'owner'];

/**
 * The security guarantees, as the minimal state that predicts the result for each of a user's credentials. It does no
 * I/O.
 */
export class Model {
  role = 'user';
  groups = ['staff'];
  disabled = false;
  deleted = false;
  /** Increases whenever everything that the password has authorized so far must be revoked. */
  stamp = 0;
  /** With TOTP on: `{ app, recoveryCodes, spent }`. */
  totp;
  /** `{ device, alive, twoFactor, tokens: [{ holder, current }] }`. A holder has one access token and its refresh token. */
  sessions = [];
  /** `{ device, alive }`. */
  keys = [];
  /**
   * `{ app, session, bound, org, membership, readsOrgs, ended, tokens: [{ issued, current }] }`. One that is bound also
   * ends with its session, and one for an organisation with its membership.
   */
  grants = [];
  /** Like grants, with `redeem` in place of `tokens`. Each ends with its session. */
  codes = [];
  /** Represents the identity while it is linked. It gets a new value each time that it is linked again. */
  identity;
  /** `{ challenge, code, stamp, entered, used }`. */
  mailedCodes = [];
  /** `{ real, suspended, deleted, requiresTwoFactors, membership: { role, groups }, invitation, deadTokens }`. */
  orgs = [];

  constructor(password) {
    this.password = password;
  }

  get liveSessions() {
    return this.sessions.filter(({ alive }) => alive);
  }

  opened(device, { twoFactor = false } = {}) {
    const session = { device, alive: true, twoFactor, tokens: [] };
    this.sessions.push(session);
    this.refreshed(session);
    return session;
  }

  refreshed(session, current = true) {
    session.tokens.push({ holder: session.device.copy(), current });
  }

  isLive({ ended, bound, session, org, membership }) {
    return !ended && (!bound || session.alive) && org?.membership === membership;
  }

  /** A live grant is of no use while its organisation refuses the user. */
  isUsable(grant) {
    return this.isLive(grant) && !(grant.org && this.orgRefusal(grant.org, grant.session));
  }

  /** Promise 14: why a credential does not pass for an organisation, if it does not. */
  orgRefusal({ membership, suspended, deleted, requiresTwoFactors }, { twoFactor }, { org_role, org_group } = {}) {
    if (!membership || suspended || deleted) return 'not_a_member';
    if (requiresTwoFactors && !twoFactor) return 'org_second_factor_required';
    if (ORG_ROLES.indexOf(membership.role) < ORG_ROLES.indexOf(org_role)) return 'forbidden';
    return org_group && !membership.groups.includes(org_group) ? 'forbidden' : undefined;
  }

  /** A membership keeps its identity until it ends, since grants are bound to that. */
  setMembership(org, fields) {
    org.membership = Object.assign(org.membership ?? {}, fields);
  }

  endMembership(org) {
    org.membership = undefined;
    this.endInvitation(org);
  }

  endInvitation(org) {
    if (org.invitation) org.deadTokens.push(org.invitation.token);
    org.invitation = undefined;
  }

  /** An invitation takes nothing from a member. */
  accept(org) {
    const offers = [org.invitation, org.membership ?? org.invitation];
    this.setMembership(org, {
      role: ORG_ROLES.findLast((role) => offers.some((offer) => offer.role === role)),
      groups: [...new Set(offers.flatMap(({ groups }) => groups))].sort(),
    });
    this.endInvitation(org);
  }

  /** Promises 1 and 10. */
  flushAll({ spare, keepKeys = false } = {}) {
    for (const session of this.sessions) session.alive &&= session === spare;
    for (const key of this.keys) key.alive &&= keepKeys;
    for (const grant of this.grants) grant.ended ||= !grant.bound;
    for (const code of this.codes) code.ended = true;
  }

  disconnect(app) {
    for (const each of [...this.grants, ...this.codes]) each.ended ||= each.app === app;
  }

  /** Promises 2 and 10. */
  setRole(role) {
    this.role = role;
    this.#flushAccess();
  }

  /** An app's `limit` is the list of groups that may use it. */
  admits({ limit }) {
    return !limit || limit.some((group) => this.groups.includes(group));
  }

  setGroups(groups) {
    this.groups = groups;
    this.#flushAccess();
    for (const each of [...this.grants, ...this.codes]) each.ended ||= !this.admits(each.app);
  }

  #flushAccess() {
    for (const { tokens } of [...this.sessions, ...this.grants]) for (const token of tokens) token.current = false;
  }

  setPassword(password, spare) {
    this.formerPassword = this.password;
    this.password = password;
    this.stamp++;
    this.flushAll({ spare, keepKeys: spare !== undefined });
  }

  link() {
    this.identity ??= Symbol();
  }

  unlink() {
    this.identity = undefined;
  }

  reset(password) {
    this.setPassword(password);
    this.unlink();
  }

  setDisabled(disabled) {
    this.disabled = disabled;
    if (!disabled) return;
    this.stamp++;
    this.flushAll();
  }

  removeFactors() {
    this.totp = undefined;
    this.stamp++;
    this.flushAll();
  }

  delete() {
    this.deleted = true;
    this.stamp++;
    this.flushAll();
  }

  /** Promise 3: the result of a sign-in whose password was verified at `stamp`. */
  signIn(stamp) {
    if (stamp !== this.stamp) return 'invalid_credentials';
    if (this.disabled) return 'account_disabled';
    return this.totp ? 'second_factor_required' : 'ok';
  }

  mailedCode({ stamp, used }) {
    if (used) return 'invalid_challenge';
    return stamp === this.stamp ? this.signIn(stamp) : 'invalid_code';
  }

  /** The result of answering a challenge that was issued at `stamp`, with a used or unused code. */
  secondStep({ stamp, used, identity }, codeIsSpent) {
    if (stamp !== this.stamp || used || (identity && identity !== this.identity)) return 'invalid_challenge';
    return codeIsSpent ? 'invalid_code' : 'ok';
  }

  /** What each credential sends, and whether it works. */
  credentials() {
    const tokens = this.sessions.flatMap(({ alive, twoFactor, tokens }) =>
      tokens
        .slice(-3)
        .map(({ holder, current }) => ({ headers: holder.requestHeaders(), works: alive && current, twoFactor })),
    );
    const keys = this.keys.map(({ device, alive }) => ({ headers: device.requestHeaders(), works: alive }));
    // Until the membership of a deleted organisation has been removed, its grants may get a 401 or a 403.
    const grants = this.grants.filter(({ org }) => !(org?.deleted && org.membership));
    const granted = grants.flatMap((grant) =>
      grant.tokens.slice(-2).map(({ issued, current }) => ({
        headers: { authorization: `Bearer ${issued.access_token}` },
        works: this.isLive(grant) && current,
        twoFactor: grant.session.twoFactor,
        grant,
      })),
    );
    return [...tokens, ...keys, ...granted];
  }

  /** What a check of this credential must return. It may name an organisation, with `org_role` or `org_group`. */
  check(credential, named, demands) {
    const { works, grant } = credential;
    if (!works) return { status: 401 };
    const passed = { status: 200, role: this.role, groups: this.groups };
    const org = named ?? grant?.org;
    if (!org) return passed;
    if (grant && !grant.org && !grant.readsOrgs) return { status: 403, code: 'insufficient_scope' };
    const code = grant?.org && grant.org !== org ? 'not_a_member' : this.orgRefusal(org, credential, demands);
    return code ? { status: 403, code } : { ...passed, org: { id: org.real.id, ...org.membership } };
  }
}
