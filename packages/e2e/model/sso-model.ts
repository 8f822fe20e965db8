export const ENDED = '401 unauthorized';

/** Promise 16 and `require_sso`, for one member of one organisation. It does no I/O. */
export class SsoModel {
  role = 'user';
  required = false;
  exempt = false;
  /** Counts the times that a connection was enabled, and is undefined while none is. */
  activation = 1;
  #activations = 1;
  hasIdentity = false;
  /** `{ kind, alive, sso: { activation, hours } }`, where `kind` is `session`, `grant` or `key`. */
  credentials = [];

  live(kind) {
    return this.credentials.filter((each) => each.alive && each.kind === kind);
  }

  add(kind, fields) {
    const credential = { kind, alive: true, ...fields };
    this.credentials.push(credential);
    return credential;
  }

  /** Why the connection does not sign the user in, if it does not. */
  get signInProblem() {
    if (!this.activation) return 'not_offered';
    return this.role === 'user' ? undefined : 'privileged';
  }

  signedInBySso(session) {
    this.hasIdentity = true;
    session.sso = { activation: this.activation, hours: 0 };
  }

  passTime(hours) {
    for (const { sso } of this.credentials) if (sso) sso.hours += hours;
  }

  setEnabled(enabled) {
    this.activation = enabled ? ++this.#activations : undefined;
  }

  /** The live credentials that came through a connection which has been disabled or replaced since. */
  get doomed() {
    return this.credentials.filter(({ alive, sso }) => alive && sso && sso.activation !== this.activation);
  }

  setRole(role) {
    this.role = role;
    if (role !== 'user' && this.hasIdentity) for (const each of this.credentials) each.alive = false;
  }

  /** What a check for the organisation must return. */
  check({ alive, sso }) {
    if (!alive) return ENDED;
    return !this.required || this.exempt || sso?.hours < 24 ? 200 : '403 sso_required';
  }
}
