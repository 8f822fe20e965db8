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
  /** `{ device, alive, tokens: [{ holder, current }] }`. A holder has one access token and its refresh token. */
  sessions = [];
  /** `{ device, alive }`. */
  keys = [];
  /** `{ app, session, bound, ended, tokens: [{ issued, current }] }`. One that is bound also ends with its session. */
  grants = [];
  /** `{ app, session, bound, ended, redeem }`. Each ends with its session. */
  codes = [];
  /** Represents the identity while it is linked. It gets a new value each time that it is linked again. */
  identity;
  /** `{ challenge, code, stamp, entered, used }`. */
  mailedCodes = [];

  constructor(password) {
    this.password = password;
  }

  get liveSessions() {
    return this.sessions.filter(({ alive }) => alive);
  }

  opened(device) {
    const session = { device, alive: true, tokens: [] };
    this.sessions.push(session);
    this.refreshed(session);
    return session;
  }

  refreshed(session, current = true) {
    session.tokens.push({ holder: session.device.copy(), current });
  }

  isLive({ ended, bound, session }) {
    return !ended && (!bound || session.alive);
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

  /** Each credential, with the role and groups that a check must return, or null for a 401. */
  expectations() {
    const tokens = this.sessions.flatMap(({ alive, tokens }) =>
      tokens.slice(-3).map(({ holder, current }) => [{ headers: holder.requestHeaders() }, alive && current]),
    );
    const keys = this.keys.map(({ device, alive }) => [{ headers: device.requestHeaders() }, alive]);
    const granted = this.grants.flatMap((grant) =>
      grant.tokens
        .slice(-2)
        .map(({ issued, current }) => [
          { headers: { authorization: `Bearer ${issued.access_token}` }, audience: grant.app.id },
          this.isLive(grant) && current,
        ]),
    );
    return [...tokens, ...keys, ...granted].map(([credential, works]) => ({
      credential,
      role: works ? this.role : null,
    }));
  }
}
